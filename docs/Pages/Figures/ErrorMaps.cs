using OxyPlot;

namespace Ground.Functional.Pages;

/// <summary>The error of each approximation against the exact solution, under a circle with ν = 0.5.</summary>
internal static class ErrorMaps
{
    private static readonly (double, int, LineStyle)[] Levels =
    [
        (200, 0, LineStyle.Solid), (50, 0, LineStyle.Dash), (10, 0, LineStyle.LongDashDot), (-10, 1, LineStyle.LongDashDot), (-50, 1, LineStyle.Dash), (-80, 1, LineStyle.Solid),
    ];

    public static IEnumerable<(string, Chart)> All()
    {
        yield return ("error-equivalent-thickness", TwoLayers("Settlement by equivalent thickness or modulus, two layers", SettlementMethod.EquivalentThickness, HiraiKameiFigures.Settlement));
        yield return ("error-steinbrenner", TwoLayers("Settlement by the guideline formula, two layers", SettlementMethod.Steinbrenner, HiraiKameiFigures.Settlement));
        yield return ("error-stress-equivalent-thickness", TwoLayers("Interface stress by equivalent thickness", SettlementMethod.EquivalentThickness, HiraiKameiFigures.Stress));
        yield return ("error-stress-steinbrenner", TwoLayers("Interface stress by the guideline formula", SettlementMethod.Steinbrenner, HiraiKameiFigures.Stress));
        foreach (var (name, method) in new[] { ("thickness", SettlementMethod.EquivalentThickness), ("modulus", SettlementMethod.EquivalentModulus) })
        {
            yield return ($"error-three-layers-{name}", new Chart($"Settlement by equivalent {name}, three layers, a = H1 = H2", Ratio("E1/E3"), Ratio("E2/E3"))
                .Contours((upper, middle) => Error(HiraiKameiFigures.Ground((1, upper), (1, middle)), method, HiraiKameiFigures.Settlement), Levels));
        }
    }

    private static Scale Ratio(string title) => Curves.Axis(title, 0.001, 1000, isLog: true);

    private static double Error(SoilProfile ground, SettlementMethod method, Func<SoilProfile, SettlementMethod, double> value) =>
        100 * ((value(ground, method) / value(ground, SettlementMethod.Exact)) - 1);

    private static Chart TwoLayers(string title, SettlementMethod method, Func<SoilProfile, SettlementMethod, double> value) =>
        new Chart(title, Ratio("E1/E2 (soft over stiff is on the left)"), Curves.Axis("H/a", 0.1, 10, isLog: true))
            .Contours((ratio, h) => Error(HiraiKameiFigures.Ground((h, ratio)), method, value), Levels);
}
