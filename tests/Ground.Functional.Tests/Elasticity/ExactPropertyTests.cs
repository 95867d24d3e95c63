using static Ground.Functional.Tests.Elasticity.Exact;

namespace Ground.Functional.Tests.Elasticity;

public class ExactPropertyTests
{
    private static readonly Footing Ell = Outline((0, 0), (6, 0), (6, 2), (2, 2), (2, 5), (0, 5));

    [Fact]
    public void Splitting_any_layer_changes_nothing() => Gen.Select(AnyGround, Gen.Int[0, 100], Any.Between(0.01, 0.99), Any.Between(0, 3), Any.Between(0, 1)).Always(x =>
    {
        var (ground, pick, share, r, down) = x;
        var index = pick % ground.Layers.Count;
        var layer = ground.Layers[index];
        var upper = layer with { Thickness = (layer.Thickness ?? M(5)) * share, Interface = LayerInterface.Bonded };
        var split = Solve([.. ground.Layers.Take(index), upper, layer with { Thickness = layer.Thickness - upper.Thickness }, .. ground.Layers.Skip(index + 1)]);
        var whole = Solve(ground.Layers);
        var depth = Math.Pow(down, 4) * (ground.RigidBaseDepth?.Meters ?? 50);

        // A thin incompressible layer hardly moves under the middle of a load, so its edge sets the scale.
        var scale = Math.Abs(whole.Sinking(Circle(2), 0, 0, 0)) + Math.Abs(whole.Sinking(Circle(2), 0.998, 0, 0));
        Expect.Close(whole.Stress(Circle(2), r, 0, depth), split.Stress(Circle(2), r, 0, depth), 1e-7, 1e-8);
        Expect.Close(whole.Sinking(Circle(2), r, 0, depth), split.Sinking(Circle(2), r, 0, depth), 1e-7, 1e-8 * scale);
    }, 500);

    [Fact]
    public void Two_hundred_slices_of_two_layers_are_the_two_layers()
    {
        var sliced = Solve([.. Enumerable.Repeat(Elastic(0.002, 1e4, 0.5), 100), .. Enumerable.Repeat(Elastic(20, 1, 0.5), 100)]);
        var whole = Solve(Elastic(0.2, 1e4, 0.5), Elastic(2000, 1, 0.5));
        Assert.All([0, 0.1, 0.2, 7, 1500], depth =>
        {
            Expect.Close(whole.Stress(Ell, 1, 2, depth), sliced.Stress(Ell, 1, 2, depth), 1e-7);
            Expect.Close(whole.Sinking(Ell, 1, 2, depth), sliced.Sinking(Ell, 1, 2, depth), 1e-7);
        });
    }

    [Fact]
    public void The_vertical_stress_on_a_plane_adds_up_to_the_load() => Gen.Select(Any.Ground, Any.Between(0.5, 15), Gen.Bool).Always(x =>
    {
        var (ground, depth, slips) = x;
        var solution = Solve([slips ? ground.Layers[0].Smooth() : ground.Layers[0], .. ground.Layers.Skip(1)]);

        // With r = sinh u, the trapezoidal rule is all but exact for the strip, and Simpson's weights serve the circle.
        const int Steps = 800;
        const double Step = 9.0 / Steps;
        double[] r = [.. Enumerable.Range(0, Steps + 1).Select(i => Math.Sinh(i * Step))], stress = new double[Steps + 1];
        double Total(Footing footing, Func<double, double> ring)
        {
            solution.Evaluate([new(footing, KPa(1))], r, new double[r.Length], [.. r.Select(_ => depth)], stress, []);
            return r.Select((at, i) => (i == 0 ? 1 : 2 + (2 * (i % 2))) * Step / 3 * stress[i] * ring(at) * Math.Cosh(i * Step)).Sum();
        }

        Expect.Close(2, Total(Strip(2), _ => 2), 2e-6);
        Expect.Close(Math.PI, Total(Circle(2), at => 2 * Math.PI * at), 2e-5);
    }, 12);

    [Fact]
    public void Outlines_agree_with_one_another() => Gen.Select(AnyGround, Any.Between(-1, 7), Any.Between(0, 1)).Always(x =>
    {
        var (ground, px, down) = x;
        var solution = Solve(ground.Layers);
        var depth = Math.Pow(down, 4) * (ground.RigidBaseDepth?.Meters ?? 50);
        var parts = new[] { Rectangle(6, 2) with { X = M(3), Y = M(1) }, Rectangle(2, 3) with { X = M(1), Y = M(3.5) } };
        Expect.Close(parts.Sum(part => solution.Stress(part, px, 2, depth)), solution.Stress(Ell, px, 2, depth), 1e-7, 1e-8);
        Expect.Close(solution.Stress(Rectangle(2, 1e8), px, 0, depth), solution.Stress(Strip(2), px, 0, depth), 1e-6, 1e-8);
        if (ground.RigidBaseDepth is not null)
        {
            Expect.Close(solution.Sinking(Rectangle(2, 1e8), px, 0, depth), solution.Sinking(Strip(2), px, 0, depth), 1e-6, 1e-7 * solution.Sinking(Strip(2), 0.998, 0, 0));
        }
    }, 300);

    [Fact]
    public void A_circle_is_a_polygon_of_many_sides()
    {
        const int Sides = 1000;
        var radius = Math.Sqrt(Math.Tau / Sides / Math.Sin(Math.Tau / Sides));
        var polygon = Outline([.. Enumerable.Range(0, Sides).Select(i => (radius * double.CosPi(2.0 * i / Sides), radius * double.SinPi(2.0 * i / Sides)))]);
        var solution = Solve(Elastic(0.05, 1e4, 0.3), Elastic(0.1, 1, 0.5));
        Assert.All([0.3, 0.9, 0.99, 1, 1.05, 2], r =>
        {
            Expect.Close(solution.Stress(polygon, r, 0, 0.05), solution.Stress(Circle(2), r, 0, 0.05), 1e-7, 1e-8);
            Expect.Close(solution.Sinking(polygon, r, 0, 0.05), solution.Sinking(Circle(2), r, 0, 0.05), 1e-7, 1e-10);
        });
    }

    [Fact]
    public void The_state_in_layered_ground_is_in_equilibrium_and_meets_its_interfaces()
    {
        var solution = Solve(Elastic(1, 50, 0.2), Elastic(1, 3, 0.5).Smooth(), Elastic(2, 10, 0.35));
        const double H = 1e-3, R = 1.3;
        StressState State(double r, double z) => solution.State(Circle(2), r, z);
        Assert.All([0.4, 1.5, 3], z =>
        {
            var (here, outer, inner, lower, upper) = (State(R, z), State(R + H, z), State(R - H, z), State(R, z + H), State(R, z - H));
            Assert.Equal(0, ((outer.Radial - inner.Radial + lower.Shear - upper.Shear) / (2 * H) + ((here.Radial - here.Tangential) / R)).Kilopascals, 1e-5);
            Assert.Equal(0, ((lower.Vertical - upper.Vertical + outer.Shear - inner.Shear) / (2 * H) + (here.Shear / R)).Kilopascals, 1e-5);
            Expect.Close((solution.Sinking(Circle(2), R, 0, z - H) - solution.Sinking(Circle(2), R, 0, z + H)) / (2 * H), here.VerticalStrain, 1e-4);
        });
        Expect.Close(State(R, 1 - 1e-9).Shear.Kilopascals, State(R, 1).Shear.Kilopascals, 1e-6);
        Expect.Close(State(R, 1 - 1e-9).RadialStrain, State(R, 1).RadialStrain, 1e-6);
        Assert.All([State(R, 2).Shear.Kilopascals, State(R, 0).Shear.Kilopascals, State(R, 4).TangentialStrain], value => Assert.Equal(0, value, 1e-10));
    }

    [Fact]
    public void A_points_value_does_not_depend_on_the_others_and_nothing_is_allocated()
    {
        var solution = Solve(Elastic(1, 50, 0.2), Elastic(4, 3, 0.5));
        LoadedFooting[] loads = [new(Circle(2), KPa(3)), new(Ell, KPa(2)), new(Strip(1), KPa(1))];
        var random = new Random(1);
        double[] Some(Func<double> next) => [.. Enumerable.Range(0, 60).Select(_ => next())];
        double[] x = Some(() => Math.Exp(6 * random.NextDouble()) - 2), y = Some(random.NextDouble), depth = [.. Some(() => random.Next(4)).Order()], stress = new double[60], sinking = new double[60];

        solution.Evaluate(loads, x, y, depth, stress, sinking);
        var before = GC.GetAllocatedBytesForCurrentThread();
        solution.Evaluate(loads, x, y, depth, stress, sinking);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Parallel.For(0, 60, i =>
        {
            Assert.Equal(stress[i], solution.StressAt(loads, At(x[i], y[i], depth[i])).Value);
            Assert.Equal(1000 * sinking[i], solution.DisplacementAt(loads, At(x[i], y[i], depth[i])).Value);
        });
    }

    [Fact]
    public void What_has_no_answer_is_refused()
    {
        var solution = Solve(Elastic(null, 1, 0.3));
        Expect.NoResult(WarningCodes.UnboundedSettlement, "strip", () => solution.Sinking(Strip(1), 0, 0, 0));
        Assert.Throws<ArgumentException>("footings", () => solution.Stress(Circle(1, 2), 0, 0, 3));
        Assert.Throws<ArgumentException>("footing", () => solution.State(Rectangle(1, 2), 0, 3));
        Assert.Throws<ArgumentOutOfRangeException>("depth", () => Solve(Elastic(2, 1, 0.3)).Stress(Circle(1), 0, 0, 3));
        Assert.Throws<ArgumentOutOfRangeException>(() => solution.Evaluate([], [double.NaN], [0], [0], new double[1], []));
        Expect.NoResult(WarningCodes.NotApplicable, "polygons", () => ImmediateSettlement.Of(Dry(Sand(null)), Ell, KPa(1), SettlementMethod.Steinbrenner));
    }
}
