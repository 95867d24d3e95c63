using static Ground.Functional.Tests.Elasticity.ExactFixtures;

namespace Ground.Functional.Tests.Elasticity;

/// <summary>What must hold of the exact solution in any ground, whatever its values are.</summary>
public class ExactPropertyTests
{
    private static readonly Footing LShape = PolygonThrough((0, 0), (6, 0), (6, 2), (2, 2), (2, 5), (0, 5));

    [Fact]
    public void Splitting_any_layer_changes_nothing()
    {
        var cases = Gen.Select(AnyGround, Gen.Int[0, 100], Any.Between(0.01, 0.99), Any.Between(0, 3), Any.Between(0, 1));
        cases.Always(each =>
        {
            var (ground, pick, upperShare, r, depthShare) = each;
            var whole = Solve(ground.Layers);
            var split = Solve(SplitLayer(ground.Layers, pick % ground.Layers.Count, upperShare));
            var depth = MostlyShallowDepth(ground, depthShare);
            var circle = Circle(2);

            // A thin incompressible layer hardly moves under the middle of a load, so its edge sets the scale.
            var scale = Math.Abs(whole.Displacement(circle, 0, 0, 0)) + Math.Abs(whole.Displacement(circle, 0.998, 0, 0));
            Expect.Close(whole.Stress(circle, r, 0, depth), split.Stress(circle, r, 0, depth), 1e-7, 1e-8);
            Expect.Close(whole.Displacement(circle, r, 0, depth), split.Displacement(circle, r, 0, depth), 1e-7, 1e-8 * scale);
        }, 500);
    }

    [Fact]
    public void Two_hundred_slices_of_two_layers_are_the_two_layers()
    {
        var sliced = Solve([.. Enumerable.Repeat(Elastic(0.002, 1e4, 0.5), 100), .. Enumerable.Repeat(Elastic(20, 1, 0.5), 100)]);
        var whole = Solve(Elastic(0.2, 1e4, 0.5), Elastic(2000, 1, 0.5));
        Assert.All([0, 0.1, 0.2, 7, 1500], depth =>
        {
            Expect.Close(whole.Stress(LShape, 1, 2, depth), sliced.Stress(LShape, 1, 2, depth), 1e-7);
            Expect.Close(whole.Displacement(LShape, 1, 2, depth), sliced.Displacement(LShape, 1, 2, depth), 1e-7);
        });
    }

    [Fact]
    public void The_vertical_stress_on_a_plane_adds_up_to_the_load() => Gen.Select(Any.Ground, Any.Between(0.5, 15), Gen.Bool).Always(x =>
    {
        var (ground, depth, slips) = x;
        var top = slips ? ground.Layers[0].Smooth() : ground.Layers[0];
        var solution = Solve([top, .. ground.Layers.Skip(1)]);

        Expect.Close(2, ForceOnPlane(solution, Strip(2), depth, lengthAt: _ => 2), 2e-6);
        Expect.Close(Math.PI, ForceOnPlane(solution, Circle(2), depth, lengthAt: r => 2 * Math.PI * r), 2e-5);
    }, 12);

    [Fact]
    public void Outlines_agree_with_one_another() => Gen.Select(AnyGround, Any.Between(-1, 7), Any.Between(0, 1)).Always(each =>
    {
        var (ground, x, depthShare) = each;
        var solution = Solve(ground.Layers);
        var depth = MostlyShallowDepth(ground, depthShare);

        Footing[] legs = [Rectangle(6, 2) with { X = M(3), Y = M(1) }, Rectangle(2, 3) with { X = M(1), Y = M(3.5) }];
        Expect.Close(legs.Sum(leg => solution.Stress(leg, x, 2, depth)), solution.Stress(LShape, x, 2, depth), 1e-7, 1e-8);

        var longRectangle = Rectangle(2, 1e8);
        var strip = Strip(2);
        Expect.Close(solution.Stress(longRectangle, x, 0, depth), solution.Stress(strip, x, 0, depth), 1e-6, 1e-8);
        if (ground.RigidBaseDepth is not null)
        {
            var atEdge = solution.Displacement(strip, 0.998, 0, 0);
            Expect.Close(solution.Displacement(longRectangle, x, 0, depth), solution.Displacement(strip, x, 0, depth), 1e-6, 1e-7 * atEdge);
        }
    }, 300);

    [Fact]
    public void A_circle_is_a_polygon_of_many_sides()
    {
        // The polygon has the circle's area.
        const int Sides = 1000;
        var radius = Math.Sqrt(Math.Tau / Sides / Math.Sin(Math.Tau / Sides));
        (double X, double Y) Corner(int i) => (radius * double.CosPi(2.0 * i / Sides), radius * double.SinPi(2.0 * i / Sides));
        var polygon = PolygonThrough([.. Enumerable.Range(0, Sides).Select(Corner)]);

        var solution = Solve(Elastic(0.05, 1e4, 0.3), Elastic(0.1, 1, 0.5));
        Assert.All([0.3, 0.9, 0.99, 1, 1.05, 2], r =>
        {
            Expect.Close(solution.Stress(polygon, r, 0, 0.05), solution.Stress(Circle(2), r, 0, 0.05), 1e-7, 1e-8);
            Expect.Close(solution.Displacement(polygon, r, 0, 0.05), solution.Displacement(Circle(2), r, 0, 0.05), 1e-7, 1e-10);
        });
    }

    [Fact]
    public void The_state_in_layered_ground_is_in_equilibrium_and_meets_its_interfaces()
    {
        const double R = 1.3;
        const double H = 1e-3;
        var solution = Solve(Elastic(1, 50, 0.2), Elastic(1, 3, 0.5).Smooth(), Elastic(2, 10, 0.35));
        StressState State(double r, double z) => solution.State(Circle(2), r, z);

        // The equations of equilibrium in axial symmetry, and εz = −∂w/∂z, by central differences of step H.
        Assert.All([0.4, 1.5, 3], z =>
        {
            var here = State(R, z);
            var outer = State(R + H, z);
            var inner = State(R - H, z);
            var lower = State(R, z + H);
            var upper = State(R, z - H);
            var radial = ((outer.Radial - inner.Radial + lower.Shear - upper.Shear) / (2 * H)) + ((here.Radial - here.Tangential) / R);
            var vertical = ((lower.Vertical - upper.Vertical + outer.Shear - inner.Shear) / (2 * H)) + (here.Shear / R);
            Assert.Equal(0, radial.Kilopascals, 1e-5);
            Assert.Equal(0, vertical.Kilopascals, 1e-5);

            var shortening = solution.Displacement(Circle(2), R, 0, z - H) - solution.Displacement(Circle(2), R, 0, z + H);
            Expect.Close(shortening / (2 * H), here.VerticalStrain, 1e-4);
        });

        // The bonded interface.
        Expect.Close(State(R, 1 - 1e-9).Shear.Kilopascals, State(R, 1).Shear.Kilopascals, 1e-6);
        Expect.Close(State(R, 1 - 1e-9).RadialStrain, State(R, 1).RadialStrain, 1e-6);

        // The smooth interface, the surface and the rigid base.
        Assert.Equal(0, State(R, 2).Shear.Kilopascals, 1e-10);
        Assert.Equal(0, State(R, 0).Shear.Kilopascals, 1e-10);
        Assert.Equal(0, State(R, 4).TangentialStrain, 1e-10);
    }

    [Fact]
    public void A_points_value_does_not_depend_on_the_others_and_nothing_is_allocated()
    {
        const int Points = 60;
        var solution = Solve(Elastic(1, 50, 0.2), Elastic(4, 3, 0.5));
        LoadedFooting[] loads = [new(Circle(2), KPa(3)), new(LShape, KPa(2)), new(Strip(1), KPa(1))];

        var random = new Random(1);
        double[] Some(Func<double> next) => [.. Enumerable.Range(0, Points).Select(_ => next())];
        var x = Some(() => Math.Exp(6 * random.NextDouble()) - 2);
        var y = Some(random.NextDouble);
        var depth = Some(() => random.Next(4));
        Array.Sort(depth);
        var stress = new double[Points];
        var displacement = new double[Points];

        // The first call builds the filters and this thread's working memory.
        solution.Evaluate(loads, x, y, depth, stress, displacement);
        var before = GC.GetAllocatedBytesForCurrentThread();
        solution.Evaluate(loads, x, y, depth, stress, displacement);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        Parallel.For(0, Points, i =>
        {
            var point = At(x[i], y[i], depth[i]);
            Assert.Equal(stress[i], solution.StressAt(loads, point).Kilopascals);
            Assert.Equal(Metric.MillimetresPerMetre * displacement[i], solution.DisplacementAt(loads, point).Millimeters);
        });
    }

    [Fact]
    public void What_has_no_answer_is_refused()
    {
        var solution = Solve(Elastic(null, 1, 0.3));
        Expect.NoResult(WarningCodes.UnboundedSettlement, "strip", () => solution.Displacement(Strip(1), 0, 0, 0));
        Assert.Throws<ArgumentException>("footings", () => solution.Stress(Circle(1, 2), 0, 0, 3));
        Assert.Throws<ArgumentException>("footing", () => solution.State(Rectangle(1, 2), 0, 3));
        Assert.Throws<ArgumentOutOfRangeException>("depth", () => Solve(Elastic(2, 1, 0.3)).Stress(Circle(1), 0, 0, 3));
        Assert.Throws<ArgumentOutOfRangeException>(() => solution.Evaluate([], [double.NaN], [0], [0], new double[1], []));
        Expect.NoResult(WarningCodes.NotApplicable, "polygons", () =>
            ImmediateSettlement.Of(Dry(Sand(null)), LShape, KPa(1), SettlementMethod.Steinbrenner));
    }

    /// <summary>Spreads a share from 0 to 1 over the ground's depth, most densely near the surface.</summary>
    private static double MostlyShallowDepth(SoilProfile ground, double share) =>
        Math.Pow(share, 4) * (ground.RigidBaseDepth?.Meters ?? 50);

    /// <summary>Cuts one layer into two that are bonded. A half-space is cut within its top 5 m.</summary>
    private static ValueList<Layer> SplitLayer(ValueList<Layer> layers, int index, double upperShare)
    {
        var layer = layers[index];
        var upper = layer with { Thickness = (layer.Thickness ?? M(5)) * upperShare, Interface = LayerInterface.Bonded };
        var lower = layer with { Thickness = layer.Thickness - upper.Thickness };
        return [.. layers.Take(index), upper, lower, .. layers.Skip(index + 1)];
    }

    /// <summary>
    /// The integral over r of the stress times the length of the plane at that distance. It is by Simpson's rule in u, where r = sinh u.
    /// </summary>
    private static double ForceOnPlane(ExactSolution solution, Footing footing, double depth, Func<double, double> lengthAt)
    {
        const int Steps = 800;
        const double Step = 9.0 / Steps;
        double[] r = [.. Enumerable.Range(0, Steps + 1).Select(i => Math.Sinh(i * Step))];
        var stress = new double[r.Length];
        solution.Evaluate([new(footing, KPa(1))], r, new double[r.Length], [.. r.Select(_ => depth)], stress, []);

        var force = 0.0;
        for (var i = 0; i <= Steps; i++)
        {
            var simpsonWeight = i == 0 ? 1 : 2 + (2 * (i % 2));
            force += simpsonWeight * Step / 3 * stress[i] * lengthAt(r[i]) * Math.Cosh(i * Step);
        }

        return force;
    }
}
