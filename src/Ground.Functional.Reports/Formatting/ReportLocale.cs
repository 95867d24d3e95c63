namespace Ground.Functional.Reports;

/// <summary>The language and the units of one report or figure.</summary>
internal sealed record ReportLocale(Catalogue Catalogue, DisplayUnitSet Units)
{
    public static ReportLocale Of(ReportOptions? options)
    {
        options ??= new();
        return new(Catalogue.Of(options.Language.Code()), DisplayUnitSet.Of(options.Units));
    }
}
