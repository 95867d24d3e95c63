using OxyPlot;

namespace Ground.Functional.Pages;

/// <summary>Imaizumi and Uchimura's three studies, and a slip line in layered ground.</summary>
internal static class SlipFigures
{
    public static IEnumerable<(string, Chart)> All() => [("slip-line", Line()), ("slip-convergence", Convergence()), ("slip-n-gamma", NGamma()), ("slip-two-layers", TwoLayers())];

    private static Layer Soil(double? thickness, double friction, double cohesion = 0, double weight = 1) =>
        new() { Thickness = thickness is { } metres ? M(metres) : null, Friction = Deg(friction), Cohesion = KPa(cohesion), UnitWeight = Weight(weight) };

    /// <summary>With B = 2 and γ = 1, the capacity of frictional ground is its Nγ.</summary>
    private static double Slip(SoilProfile ground, SlipSurface surface = SlipSurface.Composite, int? slices = null, double depth = 0) =>
        SlipCapacity.Of(ground, Strip(2, depth), surface, new() { SlicesPerWidth = slices }).Ultimate.Kilopascals;

    private static Chart Line()
    {
        var chart = new Chart("Critical slip lines under a 2 m strip", Curves.Axis("x, m", -2, 12), Curves.Axis("Depth, m", 6, -1.5));
        var grounds = new[] { ("sand, 35°", Dry(Soil(null, 35, 0, 18))), ("with a soft seam", Dry(Soil(3.5, 35, 0, 18), Soil(0.3, 0, 10, 15), Soil(null, 35, 0, 18))), ("clay", Dry(Soil(null, 0, 30, 16))) };
        foreach (var (colour, (name, ground)) in grounds.Index())
        {
            chart.Line(name, colour, SlipCapacity.Of(ground, Strip(2), SlipSurface.Composite).Line.Select(point => (point.X.Meters, point.Depth.Meters)));
        }

        return chart.Line(null, null, [(-2, 0), (-1, 0), (-1, -0.5), (1, -0.5), (1, 0), (-1, 0), (12, 0)]).Line("the seam", 1, [(-2, 3.5), (12, 3.5), (12, 3.8), (-2, 3.8)], LineStyle.Dash);
    }

    private static Chart Convergence()
    {
        var chart = new Chart("Figure 4: convergence with the number of slices", Curves.Axis("Slices to a footing's width", 2, 32, isLog: true), Curves.Axis("Error against the integral, %", -5, 25));
        var factors = new[]
        {
            ("Nc, 0°", Dry(Soil(null, 0, 1, 0)), 0), ("Nc, 30°", Dry(Soil(null, 30, 1, 0)), 0), ("Nq, 30°", Dry(Soil(1, 0), Soil(null, 30, 0, 0)), 1),
            ("N gamma, 30°", Dry(Soil(null, 30)), 0),
        };
        foreach (var (colour, (name, ground, depth)) in factors.Index())
        {
            chart.Line(name, colour, Enumerable.Range(1, 16).Select(half => (2.0 * half, 100 * ((Slip(ground, slices: 2 * half, depth: depth) / Slip(ground, depth: depth)) - 1))));
        }

        return chart;
    }

    private static Chart NGamma() => new Chart("Figure 5: N gamma by each method", Curves.Axis("Friction angle, degrees", 10, 45), Curves.Axis("N gamma", 0.2, 1000, isLog: true))
        .Line("circle, Bishop", 1, Enumerable.Range(10, 33).Select(friction => ((double)friction, Slip(Dry(Soil(null, friction)), SlipSurface.BishopCircle))))
        .Curve("composite", 0, friction => Slip(Dry(Soil(null, friction))), steps: 35)
        .Curve("circle, ordinary", 2, friction => Slip(Dry(Soil(null, friction)), SlipSurface.OrdinaryCircle), steps: 35)
        .Curve("Caquot", null, friction => BearingFactors.Of(Deg(friction), BearingFormula.Caquot).NGamma, LineStyle.Dash)
        .Curve("code table", 3, friction => BearingFactors.Of(Deg(friction), BearingFormula.Notification1113).NGamma, LineStyle.LongDashDot, steps: 35);

    private static Chart TwoLayers()
    {
        static SoilProfile Ground(double ratio) => ratio == 0 ? Dry(Soil(null, 35)) : Dry(Soil(2 * ratio, 46), Soil(null, 35));
        static double By(BearingMethod method, double ratio) =>
            BearingCapacity.Of(Ground(ratio), Strip(2), new() { BearingMethod = method, BearingFormula = BearingFormula.Caquot }).Ultimate.Kilopascals;

        return new Chart("Figure 6: sand (46°) over beads (35°)", Curves.Axis("H/B", 0, 2), Curves.Axis("Capacity / (unit weight × B/2)", 0, 400))
            .Curve("composite", 0, ratio => By(BearingMethod.Slices, ratio), steps: 200)
            .Curve("load spreading", 1, ratio => By(BearingMethod.Code, ratio), LineStyle.Dash)
            .Curve("punching", 2, ratio => By(BearingMethod.Punching, ratio), LineStyle.LongDashDot);
    }
}
