namespace Ground.Functional.Pages;

/// <summary>Ishihara's figures: a strip as wide as the top layer is thick, a smooth interface, and ν = 1/4.</summary>
internal static class IshiharaFigures
{
    private static readonly double[] Ratios = [0.5, 1, 2, 3, 10, 100];

    public static IEnumerable<(string, Chart)> All()
    {
        var axis = new Chart("Figure 2: stress under the centre", Curves.Axis("Stress / q", 0, 1.05), Curves.Axis("Depth / h", 3, 0));
        var level = new Chart("Figure 3: stress along the interface", Curves.Axis("x / h", 0, 4), Curves.Axis("Stress / q", -0.1, 0.7));
        var viscous = new Chart("Figure 6: the viscous integral along the interface", Curves.Axis("x / h", 0, 4), Curves.Axis("Viscous stress / (rate × coefficient)", -0.1, 0.2));
        foreach (var (colour, c) in Ratios.Index())
        {
            var solution = ExactSolution.Of(Ground(c, 0), M(0));
            double Stress(double x, double depth) => solution.StressAt([new(Strip(1), KPa(1))], new(M(x), M(0), M(depth))).Kilopascals;

            axis.Profile($"c = {c}", colour, depth => Stress(0, depth));
            level.Curve($"c = {c}", colour, x => Stress(x, 1));
            viscous.Curve($"c = {c}", colour, x => Growing(c, 2, x) is var terms ? terms.ViscousStress.Kilopascals / terms.Coefficient!.Value.Days : 0);
        }

        // With τ2 = 1 day, μ1'/μ2' = c·τ1. The viscous stress is linear in τ1, so two values give its zero.
        double Neutral(double c) => c * Growing(c, 0, 0).ViscousStress.Kilopascals / (Growing(c, 0, 0).ViscousStress - Growing(c, 1, 0).ViscousStress).Kilopascals;
        var regions = new Chart("Figure 5, corrected: what viscosity does under the centre", Curves.Axis("c, the ratio of elastic moduli", 0.1, 100, isLog: true), Curves.Axis("Ratio of viscosities, upper / lower", 0.1, 100, isLog: true))
            .Curve("no effect", null, Neutral, steps: 12).Label("spreads the load", 0.7, 15).Label("concentrates it", 15, 0.5);
        return [("ishihara-2", axis), ("ishihara-3", level), ("ishihara-5", regions), ("ishihara-6", viscous)];
    }

    private static SoilProfile Ground(double c, double upperDays) => Dry(
        Elastic(1, c, 0.25) with { Interface = LayerInterface.Smooth, RetardationTime = Duration.FromDays(upperDays) },
        Elastic(null, 1, 0.25) with { RetardationTime = Duration.FromDays(1) });

    private static GrowingLoad Growing(double c, double upperDays, double x) =>
        GrowingLoad.Of(Ground(c, upperDays), Strip(1), KPa(1), PressureChangeRate.FromKilopascalsPerSecond(1.0 / 86_400), new(M(x), M(0), M(1)));
}
