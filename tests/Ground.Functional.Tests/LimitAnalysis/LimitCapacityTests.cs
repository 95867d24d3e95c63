using static Ground.Functional.Tests.BoundTesting;

namespace Ground.Functional.Tests;

[Trait("Category", "Refines")]
public class LimitCapacityTests
{
    private static readonly SoilProfile UniformClay = Dry(Soil(null, 0, 20));

    [Fact]
    public void Submerged_sand_carries_what_dry_sand_of_its_buoyant_weight_does()
    {
        var submerged = LimitCapacity.Of(Wet(0, Soil(null, 25, 0, weight: 19.81)), Strip(2, 1), Rough);
        var light = LimitCapacity.Of(Dry(Soil(null, 25, 0, weight: 10)), Strip(2, 1), Rough);
        Expect.Close(light.LowerBound.Kilopascals, submerged.LowerBound.Kilopascals, 1e-3);
    }

    [Fact]
    public void The_ground_above_the_base_adds_its_weight_to_the_capacity_of_clay()
    {
        var bounds = LimitCapacity.Of(UniformClay, Strip(2, depth: 1.5));
        Assert.InRange(((2 + Math.PI) * 20) + (1.5 * 18), bounds.LowerBound.Kilopascals, bounds.UpperBound.Kilopascals);
    }

    [Fact]
    public void Splitting_a_layer_changes_nothing_but_the_mesh() => AssertAgree(
        LimitCapacity.Of(Dry(Soil(null, 20, 5)), Strip(2)), LimitCapacity.Of(Dry(Soil(0.7, 20, 5), Soil(null, 20, 5)), Strip(2)));

    [Fact]
    public void A_smooth_rigid_base_lets_thin_clay_slide_out()
    {
        // Half the block between a rough and a smooth plate is one between rough plates of twice the gap.
        var smooth = LimitCapacity.Of(Dry(Soil(0.5, 0, 20) with { Interface = LayerInterface.Smooth }), Strip(4));
        var rough = LimitCapacity.Of(Dry(Soil(0.5, 0, 20)), Strip(4));
        Assert.True(smooth.UpperBound < 0.7 * rough.LowerBound);
    }

    [Fact]
    public void A_base_takes_no_tension_so_an_eccentric_load_carries_little_more_than_the_effective_width()
    {
        var bounds = LimitCapacity.Of(UniformClay, Strip(2) with { EccentricityX = M(-0.5) });
        var ofEffectiveWidth = 0.5 * (2 + Math.PI) * 20;
        Assert.InRange(bounds.UpperBound.Kilopascals, ofEffectiveWidth, 1.1 * ofEffectiveWidth);
        Assert.False(bounds.IsEstimate);
        Assert.False(bounds.Mechanism.IsSymmetric);
    }

    [Fact]
    public void A_load_that_may_lean_either_way_takes_the_worse()
    {
        var ground = Dry(Soil(null, 25, 5));
        var options = new DesignOptions { BearingMethod = BearingMethod.LimitAnalysis, LimitAnalysis = Rough };
        double Directed(double horizontal) =>
            BearingCapacity.Of(ground, Strip(2).Under(new(100, horizontal, 0, 0, 30)), options).Ultimate.Kilopascals;

        var either = Strip(2) with { Inclination = Angle.FromRadians(Math.Atan(0.25)), EccentricityX = M(0.3) };
        Assert.True(Directed(25) < 0.9 * Directed(-25));
        Expect.Close(Directed(25), LimitCapacity.Of(ground, either, Rough).Ultimate.Kilopascals, 1e-3);
    }

    [Fact]
    public void A_rectangle_is_an_estimate_between_the_strip_and_the_circle()
    {
        var strip = LimitCapacity.Of(UniformClay, Strip(2));
        var circle = LimitCapacity.Of(UniformClay, Circle(2));
        var rectangle = LimitCapacity.Of(UniformClay, Rectangle(4, 2));

        Expect.Close((strip.LowerBound + circle.LowerBound).Kilopascals / 2, rectangle.LowerBound.Kilopascals, 1e-12);
        Assert.Equal([false, false, true], [strip.IsEstimate, circle.IsEstimate, rectangle.IsEstimate]);
        Assert.Equal(WarningCodes.EstimatedBounds, Assert.Single(rectangle.Warnings).Code);
    }

    [Fact]
    public void Slots_do_not_let_a_slab_on_a_crust_carry_more()
    {
        var ground = Dry(Soil(2, 0, 150), Soil(30, 0, 10));
        (double X, double Y)[] corners =
            [(0, 0), (9, 0), (9, 9), (6.1, 9), (6.1, 1), (6, 1), (6, 9), (3.1, 9), (3.1, 1), (3, 1), (3, 9), (0, 9)];
        var comb = Footing.Polygon([.. corners.Select(corner => (M(corner.X), M(corner.Y)))], M(0));

        var onComb = LimitCapacity.Of(ground, comb, Rough).LowerBound.Kilopascals * comb.Area.Value.SquareMeters;
        Expect.Close(81 * LimitCapacity.Of(ground, Rectangle(9, 9), Rough).LowerBound.Kilopascals, onComb, 1e-9);
        Assert.NotNull(CapacityDoubt.Reason(new(new(ground, 0), comb), BearingCapacity.Of(ground, comb)));
    }

    [Fact]
    public void Bounds_that_do_not_close_are_given_with_a_warning()
    {
        var bounds = new SectionBounds { Lower = 5, Upper = 7, Triangles = 100 };
        Assert.Equal(WarningCodes.WideBounds, Assert.Single(bounds.Proved().WarningsBeyond(0.05)).Code);
        Assert.Equal(WarningCodes.NotConverged, Assert.Throws<NoResultException>((bounds with { Lower = 0 }).Proved).Code);
    }

    [Fact]
    public void An_inclined_load_on_a_square_gains_nothing_past_sliding()
    {
        var bounds = LimitCapacity.Of(UniformClay, Rectangle(2, 2) with { Inclination = Deg(45) }, Rough);
        Assert.InRange(bounds.UpperBound.Kilopascals, 19.9, 20.0001);
    }

    [Fact]
    public void With_no_dilation_tan_phi_becomes_sin_phi()
    {
        var reducedFriction = double.RadiansToDegrees(Math.Atan(Math.Sin(double.DegreesToRadians(35))));
        var reduced = LimitCapacity.Of(Dry(Soil(null, reducedFriction, 10 * Math.Cos(double.DegreesToRadians(35)))), Strip(2), Rough);
        var byDavis = LimitCapacity.Of(Dry(Soil(null, 35, 10)), Strip(2), Rough with { Dilation = Deg(0) });
        Expect.Close(reduced.LowerBound.Kilopascals, byDavis.LowerBound.Kilopascals, 1e-3);
    }

    [Fact]
    public void The_gap_is_that_which_is_asked_for()
    {
        var bounds = LimitCapacity.Of(UniformClay, Strip(2), new() { Gap = 0.015 });
        Assert.InRange(bounds.Gap, 0, 0.015);
        Assert.Empty(bounds.Warnings);
    }

    [Fact]
    public void A_mechanism_wider_than_the_first_mesh_is_found()
    {
        // The crust is a beam on the clay, so strong that the footing fails within it first.
        var bounds = LimitCapacity.Of(Dry(Soil(30, 0, 5000), Soil(null, 0, 1)), Strip(0.5), Rough);
        Assert.InRange((2 + Math.PI) * 5000, bounds.LowerBound.Kilopascals, bounds.UpperBound.Kilopascals);
        Assert.InRange(bounds.Gap, 0, Rough.Gap);
    }

    [Fact]
    public void The_soil_under_the_footing_sinks_with_it_and_the_soil_beside_it_heaves()
    {
        var triangles = LimitCapacity.Of(UniformClay, Strip(2)).Mechanism.Triangles;
        MovingTriangle At(double x, double depth) =>
            triangles.First(triangle => triangle.Shape.CoordinatesOf(new(x, depth)) is { OfA: >= 0, OfB: >= 0, OfC: >= 0 });

        Expect.Close(1, At(0.1, 0.1).VelocityDown, 0.01);
        Expect.Close(-0.5, At(2, 0.2).VelocityDown, 0.3);
    }

    [Fact]
    public void What_cannot_be_bounded_says_why()
    {
        static string CodeOf(SoilProfile ground, Footing footing) =>
            Assert.Throws<NoResultException>(() => LimitCapacity.Of(ground, footing)).Code;

        var manyLayers = Enumerable.Range(0, 600).Select(i => Soil(0.05, 0, 20 + (i % 2)));
        Assert.Equal(WarningCodes.NoStrength, CodeOf(Dry(Soil(1, 30, 0), Soil(null, 0, 0)), Strip(2)));
        Assert.Equal(WarningCodes.NotApplicable, CodeOf(Dry(Soil(null, 30, 0)), Strip(2) with { Inclination = Deg(31) }));
        Assert.Equal(WarningCodes.NotConverged, CodeOf(Dry([.. manyLayers]), Strip(2)));
    }

    [Fact]
    public void Progress_rises_to_one_and_the_work_can_be_stopped()
    {
        List<double> shares = [];
        LimitCapacity.Of(UniformClay, Rectangle(2, 3), options: null, new ProgressCallback(shares.Add));
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);

        using var source = new CancellationTokenSource();
        var stopAtFirstReport = new ProgressCallback(_ => source.Cancel());
        Assert.ThrowsAny<OperationCanceledException>(() => LimitCapacity.Of(UniformClay, Strip(2), null, stopAtFirstReport, source.Token));
    }

    [Fact]
    public void Sifting_the_combinations_keeps_the_worst()
    {
        var options = new DesignOptions { BearingMethod = BearingMethod.LimitAnalysis, LimitAnalysis = new() { Gap = 0.1 } };
        var footing = Loaded(Strip(2), Load(LoadKind.Permanent, 50), Load(LoadKind.Wind, 0, horizontal: 15, moment: 20));
        var worst = FootingStability.Of(UniformClay, footing, options).Situations.Single(each => each.Name == "shortTerm").Bearing;

        var direct = BearingCapacity.Of(UniformClay, Strip(2).Under(new(50, 15, 0, 0, 20)), options);
        Expect.Close(2 * direct.ShortTerm.Kilopascals, worst.LimitValue.Value, 1e-9);
    }
}
