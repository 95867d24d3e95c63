namespace Ground.Functional.Tests;

/// <summary>Ground and assertions for the tests of limit analysis, in m, kPa and degrees.</summary>
internal static class BoundTesting
{
    public static readonly LimitAnalysisOptions Rough = new() { Gap = 0.2 };

    public static Layer Soil(double? thickness, double friction, double cohesion, double weight = 18) => new()
    {
        Thickness = thickness is { } metres ? M(metres) : null,
        Friction = Deg(friction),
        Cohesion = KPa(cohesion),
        UnitWeight = Weight(weight),
    };

    /// <summary>Both bounds go on the validation page, against the exact value.</summary>
    public static void AssertBrackets(double exact, double lower, double upper)
    {
        Assert.InRange(exact, lower, upper);
        Assert.InRange(upper / lower, 1, 1.05);
        Expect.Close(exact, lower, 0.05);
        Expect.Close(exact, upper, 0.05);
    }

    public static void AssertBrackets(double exact, LimitCapacity bounds) =>
        AssertBrackets(exact, bounds.LowerBound.Kilopascals, bounds.UpperBound.Kilopascals);

    /// <summary>Two pairs of bounds on one value must overlap.</summary>
    public static void AssertAgree(LimitCapacity one, LimitCapacity other)
    {
        Assert.True(one.LowerBound <= other.UpperBound, $"{one.LowerBound} is above {other.UpperBound}.");
        Assert.True(other.LowerBound <= one.UpperBound, $"{other.LowerBound} is above {one.UpperBound}.");
    }
}
