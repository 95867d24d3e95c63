namespace Ground.Functional.Tests.Embankments;

public class EmbankmentLoadTests
{
    private static readonly SoilProfile HalfSpace = Dry(Elastic(null, 1e4, 0.3));
    private static readonly SoilProfile Layered = Wet(1, Sand(2), Clay(6), Sand(10));

    [Theory]
    [Validates("Embankments", "Osterberg's stress under a trapezoid")]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(0.01)]
    public void The_stress_is_Osterbergs_under_the_crest_the_slope_and_beyond(double slope)
    {
        const double Centre = 7;
        var run = 3 * slope;
        var fill = LoadedFooting.Of(Bank(30, 3, slope), x: M(Centre));
        GroundPoint[] points =
        [
            .. from x in new[] { 0, 4, 15 - run, 15 - (run / 2), -15 + (run / 3), 15, -18, 40 }
               from depth in new[] { 0.05, 1, 6, 50 }
               select new GroundPoint(M(Centre + x), M(0), M(depth)),
        ];

        // The share of one half of the section, whose toe is at a distance from the point.
        double Ramp(double toToe, double depth) =>
            ((toToe * Math.Atan(toToe / depth)) - ((toToe - run) * Math.Atan((toToe - run) / depth))) / (Math.PI * run);

        var analysis = Analysis.Of(new(HalfSpace) { Fills = [fill], Points = [.. points] });
        foreach (var (point, result) in points.Zip(analysis.Points))
        {
            var x = point.X.Meters - Centre;
            var expected = 60 * (Ramp(15 - x, point.Depth.Meters) + Ramp(15 + x, point.Depth.Meters));
            Expect.Close(expected, result.Final.Stress.Value.Kilopascals, 1e-6, 1e-7);
            Expect.Close(expected, ExactSolution.Of(HalfSpace, M(0)).StressAt([fill], point).Kilopascals, 1e-6, 1e-7);
        }
    }

    [Theory]
    [InlineData(0, 70)]
    [InlineData(10.5, 45)]
    [InlineData(-14, 10)]
    [InlineData(15, 0)]
    [InlineData(16, 0)]
    public void The_stress_at_the_surface_is_the_weight_above(double x, double expected)
    {
        var fill = LoadedFooting.Of(Bank(30, 3, 2) with { CrestPressure = KPa(10) });
        Expect.Close(expected, ExactSolution.Of(Layered, M(0)).StressAt([fill], new(M(x), M(0), M(0))).Kilopascals, 1e-6, 1e-6);
    }

    [Fact]
    public void Ground_and_neighbours_settle_as_under_a_stack_of_thin_strips()
    {
        const int Lifts = 100;
        var designCase = new DesignCase(Layered)
        {
            Footings = [new(Rectangle(2, 2, 1) with { X = M(17) }, KPa(50))],
            Points = [new(M(0), M(0), M(0)), new(M(12), M(0), M(0)), new(M(-16), M(0), M(3))],
        };
        var strips = Enumerable.Range(0, Lifts).Select(i => new LoadedFooting(Strip(30 - (12 * (i + 0.5) / Lifts)), KPa(60.0 / Lifts)));
        var stacked = Analysis.Of(designCase with { Fills = [.. strips, new(Strip(18), KPa(10))] });
        var whole = Analysis.Of(designCase with { Fills = [LoadedFooting.Of(Bank(30, 3, 2, 35) with { CrestPressure = KPa(10) })] });

        Expect.Close(stacked.Footings[0].Total.Value.Millimeters, whole.Footings[0].Total.Value.Millimeters, 1e-4);
        foreach (var (expected, actual) in stacked.Points.Zip(whole.Points, (first, second) => (first.Final, second.Final)))
        {
            Expect.Close(expected.Displacement.Value.Millimeters, actual.Displacement.Value.Millimeters, 1e-4, 1e-3);
            Expect.Close(expected.Consolidation.Value.Millimeters, actual.Consolidation.Value.Millimeters, 1e-4, 1e-3);
        }
    }

    [Fact]
    public void An_embankment_cannot_be_taken_for_a_uniform_load()
    {
        var fill = LoadedFooting.Of(Bank(30, 3, 2));
        Assert.Equal(LoadedFooting.Of(Bank(30, 3, 2), M(5), "Road"), fill with { Footing = Strip(30) with { X = M(5), Name = "Road" } });
        Assert.Throws<ArgumentException>("Footing", () => fill with { Footing = Strip(20) });
        Assert.Throws<ArgumentException>("Pressure", () => fill with { Pressure = KPa(5) });
        Assert.Throws<ArgumentException>("Loads", () => fill with { Loads = [Load(LoadKind.Permanent, 5)] });
        Assert.Throws<ArgumentException>(() => Analysis.Of(new(Layered) { Footings = [fill] }));
        Assert.Throws<ArgumentException>(() => ExactSolution.Of(Layered, M(0)).StateAt(fill, default));
    }
}
