namespace Ground.Functional.Reports;

/// <summary>The profession's words for those of the library's enums that only a report names.</summary>
internal static class ReportTerms
{
    public static Phrase Name(this Distribution distribution) => distribution switch
    {
        Distribution.Lognormal => Phrases.ReportTerm.Lognormal,
        Distribution.Normal => Phrases.ReportTerm.Normal,
        Distribution.Uniform => Phrases.ReportTerm.Uniform,
    };

    public static Phrase Name(this ModulusTest test) => test switch
    {
        ModulusTest.Plate => Phrases.ReportTerm.PlateTest,
        ModulusTest.Penetration => Phrases.ReportTerm.PenetrationTest,
        ModulusTest.Borehole => Phrases.ReportTerm.BoreholeTest,
        ModulusTest.Laboratory => Phrases.ReportTerm.LaboratoryTest,
    };

    public static Phrase Name(this ForecastMethod method) => method switch
    {
        ForecastMethod.Asaoka => Phrases.ReportTerm.AsaokaMethod,
        ForecastMethod.Hyperbolic => Phrases.ReportTerm.HyperbolicMethod,
    };
}
