namespace Ground.Functional.Reports.Tests;

/// <summary>A small site that has something for every part of a design's report.</summary>
internal static class WarehouseSite
{
    private static readonly Layer SoftClay = Clay(6) with { Cv = ConsolidationCoefficient.FromSquareMetersPerDay(0.02) };

    public static DesignCase Case { get; } = new(Wet(1.5, Sand(2.5), SoftClay, Sand(null, 36, 80_000)))
    {
        Title = "Warehouse",
        Footings = [new(Rectangle(2, 3, 1), KPa(60))],
        Fills = [new(Circle(6) with { X = M(9) }, KPa(20))],
        Method = SettlementMethod.EquivalentThickness,
        Degrees = [0.9],
        PenetrationTests = [new(M(1.15), 12, Mm(300)), new(M(5.15), 2, Mm(350))],
        Origins = [new(0, "modulus", IsEstimate: true, "E = 1400N kPa"), new(1, "cohesion", IsEstimate: false, "lab.csv:2")],
        Uncertainty = new([new(1, SoilParameter.Modulus, 0.3)]) { Samples = 500 },
    };

    public static Analysis Analysed { get; } = Analysis.Of(Case);
}
