namespace Ground.Functional.Tests.Checks;

public class FootingTiltTests
{
    private static DesignCheck Check(DesignCase designCase) => Analysis.Of(designCase).Checks.Single(check => check.Kind == CheckKind.Tilt);

    private static FootingTilt Tilt(DesignCase designCase) => (FootingTilt)Check(designCase).Workings;

    private static DesignCase Alone(SoilProfile ground, Footing footing) => new(ground) { Footings = [new(footing, KPa(100))] };

    private static double TiltOverRigid(SoilProfile ground, Footing shape)
    {
        var footing = shape with { EccentricityX = M(-0.3) };
        return Tilt(Alone(ground, footing)).SlopeX / RigidFooting.Of(ground, footing, KPa(100)).TiltX;
    }

    private static readonly Footing[] Shapes =
    [
        Rectangle(4, 6),
        Circle(4),
        Strip(4),
        Footing.Polygon([(M(-2), M(-2)), (M(2), M(-2)), (M(3), M(0)), (M(2), M(2)), (M(-2), M(2)), (M(-3), M(0))], M(0)),
    ];

    /// <summary>A flexible base turns more than a rigid one under the same moment, since it has more ways to store energy.</summary>
    [Fact]
    public void An_eccentric_load_tilts_a_footing_a_little_more_than_a_rigid_plate()
    {
        var uniform = Dry(Elastic(60, 10_000, 0.3));
        var softOverStiff = Dry(Elastic(1, 2_000, 0.3), Elastic(20, 100_000, 0.3));
        Assert.All(Shapes, shape => Assert.InRange(TiltOverRigid(uniform, shape), 1, 1.3));
        Assert.All(Shapes, shape => Assert.InRange(TiltOverRigid(softOverStiff, shape), 1, 1.3));
    }

    [Theory]
    [InlineData(0, -1, 100)]
    [InlineData(100, 0, -100)]
    [InlineData(100, 200, -100)]
    public void A_variable_load_tilts_a_footing_by_coming_or_by_going(double deadMoment, double liveVertical, double liveMoment)
    {
        static double Slope(params ValueList<FootingLoad> loads) =>
            Tilt(new(Dry(Sand(20))) { Footings = [Loaded(Rectangle(2, 2), loads)] }).Slope;

        var both = Slope(Load(LoadKind.Permanent, 400, moment: deadMoment), Load(LoadKind.Variable, liveVertical, moment: liveMoment));
        Expect.Close(Slope(Load(LoadKind.Permanent, 400, moment: 100)), both, 1e-4);
    }

    /// <summary>A crust bends as a plate. A rigid footing bears on it at its edges, where the same moment bends it least.</summary>
    [Fact]
    public void The_difference_is_greatest_on_a_crust()
    {
        var crust = Dry(Elastic(1, 100_000, 0.3), Elastic(8, 2_000, 0.45));
        Assert.All(Shapes, shape => Assert.InRange(TiltOverRigid(crust, shape), 1.1, 1.4));
    }

    [Fact]
    [Validates("Design checks", "The tilt of a footing on springs, M/(kI)")]
    public void On_a_very_thin_layer_the_tilt_is_that_on_springs()
    {
        const double Spring = 10_000 / 0.01;
        var ground = Dry(Elastic(0.01, 10_000, 0));
        var moment = 100 * 4 * 6 * 0.5;
        var tilt = Tilt(Alone(ground, Rectangle(4, 6) with { EccentricityY = M(0.5) }));
        Expect.Close(moment / (Spring * 4 * 6 * 6 * 6 / 12), tilt.SlopeY, 0.06);
        Assert.Equal(0, tilt.SlopeX);

        // Past the kern the pressure is a triangle, here over three quarters of the width.
        var lifted = Tilt(Alone(ground, Rectangle(4, 6) with { EccentricityX = M(1) }));
        Expect.Close(2 * 100 * 4 / 3.0 / Spring / 3, lifted.SlopeX, 0.1);
    }

    [Fact]
    [Validates("Design checks", "The tilt beside a fill, by least squares on a fine grid of points")]
    public void Beside_a_fill_the_plane_is_that_of_a_fine_grid()
    {
        const int Columns = 40, Rows = 8;
        static Length Across(double size, int cell, int cells) => M(size * (((cell + 0.5) / cells) - 0.5));
        static GroundPoint Middle(int i) => new(Across(7, i % Columns, Columns), Across(9, i / Columns, Rows), M(0));

        var designCase = new DesignCase(Wet(1, Clay(6), Sand(null, 36, 80_000)))
        {
            Footings = [new(Rectangle(7, 9), KPa(15))],
            Fills = [new(Rectangle(20, 30) with { X = M(14) }, KPa(36))],
            Points = [.. Enumerable.Range(0, Columns * Rows).Select(Middle)],
        };

        var points = Analysis.Of(designCase).Points;
        var moment = points.Sum(each => each.Point.X.Meters * (each.Final.Displacement + each.Final.Consolidation).Value.Meters);
        Expect.Close(moment / points.Sum(each => Math.Pow(each.Point.X.Meters, 2)), Tilt(designCase).SlopeX, 0.06);
    }

    [Fact]
    public void A_raft_between_two_like_fills_stays_level()
    {
        LoadedFooting Fill(double x) => new(Rectangle(10, 10) with { X = M(x) }, KPa(40));
        var designCase = Alone(Wet(1, Clay(6), Sand(null)), Circle(8)) with { Fills = [Fill(-10), Fill(10)] };
        Assert.InRange(Check(designCase).DemandValue.Value, 0, 1e-6);
    }

    [Fact]
    public void Of_many_footings_only_the_rafts_are_checked_and_the_rest_are_listed()
    {
        double[] widths = [2, 2, 8, 2];
        var footings = widths.Select((width, i) => new LoadedFooting(Rectangle(width, width) with { X = M(10 * i) }, KPa(50)));
        var analysis = Analysis.Of(new(Dry(Sand(null))) { Footings = [.. footings] });
        Assert.Equal([2], analysis.Checks.Single(check => check.Kind == CheckKind.FootingTilt).Footings);
        Assert.StartsWith("F1, F2, F4:", analysis.NotChecked.Single(each => each.Kind == "footingTilt").Reason, StringComparison.Ordinal);
    }
}
