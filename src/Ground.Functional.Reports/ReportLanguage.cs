namespace Ground.Functional.Reports;

/// <summary>A report's language.</summary>
public enum ReportLanguage
{
    /// <summary>English.</summary>
    English,

    /// <summary>Japanese.</summary>
    Japanese,
}

/// <summary>Ties each <see cref="ReportLanguage"/> to its catalogue. A new language needs a member above and an arm here.</summary>
internal static class ReportLanguages
{
    /// <summary>Every language, by the code with which a user asks for it.</summary>
    public static IReadOnlyDictionary<string, ReportLanguage> ByCode { get; } = Enum.GetValues<ReportLanguage>().ToDictionary(Code);

    /// <summary>The language's ISO 639 code, which is also the name of its catalogue.</summary>
    public static string Code(this ReportLanguage language) => language switch
    {
        ReportLanguage.English => "en",
        ReportLanguage.Japanese => "ja",
    };
}
