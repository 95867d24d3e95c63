using Ground.Functional.Kernels;
using static Ground.Functional.Tests.Elasticity.ExactFixtures;

namespace Ground.Functional.Tests.Elasticity;

/// <summary>The exact solution against published tables and closed forms.</summary>
public class PublishedValueTests
{
    /// <summary>Times the depth of an interface, this gives a point in the upper layer.</summary>
    private const double JustAbove = 1 - 1e-9;

    private static readonly ExactSolution HalfSpace = Solve(Elastic(null, 1, 0.3));

    [Fact]
    [Validates("Elastic layers", "Jones's three-layer table")]
    public void Joness_three_layer_table()
    {
        var solution = Solve(Elastic(1, 40, 0.5), Elastic(1, 2, 0.5), Elastic(null, 1, 0.5));
        var first = solution.State(Circle(1.6), 0, JustAbove);
        var second = solution.State(Circle(1.6), 0, 2 * JustAbove);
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
    public void Burmisters_two_layers(double ratio, double factor)
    {
        var solution = Solve(Elastic(1, ratio, 0.5), Elastic(null, 1, 0.5));
        var halfOfLastDigit = factor > 10 ? 5e-3 : 5e-5;
        Expect.Close(factor, solution.Displacement(Circle(2), 0, 0, 0), 0, halfOfLastDigit);
    }

    [Fact]
    [Validates("Elastic layers", "The corner formulas for a rectangle")]
    public void A_rectangle_on_homogeneous_ground_is_the_sum_of_four_corners()
    {
        var cases = Gen.Select(Any.Spread(0.01, 1000), Any.Between(-1.5, 1.5), Any.Spread(1e-6, 1e4), Gen.Int[0, 3]);
        cases.Always(each =>
        {
            // Every fourth point is on an edge, and as many are at the surface.
            var (length, share, depth, kind) = each;
            var x = kind == 0 ? 1 : 2 * share;
            var y = length * share / 3;
            var z = kind == 1 ? 0 : depth;

            var stress = SumOfCorners(length, x, y, (a, b) => RectangleKernels.Stress(b / a, z / a));
            var displacement = SumOfCorners(length, x, y, (a, b) => 2 * a * RectangleKernels.K(b / a, z / a, 0.3));
            Expect.Close(stress, HalfSpace.Stress(Rectangle(2, length), x, y, z), 1e-7, 1e-8);
            Expect.Close(displacement, HalfSpace.Displacement(Rectangle(2, length), x, y, z), 1e-7);
        });
    }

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
        double Integrand(double t)
        {
            var root = Math.Sqrt(1 - Math.Pow(k * Math.Sin(t), 2));
            return r <= 1 ? root : k * Math.Pow(Math.Cos(t), 2) / root;
        }

        var displacement = 4 * 0.91 / Math.PI * Expect.Integral(Integrand, 0, Math.PI / 2, 50_000);
        Expect.Close(displacement, HalfSpace.Displacement(Circle(2), 0, r, 0), 1e-7);

        var stress = r switch
        {
            < 1 => 1,
            1 => 0.5,
            _ => 0,
        };
        Expect.Close(stress, HalfSpace.Stress(Circle(2), r, 0, 0), 0, 1e-8);
    }

    [Theory]
    [InlineData(0, 0.7)]
    [InlineData(1, 0.2)]
    [InlineData(-2.5, 1.5)]
    [Validates("Elastic layers", "Flamant's strip")]
    public void The_state_under_a_strip_is_Flamants(double x, double z)
    {
        // The angles from the vertical to the two edges, and the angle that the strip subtends.
        var near = Math.Atan2(Math.Abs(x) - 1, z);
        var far = Math.Atan2(Math.Abs(x) + 1, z);
        var alpha = far - near;
        var sum = far + near;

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
        const double R = 3;
        const double Z = 4;
        const double Distance = 5;
        const double ForceOver2Pi = 1e-6 / 2;
        const double OneLessTwoNu = 0.4;
        var shear = 3 * R * Z * Z / Math.Pow(Distance, 5);
        var radial = (3 * R * R * Z / Math.Pow(Distance, 5)) - (OneLessTwoNu / (Distance * (Distance + Z)));
        var tangential = OneLessTwoNu * ((1 / (Distance * (Distance + Z))) - (Z / Math.Pow(Distance, 3)));

        var state = HalfSpace.State(Circle(0.002), R, Z);
        Expect.Close(ForceOver2Pi * shear, state.Shear.Kilopascals, 1e-5);
        Expect.Close(ForceOver2Pi * radial, state.Radial.Kilopascals, 1e-5);
        Expect.Close(ForceOver2Pi * tangential, state.Tangential.Kilopascals, 1e-4);
    }

    /// <summary>
    /// Superposes the four rectangles a × b that meet at (x, y) and make up one of 2 × length. The value at a corner is a quarter of
    /// that under the centre of a rectangle with the half-sides a and b.
    /// </summary>
    private static double SumOfCorners(double length, double x, double y, Func<double, double, double> underCentre)
    {
        double Corner(double a, double b) => a * b == 0 ? 0 : Math.Sign(a * b) * underCentre(Math.Abs(a), Math.Abs(b)) / 4;

        double[] widths = [1 + x, 1 - x];
        double[] lengths = [(length / 2) + y, (length / 2) - y];
        return widths.Sum(a => lengths.Sum(b => Corner(a, b)));
    }
}
