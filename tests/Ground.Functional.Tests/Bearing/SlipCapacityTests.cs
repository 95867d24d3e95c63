namespace Ground.Functional.Tests.Bearing;

public class SlipCapacityTests
{
    private static readonly Gen<(SoilProfile Ground, Footing Footing)> Cases = Gen.Select(Any.Ground, Any.Pad, (ground, footing) =>
        (ground with { Layers = [.. ground.Layers.SkipLast(1), ground.Layers[^1] with { Thickness = null }] }, footing));

    private static Layer Soil(double? thickness, double friction, double cohesion, double weight) => new()
    {
        Thickness = thickness is { } metres ? M(metres) : null,
        Friction = Deg(friction),
        Cohesion = KPa(cohesion),
        UnitWeight = Weight(weight),
    };

    private static double Ultimate(SoilProfile ground, Footing footing, SlipSurface surface = SlipSurface.Composite, int? slices = null) =>
        SlipCapacity.Of(ground, footing, surface, new() { SlicesPerWidth = slices }).Ultimate.Kilopascals;

    [Theory]
    [InlineData(0, 5.33, 1.00, 0)]
    [InlineData(10, 8.65, 2.47, 1.25)]
    [InlineData(20, 15.2, 6.33, 5.83)]
    [InlineData(30, 29.7, 17.5, 23.8)]
    [InlineData(35, 43.8, 30.5, 49.4)]
    [InlineData(40, 67.3, 55.4, 107)]
    [Validates("Bearing capacity", "The composite slip line's factors, by an independent program")]
    public void The_factors_on_uniform_ground_are_those_of_an_independent_calculation(
        double friction, double nc, double nq, double nGamma)
    {
        // Three digits are given. A trace of cohesion keeps the frictionless soil from having no strength at all.
        Expect.Close(nc, Ultimate(Dry(Soil(null, friction, 1, 0)), Strip(2)), 5e-3);
        Expect.Close(nq, Ultimate(Dry(Soil(1, 0, 0, 1), Soil(null, friction, 1e-6, 0)), Strip(2, 1)), 5e-3);
        Expect.Close(nGamma, Ultimate(Dry(Soil(null, friction, 1e-6, 1)), Strip(2)), 5e-3, 1e-5);
    }

    [Fact]
    [Validates("Bearing capacity", "Fellenius's circle in clay")]
    public void Circles_in_clay_give_Felleniuss_factor_and_in_sand_lie_on_either_side_of_the_composite_line()
    {
        var clay = Dry(Soil(null, 0, 1, 18));
        Expect.Close(5.5202, Ultimate(clay, Strip(2), SlipSurface.BishopCircle), 1e-4);
        Expect.Close(5.5202, Ultimate(clay, Strip(2), SlipSurface.OrdinaryCircle), 1e-4);

        var sand = Dry(Soil(null, 35, 0, 18));
        Assert.True(Ultimate(sand, Strip(2), SlipSurface.OrdinaryCircle) < 0.6 * Ultimate(sand, Strip(2)));
        Assert.True(Ultimate(sand, Strip(2), SlipSurface.BishopCircle) > 1.2 * Ultimate(sand, Strip(2)));
    }

    [Fact]
    [Validates("Bearing capacity", "Imaizumi and Uchimura's eq. 1, and Rankine's thrust")]
    public void The_wedge_pushes_with_equation_1_and_the_passive_zone_with_Rankines_thrust()
    {
        const double Phi = Math.PI / 6, C = 5, Gamma = 18;
        var result = SlipCapacity.Of(Dry(Soil(null, 30, C, Gamma)), Strip(2, 1), SlipSurface.Composite);
        var h = Math.Tan((Math.PI / 4) + (Phi / 2));
        var lean = (Math.PI / 4) - (Phi / 2);
        var cohesion = C * h / Math.Cos(lean);
        var active = ((result.SectionPressure.Kilopascals + (Gamma * h / 2)) * Math.Tan(lean)) - (2 * cohesion * Math.Sin(lean));
        Expect.Close(active, result.ActiveThrust.Force.KilonewtonsPerMeter, 1e-12);

        var z = result.Line[^2].Depth.Meters;
        var passive = (3 * Gamma * (z + (z * z / 2))) + (2 * C * Math.Sqrt(3) * z);
        Expect.Close(passive, result.PassiveThrust.Force.KilonewtonsPerMeter, 1e-12);

        var wedge = result.Line.Take(2).Select(point => (Math.Round(point.X.Meters, 9), Math.Round(point.Depth.Meters, 9)));
        Assert.Equal([(-1, 0), (0, Math.Round(h, 9))], wedge);
        Expect.Close(Math.Tan(lean), z / (result.Line[^1].X - result.Line[^2].X).Meters, 1e-12);
    }

    [Fact]
    public void The_reported_forces_are_in_moment_equilibrium() => Gen.Select(Cases, Gen.Enum<SlipSurface>()).Always(sample =>
    {
        var ((ground, footing), surface) = sample;
        var result = SlipCapacity.Of(ground, footing, surface);
        double MomentOf(Func<Slice, ForcePerLength> force) =>
            result.Radius.Meters * result.Slices.Sum(slice => force(slice).KilonewtonsPerMeter);

        var driving = MomentOf(slice => slice.Driving) + result.ActiveThrust.Moment.Kilonewtons;
        var resisting = MomentOf(slice => slice.Resisting) + result.PassiveThrust.Moment.Kilonewtons;
        Expect.Close(driving, resisting, surface == SlipSurface.Composite ? 1e-6 : 5e-3);

        var neighbours = result.Slices.Zip(result.Slices.Skip(1));
        Assert.All(neighbours, pair => Assert.Equal(pair.First.Right.Meters, pair.Second.Left.Meters, 1e-6));
    }, 60);

    [Fact]
    public void Many_slices_tend_to_the_integral() =>
        Cases.Always(x => Expect.Close(Ultimate(x.Ground, x.Footing), Ultimate(x.Ground, x.Footing, slices: 100), 1e-3), 10);

    [Fact]
    public void Splitting_a_layer_changes_nothing() => Gen.Select(Cases, Gen.Int[0, 100], Any.Spread(1e-4, 0.99)).Always(sample =>
    {
        var ((ground, footing), pick, share) = sample;
        var index = pick % ground.Layers.Count;
        var layer = ground.Layers[index];
        var upper = layer with { Thickness = (layer.Thickness ?? M(9)) * share };
        var lower = layer with { Thickness = layer.Thickness - upper.Thickness };
        var split = ground with { Layers = [.. ground.Layers.Take(index), upper, lower, .. ground.Layers.Skip(index + 1)] };

        // Where the line does not apply to one, it applies to neither.
        double UltimateOrZero(SoilProfile tried) => new WarningLog().ResultOrWarning<double?>(() => Ultimate(tried, footing)) ?? 0;
        Expect.Close(UltimateOrZero(ground), UltimateOrZero(split), 1e-4);
    }, 1000);

    [Fact]
    public void A_layer_of_vanishing_thickness_changes_nothing_wherever_it_is()
    {
        var depths = Gen.OneOf(Gen.Const(0.0), Any.Between(0.1, 6));
        Gen.Select(Any.Layer, Any.Layer, depths).Always(sample =>
        {
            var (first, second, depth) = sample;
            var soil = first with { Thickness = null };
            var seam = second with { Thickness = M(1e-8) };
            var withSeam = depth == 0 ? Dry(seam, soil) : Dry(soil with { Thickness = M(depth) }, seam, soil);
            Expect.Close(Ultimate(Dry(soil), Strip(2)), Ultimate(withSeam, Strip(2)), 2e-3);
        });
    }

    [Fact]
    public void A_very_thick_top_layer_gives_its_own_capacity() => Gen.Select(Any.Layer, Any.Layer).Always(sample =>
    {
        var (top, below) = sample;
        var alone = Dry(top with { Thickness = null });
        var layered = Dry(top with { Thickness = M(90) }, below with { Thickness = null });
        Expect.Close(Ultimate(alone, Strip(2, 1)), Ultimate(layered, Strip(2, 1)), 1e-6);
    });

    [Fact]
    public void The_search_finds_a_thin_weak_layer_that_a_fine_scan_finds()
    {
        static IEnumerable<Layer> Slivers(Layer layer, int count) =>
            Enumerable.Repeat(layer with { Thickness = layer.Thickness / count }, count);

        Gen.Select(Any.Between(2, 9), Any.Spread(0.01, 0.5), Any.Between(30, 42)).Always(sample =>
        {
            var (cover, thickness, friction) = sample;
            var sand = Soil(cover, friction, 0, 18);
            var seam = Soil(thickness, 0, 3, 15);
            var deepSand = Soil(null, friction, 0, 18);

            // Cutting the ground into slivers makes the search try an arc to the bottom of each.
            var scanned = Dry([.. Slivers(sand, 80), .. Slivers(seam, 20), .. Slivers(sand, 80), deepSand]);
            Expect.Close(Ultimate(scanned, Strip(2)), Ultimate(Dry(sand, seam, deepSand), Strip(2)), 1e-4);
        }, 25);
    }

    [Fact]
    public void Water_and_shape_act_on_the_terms()
    {
        var sand = Soil(null, 30, 0, 18);
        Expect.Close(Ultimate(Dry(sand), Strip(2)) * (18 - 9.81) / 18, Ultimate(Wet(0, sand), Strip(2)), 1e-8);
        Expect.Close(0.6 * Ultimate(Dry(sand), Strip(2)), Ultimate(Dry(sand), Circle(2)), 1e-8);
        Expect.Close(1.1 * Ultimate(Dry(Clay(null)), Strip(2)), Ultimate(Dry(Clay(null)), Rectangle(4, 2)), 1e-8);
    }

    [Fact]
    public void There_is_no_result_where_no_line_fits_or_nothing_has_strength()
    {
        Expect.NoResult(WarningCodes.NoSlipSurface, "rigid base", () => Ultimate(Dry(Clay(1.05)), Strip(2)));
        Expect.NoResult(WarningCodes.NoSlipSurface, "rigid base", () => Ultimate(Dry(Clay(0.5)), Strip(2)));
        Expect.NoResult(WarningCodes.NoStrength, "friction or cohesion", () => Ultimate(Dry(Soil(null, 0, 0, 18)), Strip(2, 1)));
        Expect.NoResult(WarningCodes.NoStrength, "no strength", () => Ultimate(Dry(Soil(9, 0, 0, 18), Sand(null)), Strip(2)));
    }
}
