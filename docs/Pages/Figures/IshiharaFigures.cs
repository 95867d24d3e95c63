namespace Ground.Functional.Pages;

/// <summary>Ishihara's figures: a strip as wide as the top layer is thick, h = 1, with a smooth interface and ν = 1/4.</summary>
internal static class IshiharaFigures
{
    private const double Poisson = 0.25;
    private const double SecondsPerDay = 86_400;

    /// <summary>The paper's c: the upper layer's modulus over the lower one's.</summary>
    private static readonly double[] ModulusRatios = [0.5, 1, 2, 3, 10, 100];

    public static void Write()
    {
        var underCentre = new Chart("Figure 2: stress under the centre", new("Stress / q", 0, 1.05), new("Depth / h", 3, 0));
        var alongInterface = new Chart("Figure 3: stress along the interface", new("x / h", 0, 4), new("Stress / q", -0.1, 0.7));
        var viscous = new Chart(
            "Figure 6: the viscous integral along the interface",
            new("x / h", 0, 4),
            new("Viscous stress / (rate × coefficient)", -0.1, 0.2));

        foreach (var (index, c) in ModulusRatios.Index())
        {
            var solution = ExactSolution.Of(TwoLayers(c, upperRetardationDays: 0), M(0));
            var name = $"c = {c}";
            var colour = ChartColours.OfCurve(index);
            underCentre.AddProfile(name, colour, depth => ElasticStress(solution, 0, depth));
            alongInterface.AddCurve(name, colour, x => ElasticStress(solution, x, 1));
            viscous.AddCurve(name, colour, x => ViscousIntegral(c, x));
        }

        Manual.SaveFigure("ishihara-2", underCentre);
        Manual.SaveFigure("ishihara-3", alongInterface);
        Manual.SaveFigure("ishihara-5", EffectOfViscosity());
        Manual.SaveFigure("ishihara-6", viscous);
    }

    private static Chart EffectOfViscosity()
    {
        var chart = new Chart(
            "Figure 5, corrected: what viscosity does under the centre",
            FunctionPlots.LogAxis("c, the ratio of elastic moduli", 0.1, 100),
            FunctionPlots.LogAxis("Ratio of viscosities, upper / lower", 0.1, 100));
        chart.AddCurve("no effect", ChartColours.Black, NeutralViscosityRatio, steps: 12);
        chart.AddLabel("spreads the load", 0.7, 15);
        chart.AddLabel("concentrates it", 15, 0.5);
        return chart;
    }

    private static double ElasticStress(ExactSolution solution, double x, double depth) =>
        solution.StressAt([new(Strip(1), KPa(1))], new(M(x), M(0), M(depth))).Kilopascals;

    /// <summary>The viscous stress over its coefficient. Any retardation time serves that differs from the lower layer's.</summary>
    private static double ViscousIntegral(double c, double x)
    {
        var load = AtInterface(c, upperRetardationDays: 2, x);
        return load.ViscousStress.Kilopascals / load.Coefficient!.Value.Days;
    }

    /// <summary>With τ2 = 1 day, μ1'/μ2' = c·τ1. The viscous stress is linear in τ1, so two values give its zero.</summary>
    private static double NeutralViscosityRatio(double c)
    {
        var atZero = AtInterface(c, upperRetardationDays: 0, x: 0).ViscousStress.Kilopascals;
        var atOneDay = AtInterface(c, upperRetardationDays: 1, x: 0).ViscousStress.Kilopascals;
        return c * atZero / (atZero - atOneDay);
    }

    /// <summary>The stresses on the interface while the load grows by 1 kPa a day.</summary>
    private static GrowingLoad AtInterface(double c, double upperRetardationDays, double x)
    {
        var rate = PressureChangeRate.FromKilopascalsPerSecond(1 / SecondsPerDay);
        return GrowingLoad.Of(TwoLayers(c, upperRetardationDays), Strip(1), KPa(1), rate, new(M(x), M(0), M(1)));
    }

    private static SoilProfile TwoLayers(double c, double upperRetardationDays) => Dry(
        Elastic(1, c, Poisson) with { Interface = LayerInterface.Smooth, RetardationTime = Duration.FromDays(upperRetardationDays) },
        Elastic(null, 1, Poisson) with { RetardationTime = Duration.FromDays(1) });
}
