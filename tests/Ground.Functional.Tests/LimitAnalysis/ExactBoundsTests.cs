using static Ground.Functional.Tests.BoundTesting;

namespace Ground.Functional.Tests;

/// <summary>Exact solutions of plasticity lie between the bounds.</summary>
[Trait("Category", "Refines")]
public class ExactBoundsTests
{
    private const string Topic = "Limit analysis: a lower and an upper bound on each";

    [Theory]
    [InlineData(0, 5.1416)]
    [InlineData(30, 30.140)]
    [Validates(Topic, "Prandtl's Nc")]
    public void Prandtls_factor(double friction, double nc) =>
        AssertBrackets(nc, LimitCapacity.Of(Dry(Soil(null, friction, 1, weight: 0)), Strip(2)));

    [Fact]
    [Validates(Topic, "Reissner's Nq at 30°")]
    public void Reissners_factor()
    {
        var ground = Dry(Soil(1, 0, 0, weight: 1), Soil(null, 30, 0, weight: 0));
        AssertBrackets(3 * Math.Exp(Math.PI / Math.Sqrt(3)), LimitCapacity.Of(ground, Strip(2, depth: 1)));
    }

    [Fact]
    [Validates(Topic, "Martin's Nγ of a rough strip at 30°")]
    public void The_factor_for_weight() => AssertBrackets(14.754, LimitCapacity.Of(Dry(Soil(null, 30, 0, weight: 1)), Strip(2)));

    [Fact]
    [Validates(Topic, "Martin's Nγ of a rough circle at 20°")]
    public void The_factor_for_weight_under_a_circle() =>
        AssertBrackets(2.41, LimitCapacity.Of(Dry(Soil(null, 20, 0, weight: 1)), Circle(2)));

    [Fact]
    [Validates(Topic, "Eason and Shield's rough circle on clay")]
    public void The_rough_circle() => AssertBrackets(6.048, LimitCapacity.Of(Dry(Soil(null, 0, 1)), Circle(3)));

    [Theory]
    [InlineData(1, 6.609)]
    [InlineData(4, 9.130)]
    [Validates(Topic, "Davis and Booker's rough strip on clay that strengthens with depth")]
    public void Strength_that_rises_with_depth(double riseOverWidth, double nc)
    {
        var clay = Soil(null, 0, 1) with { CohesionGradient = Weight(riseOverWidth / 2) };
        AssertBrackets(nc, LimitCapacity.Of(Dry(clay), Strip(2)));
    }

    [Fact]
    [Validates(Topic, "Mandel and Salençon's clay on a rigid base, B/H = 4")]
    public void Clay_that_is_squeezed_on_a_rigid_base() => AssertBrackets(6.24, LimitCapacity.Of(Dry(Soil(1, 0, 1)), Strip(4)));

    [Fact]
    [Validates(Topic, "Green's inclined load on clay")]
    public void An_inclined_load()
    {
        const double ShearOverCohesion = 0.6;
        var exact = 1 + Math.PI - Math.Asin(ShearOverCohesion) + Math.Sqrt(1 - (ShearOverCohesion * ShearOverCohesion));
        var footing = Strip(2) with { Inclination = Angle.FromRadians(Math.Atan(ShearOverCohesion / exact)) };
        AssertBrackets(exact, LimitCapacity.Of(Dry(Soil(null, 0, 1)), footing));
    }

    [Fact]
    [Validates(Topic, "Martin's vertical cut in clay, γH/c = 3.776")]
    public void A_vertical_cut()
    {
        var bank = Bank(width: 40, height: 5, slope: 0, cohesion: 20);
        var stability = EmbankmentStability.Of(Dry(Soil(null, 0, 20)), bank);
        var stabilityNumber = bank.UnitWeight.KilonewtonsPerCubicMeter * 5 / 20;
        AssertBrackets(3.776, stability.LowerBound.Value * stabilityNumber, stability.UpperBound.Value * stabilityNumber);
        Assert.Equal(stability.LowerBound, stability.FactorOfSafety);
    }

    [Fact]
    [Validates(Topic, "The infinite slope, tan φ/tan β")]
    public void A_face_with_no_cohesion()
    {
        var stability = EmbankmentStability.Of(Dry(Soil(null, 0, 100)), Bank(30, 3, slope: 2, friction: 35));
        AssertBrackets(2 * Math.Tan(double.DegreesToRadians(35)), stability.LowerBound.Value, stability.UpperBound.Value);
    }
}
