namespace Ground.Functional.Tests.Bearing;

public class WeakGroundTests
{
    /// <summary>The composite line's own Nc on uniform clay.</summary>
    private const double LineFactor = 5.333;

    private static readonly Gen<Layer> Soils = Gen.Select(Any.Layer, Gen.OneOf(Gen.Const(0.0), Any.Spread(0.5, 5)), (layer, gradient) =>
        layer.Friction is null ? layer with { CohesionGradient = Weight(gradient) } : layer);

    private static readonly Gen<SoilProfile> Grounds = Gen.Select(Soils.Array[1, 4], Any.Between(0, 6), (layers, waterTable) =>
        Wet(waterTable, [.. layers[..^1], layers[^1] with { Thickness = null }]));

    /// <summary>Strips with rigorous lower and upper bounds, in kPa, from an independent finite-element limit analysis.</summary>
    private static readonly Dictionary<string, (SoilProfile Ground, Footing Footing, double Lower, double Upper)> Bracketed = new()
    {
        ["soft clay on sand"] = (Dry(Soil(2.9, 16, c: 11), Soil(null, 19, phi: 34)), Strip(8.1), 61.52, 63.12),
        ["loose sand on dense"] = (Dry(Soil(1.4, 17, phi: 27), Soil(null, 20, phi: 38)), Strip(2, 0.5), 446.72, 508.74),
        ["a soft seam"] = (Dry(Soil(1.1, 18, c: 80), Soil(0.4, 16, c: 13), Soil(null, 18, c: 80)), Strip(3), 239.09, 258.98),
        ["clay between sands"] = (
            Dry(Soil(2, 18, phi: 32), Soil(1.6, 16, c: 20), Soil(1, 19, phi: 35), Soil(null, 17, c: 18, phi: 15)), Strip(4, 1), 158.3, 164),
        ["sand on clay"] = (Dry(Soil(3.4, 18, phi: 31), Soil(null, 16, c: 16)), Strip(2, 1), 265.17, 272.69),
        ["dense sand on clay"] = (Dry(Soil(3.6, 19, phi: 36), Soil(null, 16, c: 20)), Strip(2, 1), 382.54, 396.17),
        ["stiff clay on soft"] = (Dry(Soil(1.5, 18, c: 114), Soil(null, 16, c: 25)), Strip(3), 268.94, 275.02),
        ["dense sand on loose"] = (Dry(Soil(1.6, 19, phi: 42), Soil(null, 17, phi: 29)), Strip(2, 0.5), 915.2, 960.16),
    };

    private static Layer Soil(double? thickness, double weight, double c = 0, double phi = 0, double gradient = 0) => new()
    {
        Thickness = thickness is { } metres ? M(metres) : null,
        UnitWeight = Weight(weight),
        Cohesion = KPa(c),
        CohesionGradient = Weight(gradient),
        Friction = Deg(phi),
    };

    private static double Ultimate(SoilProfile ground, Footing footing, SlipSurface surface = SlipSurface.Composite) =>
        SlipCapacity.Of(ground, footing, surface).Ultimate.Kilopascals;

    [Theory]
    [InlineData("soft clay on sand")]
    [InlineData("loose sand on dense")]
    [InlineData("a soft seam")]
    [InlineData("clay between sands")]
    [Validates("Bearing capacity", "The slip line on weak ground over strong, against limit analysis")]
    public void Weak_ground_on_strong_carries_no_more_than_its_upper_bound(string name)
    {
        var (ground, footing, lower, upper) = Bracketed[name];
        Assert.InRange(Ultimate(ground, footing), 0.75 * lower, upper);
    }

    [Theory]
    [InlineData("sand on clay")]
    [InlineData("dense sand on clay")]
    [InlineData("stiff clay on soft")]
    [InlineData("dense sand on loose")]
    public void Strong_ground_on_weak_is_left_to_the_papers_line(string name)
    {
        var (ground, footing, lower, upper) = Bracketed[name];
        var capacity = SlipCapacity.Of(ground, footing, SlipSurface.Composite);
        Assert.Null(capacity.WeakGround);
        Assert.InRange(capacity.Ultimate.Kilopascals, 0.5 * lower, 1.3 * upper);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(10)]
    [InlineData(100)]
    [Validates("Bearing capacity", "Prandtl's squeezing of thin clay between rough plates")]
    public void Thin_clay_on_strong_ground_is_squeezed(double widthOverThickness) => Assert.All(Enum.GetValues<SlipSurface>(), surface =>
    {
        // Prandtl's π/2 + B/2h, with the 1 + π/2 that the clay beside the footing adds.
        var expected = 10 * (1 + Math.PI + (widthOverThickness / 2));
        var ground = Dry(Soil(10 / widthOverThickness, 16, c: 10), Soil(null, 20, c: 2000));
        Assert.InRange(Ultimate(ground, Strip(10), surface), 0.88 * expected, expected);
    });

    [Fact]
    [Validates("Bearing capacity", "Davis and Booker's clay, by the slip line")]
    public void Clay_that_gains_strength_with_depth_fails_near_its_top()
    {
        Assert.InRange(Ultimate(Dry(Soil(null, 16, c: 12, gradient: 1)), Strip(10)), 0.9 * 77.2, 77.2);

        // With no cohesion at the top, the exact values are kB/4 under a strip and kD/6 under a circle.
        var fromNothing = Dry(Soil(null, 16, gradient: 2));
        Expect.Close(2 * 12 / 4.0, Ultimate(fromNothing, Strip(12)), 2e-3);
        Expect.Close(2 * 12 / 6.0, Ultimate(fromNothing, Circle(12)), 2e-3);
    }

    [Fact]
    public void A_rigid_base_adds_nothing_until_the_clay_is_thin() =>
        Expect.Close(LineFactor * 25, Ultimate(Dry(Soil(1.25, 16, c: 25)), Strip(2)), 1e-3);

    [Fact]
    public void Thin_clay_under_an_inclined_load_carries_no_more_than_it_holds_in_sliding()
    {
        var ground = Dry(Soil(0.05, 16, c: 10), Soil(null, 20, c: 2000));
        Assert.True(Ultimate(ground, Strip(10) with { Inclination = Deg(5) }) <= 10 / Math.Tan(double.DegreesToRadians(5)));
    }

    [Fact]
    public void A_seam_with_no_strength_has_no_slip_line()
    {
        var ground = Dry(Soil(1, 18, c: 50), Soil(0.1, 18), Soil(null, 18, c: 50));
        Expect.NoResult(WarningCodes.NotApplicable, "layer 2", () => Ultimate(ground, Strip(2)));
    }

    [Fact]
    public void Stronger_ground_below_clay_never_takes_away_and_adds_no_more_than_squeezing() =>
        Gen.Select(Any.Spread(0.02, 4), Any.Between(5, 40), Any.Spread(1, 30), Any.Between(0, 35)).Always(sample =>
        {
            var (thickness, cohesion, ratio, friction) = sample;
            var ground = Dry(Soil(thickness, 16, cohesion), Soil(null, 19, ratio * cohesion, friction));
            var squeezed = 1 + Math.PI + (2 / thickness / 2);
            Assert.InRange(Ultimate(ground, Strip(2)) / cohesion, 0.999 * LineFactor, 1.001 * Math.Max(LineFactor, squeezed));
        });

    [Fact]
    public void The_capacity_is_continuous_as_two_layers_become_alike() => Gen.Select(Any.Layer, Any.Pad).Always(sample =>
    {
        var (upper, footing) = sample;
        var same = upper with { Thickness = null };
        var stronger = same with { Cohesion = 1.001 * same.Cohesion, Friction = 1.0001 * same.Friction };
        var rising = same with { CohesionGradient = Weight(1e-4) };
        Assert.All([stronger, rising], lower => Expect.Close(Ultimate(Dry(same), footing), Ultimate(Dry(upper, lower), footing), 5e-3));
    }, 100);

    [Fact]
    public void Splitting_a_layer_whose_cohesion_rises_changes_nothing() =>
        Gen.Select(Grounds, Any.Pad, Any.Between(0.01, 0.99)).Always(sample =>
        {
            var (ground, footing, share) = sample;
            var layer = ground.Layers[0];
            var upper = layer with { Thickness = (layer.Thickness ?? M(9)) * share };
            var cut = upper.Thickness.Value;
            var lower = layer with { Thickness = layer.Thickness - cut, Cohesion = layer.CohesionBelowTop(cut.Meters) };
            var split = ground with { Layers = [upper, lower, .. ground.Layers.Skip(1)] };
            Expect.Close(Ultimate(ground, footing), Ultimate(split, footing), 1e-3);
        });

    [Fact]
    public void The_result_is_the_greater_of_its_two_values_and_below_the_full_lines() => Gen.Select(Grounds, Any.Pad).Always(sample =>
    {
        var (ground, footing) = sample;
        var bearing = new BearingGround(SoilColumn.Under(ground, footing), footing);
        var full = CriticalLine.Of(bearing, new(bearing), SlipSurface.Composite, slicesPerWidth: null).Capacity;
        if (new WarningLog().ResultOrWarning(() => SlipCapacity.Of(ground, footing, SlipSurface.Composite)) is not { } capacity)
        {
            Assert.True(full > 2 * PunchingCapacity.Of(bearing, BearingFormula.Caquot).Ultimate.Kilopascals);
            return;
        }

        var expected = capacity.WeakGround is { } weak ? Math.Max(weak.BySlipLine.Kilopascals, weak.BySqueezing.Kilopascals) : full;
        Expect.Close(expected, capacity.Ultimate.Kilopascals, 1e-12);
        Assert.True(expected <= full);
    });
}
