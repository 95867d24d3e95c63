using Ground.Functional.Kernels;
using static Ground.Functional.Tests.Elasticity.Exact;

namespace Ground.Functional.Tests.Elasticity;

public class PublishedValueTests
{
    private const double JustAbove = 1 - 1e-9;

    private static readonly ExactSolution HalfSpace = Solve(Elastic(null, 1, 0.3));

    [Fact]
    [Validates("Elastic layers", "Jones's three-layer table")]
    public void Joness_three_layer_table()
    {
        var solution = Solve(Elastic(1, 40, 0.5), Elastic(1, 2, 0.5), Elastic(null, 1, 0.5));
        var (first, second) = (solution.State(Circle(1.6), 0, JustAbove), solution.State(Circle(1.6), 0, 2 * JustAbove));
        Expect.Close(0.12173, first.Vertical.Kilopascals, 0, 2e-5);
        Expect.Close(0.05938, second.Vertical.Kilopascals, 0, 2e-5);
        Expect.Close(1.97428, first.Vertical.Kilopascals - first.Radial.Kilopascals, 2e-5);
        Expect.Close(0.09268, second.Vertical.Kilopascals - second.Radial.Kilopascals, 0, 2e-5);
    }

    [Fact]
    [Validates("Elastic layers", "BISAR's strains in a pavement, × 1e-6")]
    public void Bisars_pavement()
    {
        var solution = Solve(Elastic(0.26, 5e6, 0.35), Elastic(0.5, 2e5, 0.4), Elastic(null, 5e4, 0.45));
        StressState State(double depth) => solution.StateAt(new(Circle(0.3016), KPa(700)), At(0, 0, depth));
        Expect.Close(-100.5, 1e6 * State(0.26 * JustAbove).RadialStrain, 0, 0.1);
        Expect.Close(251.7, 1e6 * State(0.26).VerticalStrain, 0, 0.1);
        Expect.Close(185, 1e6 * State(0.76).VerticalStrain, 0, 0.5);
    }

    [Theory]
    [InlineData(100, 0.3526)]
    [InlineData(10, 0.7297)]
    [InlineData(2, 1.1844)]
    [InlineData(0.5, 2.0123)]
    [InlineData(0.1, 5.6561)]
    [InlineData(0.01, 45.88)]
    [Validates("Elastic layers", "Burmister's two layers, by an independent program")]
    public void Burmisters_two_layers(double ratio, double factor) =>
        Expect.Close(factor, Solve(Elastic(1, ratio, 0.5), Elastic(null, 1, 0.5)).Sinking(Circle(2), 0, 0, 0), 0, factor > 10 ? 5e-3 : 5e-5);

    [Fact]
    [Validates("Elastic layers", "The corner formulas for a rectangle")]
    public void A_rectangle_on_homogeneous_ground_is_the_sum_of_four_corners() => Gen.Select(Any.Spread(0.01, 1000), Any.Between(-1.5, 1.5), Any.Spread(1e-6, 1e4), Gen.Int[0, 3]).Always(x =>
    {
        // Every fourth point is on an edge, and as many are at the surface.
        var (length, share, depth, kind) = x;
        var (px, py, z) = (kind == 0 ? 1 : 2 * share, length * share / 3, kind == 1 ? 0 : depth);
        double Corners(Func<double, double, double> centre) => new[] { 1 + px, 1 - px }.Sum(a => new[] { (length / 2) + py, (length / 2) - py }.Sum(b =>
            a * b == 0 ? 0 : Math.Sign(a * b) * centre(Math.Abs(a), Math.Abs(b)) / 4));

        Expect.Close(Corners((a, b) => RectangleKernels.Stress(b / a, z / a)), HalfSpace.Stress(Rectangle(2, length), px, py, z), 1e-7, 1e-8);
        Expect.Close(Corners((a, b) => 2 * a * RectangleKernels.K(b / a, z / a, 0.3)), HalfSpace.Sinking(Rectangle(2, length), px, py, z), 1e-7);
    });

    [Theory]
    [InlineData(0.5)]
    [InlineData(1 - 1e-7)]
    [InlineData(1)]
    [InlineData(1 + 1e-7)]
    [InlineData(1.01)]
    [InlineData(300)]
    [Validates("Elastic layers", "The elliptic integrals beside a circle")]
    public void The_surface_beside_a_circle_follows_the_elliptic_integrals(double r)
    {
        var k = Math.Min(r, 1 / r);
        var expected = 4 * 0.91 / Math.PI * Expect.Integral(t => Math.Sqrt(1 - Math.Pow(k * Math.Sin(t), 2)) is var root && r <= 1 ? root : k * Math.Pow(Math.Cos(t), 2) / root, 0, Math.PI / 2, 50_000);
        Expect.Close(expected, HalfSpace.Sinking(Circle(2), 0, r, 0), 1e-7);
        Expect.Close(r < 1 ? 1 : r == 1 ? 0.5 : 0, HalfSpace.Stress(Circle(2), r, 0, 0), 0, 1e-8);
    }

    [Theory]
    [InlineData(0, 0.7)]
    [InlineData(1, 0.2)]
    [InlineData(-2.5, 1.5)]
    [Validates("Elastic layers", "Flamant's strip")]
    public void The_state_under_a_strip_is_Flamants(double x, double z)
    {
        var (near, far) = (Math.Atan2(Math.Abs(x) - 1, z), Math.Atan2(Math.Abs(x) + 1, z));
        var (alpha, sum) = (far - near, far + near);
        var state = HalfSpace.State(Strip(2), x, z);
        Expect.Close((alpha + (Math.Sin(alpha) * Math.Cos(sum))) / Math.PI, state.Vertical.Kilopascals, 1e-7);
        Expect.Close((alpha - (Math.Sin(alpha) * Math.Cos(sum))) / Math.PI, state.Radial.Kilopascals, 1e-7);
        Expect.Close(0.3 * 2 * alpha / Math.PI, state.Tangential.Kilopascals, 1e-7);
        Expect.Close(Math.Sin(alpha) * Math.Sin(sum) / Math.PI, state.Shear.Kilopascals, 1e-7, 1e-9);
    }

    [Fact]
    [Validates("Elastic layers", "Boussinesq's point load")]
    public void The_state_far_from_a_small_circle_is_Boussinesqs()
    {
        const double R = 3, Z = 4, Distance = 5, Load = 1e-6 / 2;
        var state = HalfSpace.State(Circle(0.002), R, Z);
        Expect.Close(Load * 3 * R * Z * Z / Math.Pow(Distance, 5), state.Shear.Kilopascals, 1e-5);
        Expect.Close(Load * ((3 * R * R * Z / Math.Pow(Distance, 5)) - (0.4 / (Distance * (Distance + Z)))), state.Radial.Kilopascals, 1e-5);
        Expect.Close(Load * 0.4 * ((1 / (Distance * (Distance + Z))) - (Z / Math.Pow(Distance, 3))), state.Tangential.Kilopascals, 1e-4);
    }
}
