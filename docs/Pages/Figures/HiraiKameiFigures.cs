using OxyPlot;

namespace Ground.Functional.Pages;

/// <summary>Hirai and Kamei's figures 7 to 12: a circle of radius a = 1 under q = 1, with ν = 0.5 and a last modulus of 1.</summary>
internal static class HiraiKameiFigures
{
    private static readonly (SettlementMethod Method, string Name, LineStyle Style)[] Methods =
    [
        (SettlementMethod.Exact, "exact", LineStyle.Solid),
        (SettlementMethod.EquivalentThickness, "equivalent thickness", LineStyle.Dash),
        (SettlementMethod.Steinbrenner, "guideline", LineStyle.LongDashDot),
    ];

    public static SoilProfile Ground(params (double Thickness, double Modulus)[] layers) =>
        Dry([.. layers.Where(layer => layer.Thickness > 0).Select(layer => Elastic(layer.Thickness, layer.Modulus, 0.5)), Elastic(null, 1, 0.5)]);

    public static double Settlement(SoilProfile ground, SettlementMethod method) => ImmediateSettlement.Of(ground, Circle(2), KPa(1), method).Total.Meters;

    /// <summary>The stress on top of the last layer.</summary>
    public static double Stress(SoilProfile ground, SettlementMethod method) =>
        VerticalStress.Of(ground, Circle(2), KPa(1), method, M(ground.Layers.Sum(layer => layer.Thickness?.Meters ?? 0))).Kilopascals;

    public static IEnumerable<(string, Chart)> All()
    {
        yield return ("hirai-7", Compare(new("Figure 7: settlement on two layers", Curves.Axis("H/a", 0, 6), Curves.Axis("F = S·E2/(aq)", 0.03, 2, isLog: true)),
            Methods, "E1/E2 = ", [2, 10, 100], (ratio, h, method) => Settlement(Ground((h, ratio)), method)));

        foreach (var (number, method) in new[] { (8, Methods[2]), (9, Methods[1]) })
        {
            yield return ($"hirai-{number}", Compare(new($"Figure {number}: settlement on three layers, H/a = 2, E1/E3 = 100", Curves.Axis("H1/(H1 + H2)", 0, 1), Curves.Axis("F = S·E3/(1.5aq)", 0, 0.8)),
                [Methods[0], method], "E2/E3 = ", [2, 10, 50], (middle, share, by) => Settlement(Ground((2 * share, 100), (2 * (1 - share), middle)), by) / 1.5));
        }

        yield return ("hirai-10", Compare(new("Figure 10: stress at the interface of two layers", Curves.Axis("a/H", 0.1, 4), Curves.Axis("Stress / q", 0, 1)),
            Methods, "E1/E2 = ", [2, 10, 100], (ratio, a, method) => Stress(Ground((1 / a, ratio)), method)));
        yield return ("hirai-11", Compare(new("Figure 11: stress under the second of three layers, a = H1 = H2", Curves.Axis("E2/E3", 1, 200, isLog: true), Curves.Axis("Stress / q", 0.001, 1, isLog: true)),
            Methods, "E1/E2 = ", [2, 20, 200], (upper, lower, method) => Stress(Ground((1, upper * lower), (1, lower)), method)));
        yield return ("hirai-12", Compare(new("Figure 12: the same for E2/E3 = 2 and H1 = H2", Curves.Axis("a/H2", 0.1, 3.2, isLog: true), Curves.Axis("Stress / q", 0.0001, 1, isLog: true)),
            Methods, "E1/E2 = ", [2, 20, 200], (upper, a, method) => Stress(Ground((1 / a, 2 * upper), (1 / a, 2)), method)));
    }

    private static Chart Compare(Chart chart, (SettlementMethod Method, string Name, LineStyle Style)[] methods, string label, double[] ratios, Func<double, double, SettlementMethod, double> value)
    {
        foreach (var (method, _, style) in methods)
        {
            foreach (var (colour, ratio) in ratios.Index())
            {
                chart.Curve(method == SettlementMethod.Exact ? label + ratio : null, colour, x => value(ratio, x, method), style);
            }
        }

        return methods.Aggregate(chart, (sofar, each) => sofar.Key(each.Name, each.Style));
    }
}
