namespace Ground.Functional.Tests;

public class SiteTests
{
    private static readonly SoilProfile Uniform = Dry(Sand(null, 36, 10_000));

    [Fact]
    [Validates("Elastic layers", "Distant footings as point loads")]
    public void Distant_footings_and_fills_act_as_Boussinesqs_point_loads()
    {
        var designCase = new DesignCase(Uniform) { Footings = [At(0, 0, 0), At(100, 0, 400)], Fills = [At(0, 50, 100)] };
        double PointLoad(double force, double distance) => 1000 * force * (1 - 0.09) / (Math.PI * 10_000 * distance);
        Expect.Close(PointLoad(400, 100) + PointLoad(100, 50), Analysis.Of(designCase).Footings[0].Total.Value.Millimeters, 1e-4);
    }

    [Fact]
    public void Distortion_and_tilt_follow_from_the_settlements()
    {
        var analysis = Analysis.Of(new(Uniform) { Footings = [At(0, 0, 50), At(5, 0, 300), At(0, 8, 80)] });
        var metres = analysis.Footings.Select(footing => footing.Total.Value.Meters).ToList();
        Assert.Equal((1, 0), (analysis.Uneven.Total.Lower, analysis.Uneven.Total.Higher));
        Expect.Close((metres[1] - metres[0]) / 5, analysis.Uneven.Total.Slope, 1e-12);
        Expect.Close((metres[1] - metres[0]) / 5, analysis.Uneven.TiltX, 1e-9);
        Expect.Close((metres[2] - metres[0]) / 8, analysis.Uneven.TiltY, 1e-9);
        Expect.Close(metres[1] - metres[0], analysis.Uneven.Differential.Meters, 1e-12);

        var failedBetweenFootings = analysis.Checks.Where(check => check is { Passes: false, Footings.Count: not 1 });
        Assert.Equal([CheckKind.ImmediateDistortion, CheckKind.Tilt], failedBetweenFootings.Select(check => check.Kind));
        Assert.False(analysis.Passes);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.15)]
    [InlineData(1.5)]
    public void Sag_along_a_row_is_no_tilt(double offset)
    {
        var row = Analysis.Of(new(Uniform) { Footings = [At(0, 0, 50), At(6, offset, 200), At(12, 0, 50)] });
        Expect.Close(0, row.Uneven.Tilt, 0, 1e-12);
    }

    [Theory]
    [InlineData(1, 1, true)]
    [InlineData(4.4, 0.45, true)]
    [InlineData(4.5, 1, false)]
    [InlineData(2.6, 2.6, false)]
    public void An_overlap_with_a_polygon_is_told(double x, double y, bool overlaps)
    {
        var triangle = new LoadedFooting(Footing.Polygon([(M(0), M(0)), (M(4.5), M(0)), (M(0), M(3.5))], M(0)), KPa(10));
        var analysis = Analysis.Of(new(Uniform) { Footings = [triangle, At(x, y, 10)] });
        Assert.Equal(overlaps, analysis.Warnings.Any(warning => warning.Code == WarningCodes.Overlap));
    }

    [Fact]
    public void Moving_and_reordering_the_footings_changes_no_settlement()
    {
        Gen.Select(Gen.Double[-50, 50], Gen.Double[2, 9], Gen.Double[0, 3]).Always(Check, count: 15);

        static void Check((double Shift, double Gap, double Depth) sample)
        {
            LoadedFooting Square(double x) => At(x, 0, 60);
            LoadedFooting Round(double x) => new(Circle(1.5, sample.Depth) with { X = M(x + sample.Gap), Y = M(1) }, KPa(90));

            var ground = Wet(1, Sand(2), Clay(4), Sand(null));
            var before = Analysis.Of(new(ground) { Footings = [Square(0), Round(0)] }).Footings;
            var after = Analysis.Of(new(ground) { Footings = [Round(sample.Shift), Square(sample.Shift)] }).Footings;
            Expect.Close(before[0].Total.Value.Millimeters, after[1].Total.Value.Millimeters, 1e-6);
            Expect.Close(before[1].Total.Value.Millimeters, after[0].Total.Value.Millimeters, 1e-6);
        }
    }

    [Fact]
    public void Lines_and_grids_give_what_their_points_would()
    {
        GroundPoint Point(double x, double y, double depth = 1) => new(M(x), M(y), M(depth));
        var analysis = Analysis.Of(new(Uniform)
        {
            Fills = [At(0, 0, 50)],
            Points = [Point(1, 2, 2), Point(2, 3)],
            Surveys = [Survey.Line(Point(0, 0), Point(2, 4, 3), 3), Survey.Grid(Point(0, 0), Point(4, 3), 3, 2)],
        });
        Assert.Equal([analysis.Surveys[0][1], analysis.Surveys[1][4]], analysis.Points);
        Assert.Null(analysis.Passes);
    }

    [Fact]
    public void Improved_ground_acts_with_the_mean_modulus_and_spares_its_clay()
    {
        var clay = Elastic(3, 2_000, 0.3) with { VolumeCompressibility = Compressibility.FromInverseKilopascals(0.001) };
        static PointState Under(Layer layer) =>
            Analysis.Of(new(Dry(layer)) { Surcharge = KPa(50), Points = [new(M(0), M(0), M(0))] }).Points[0].Final;
        var improved = Under(clay with { Improvement = new(0.25, KPa(74_000)) });
        var ofMeanModulus = Under(clay with { Modulus = KPa(20_000) });
        Expect.Close(ofMeanModulus.Displacement.Value.Millimeters, improved.Displacement.Value.Millimeters, 1e-12);
        Expect.Close(0.1 * 0.001 * 50 * 3000, improved.Consolidation.Value.Millimeters, 1e-7);
    }

    [Fact]
    public void Work_reports_progress_and_can_be_cancelled()
    {
        var designCase = new DesignCase(Uniform) { Footings = [.. Enumerable.Range(0, 40).Select(i => At(3 * i, 0, 50))] };
        List<double> shares = [];
        Analysis.Of(designCase, new ProgressCallback(shares.Add));
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);

        using var stop = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() => Sizing.Of(designCase, new ProgressCallback(_ => stop.Cancel()), stop.Token));
    }

    private static LoadedFooting At(double x, double y, double kilopascals) =>
        new(Rectangle(1, 1) with { X = M(x), Y = M(y) }, KPa(kilopascals));
}
