using OxyPlot;

namespace Ground.Functional.Pages;

/// <summary>
/// Imaizumi and Uchimura's three studies, and a slip line in layered ground. The footing is a strip with B = 2, so that with γ = 1 the
/// capacity of frictional ground is its Nγ.
/// </summary>
internal static class SlipFigures
{
    private const double Width = 2;

    public static void Write()
    {
        Manual.SaveFigure("slip-line", CriticalLines());
        Manual.SaveFigure("slip-convergence", Convergence());
        Manual.SaveFigure("slip-n-gamma", NGamma());
        Manual.SaveFigure("slip-two-layers", SandOverBeads());
    }

    private static Chart CriticalLines()
    {
        var sand = Soil(friction: 35, weight: 18);
        var seam = Soil(friction: 0, cohesion: 10, weight: 15) with { Thickness = M(0.3) };
        (string Name, SoilProfile Ground)[] grounds =
        [
            ("sand, 35°", Dry(sand)),
            ("with a soft seam", Dry(sand with { Thickness = M(3.5) }, seam, sand)),
            ("clay", Dry(Soil(friction: 0, cohesion: 30, weight: 16))),
        ];

        var chart = new Chart("Critical slip lines under a 2 m strip", new("x, m", -2, 12), new("Depth, m", 6, -1.5));
        foreach (var (index, (name, ground)) in grounds.Index())
        {
            var line = SlipCapacity.Of(ground, Strip(Width), SlipSurface.Composite).Line;
            chart.AddLine(name, ChartColours.OfCurve(index), line.Select(point => (point.X.Meters, point.Depth.Meters)));
        }

        (double X, double Y)[] surfaceAndFooting = [(-2, 0), (-1, 0), (-1, -0.5), (1, -0.5), (1, 0), (-1, 0), (12, 0)];
        chart.AddLine(null, ChartColours.Black, surfaceAndFooting);
        chart.AddLine("the seam", ChartColours.Vermilion, [(-2, 3.5), (12, 3.5), (12, 3.8), (-2, 3.8)], LineStyle.Dash);
        return chart;
    }

    private static Chart Convergence()
    {
        // Each ground has one of cohesion, surcharge and weight, so its capacity is one bearing factor.
        var surcharge = Soil(friction: 0) with { Thickness = M(1) };
        (string Name, SoilProfile Ground, double BaseDepth)[] factors =
        [
            ("Nc, 0°", Dry(Soil(friction: 0, cohesion: 1, weight: 0)), 0),
            ("Nc, 30°", Dry(Soil(friction: 30, cohesion: 1, weight: 0)), 0),
            ("Nq, 30°", Dry(surcharge, Soil(friction: 30, weight: 0)), 1),
            ("N gamma, 30°", Dry(Soil(friction: 30)), 0),
        ];

        var chart = new Chart(
            "Figure 4: convergence with the number of slices",
            FunctionPlots.LogAxis("Slices to a footing's width", 2, 32),
            new("Error against the integral, %", -5, 25));
        foreach (var (index, (name, ground, baseDepth)) in factors.Index())
        {
            chart.AddLine(name, ChartColours.OfCurve(index), ErrorBySlices(ground, baseDepth));
        }

        return chart;
    }

    private static IEnumerable<(double Slices, double Percent)> ErrorBySlices(SoilProfile ground, double baseDepth)
    {
        var integral = Capacity(ground, SlipSurface.Composite, baseDepth);
        for (var slices = 2; slices <= 32; slices += 2)
        {
            var sum = Capacity(ground, SlipSurface.Composite, baseDepth, slices);
            yield return (slices, 100 * ((sum / integral) - 1));
        }
    }

    private static Chart NGamma()
    {
        const int LeastFriction = 10;
        const int GreatestFriction = 45;
        const int Degrees = GreatestFriction - LeastFriction;

        // Bishop's method has no admissible circle at the greatest angles.
        const int GreatestForBishop = 42;

        static double BySlices(SlipSurface surface, double friction) => Capacity(Dry(Soil(friction)), surface);
        static double ByFormula(BearingFormula formula, double friction) => BearingFactors.Of(Deg(friction), formula).NGamma;

        var bishop = Enumerable.Range(LeastFriction, GreatestForBishop - LeastFriction + 1)
            .Select(phi => ((double)phi, BySlices(SlipSurface.BishopCircle, phi)));

        var chart = new Chart(
            "Figure 5: N gamma by each method",
            new("Friction angle, degrees", LeastFriction, GreatestFriction),
            FunctionPlots.LogAxis("N gamma", 0.2, 1000));
        chart.AddLine("circle, Bishop", ChartColours.Vermilion, bishop);
        chart.AddCurve("composite", ChartColours.Blue, phi => BySlices(SlipSurface.Composite, phi), steps: Degrees);
        chart.AddCurve("circle, ordinary", ChartColours.Green, phi => BySlices(SlipSurface.OrdinaryCircle, phi), steps: Degrees);
        chart.AddCurve("Caquot", ChartColours.Black, phi => ByFormula(BearingFormula.Caquot, phi), LineStyle.Dash);
        chart.AddCurve(
            "code table", ChartColours.Purple, phi => ByFormula(BearingFormula.Notification1113, phi), LineStyle.LongDashDot, Degrees);
        return chart;
    }

    private static Chart SandOverBeads()
    {
        static double By(BearingMethod method, double thicknessOverWidth)
        {
            var options = new DesignOptions { BearingMethod = method, BearingFormula = BearingFormula.Caquot };
            return BearingCapacity.Of(BoundsStudy.OverBeads(thicknessOverWidth).Ground, Strip(Width), options).Ultimate.Kilopascals;
        }

        var chart = new Chart("Figure 6: sand (46°) over beads (35°)", new("H/B", 0, 2), new("Capacity / (unit weight × B/2)", 0, 400));
        chart.AddCurve("composite", ChartColours.Blue, ratio => By(BearingMethod.Slices, ratio), steps: 200);
        chart.AddCurve("load spreading", ChartColours.Vermilion, ratio => By(BearingMethod.Code, ratio), LineStyle.Dash);
        chart.AddCurve("punching", ChartColours.Green, ratio => By(BearingMethod.Punching, ratio), LineStyle.LongDashDot);

        var bounded = StudyProfile.ReadAll(BoundsStudy.TablePath).Where(profile => profile.Family == BoundsStudy.SandOverBeads).ToList();
        static double RatioOf(StudyProfile profile) => profile.Layers[0].Thickness / profile.Width;
        chart.AddLine("lower and upper bound", ChartColours.Black, bounded.Select(each => (RatioOf(each), each.Lower)), hasMarkers: true);
        chart.AddLine(null, ChartColours.Black, bounded.Select(each => (RatioOf(each), each.Upper)), hasMarkers: true);
        return chart;
    }

    /// <summary>A half-space, in degrees, kPa and kN/m³.</summary>
    private static Layer Soil(double friction, double cohesion = 0, double weight = 1) =>
        new() { Friction = Deg(friction), Cohesion = KPa(cohesion), UnitWeight = Weight(weight) };

    /// <summary>In kPa. With no count of slices to a width, the slip line is integrated.</summary>
    private static double Capacity(SoilProfile ground, SlipSurface surface, double baseDepth = 0, int? slices = null) =>
        SlipCapacity.Of(ground, Strip(Width, baseDepth), surface, new() { SlicesPerWidth = slices }).Ultimate.Kilopascals;
}
