namespace Ground.Functional.Tests;

internal static class Expect
{
    public static void Close(double expected, double actual, double relative, double absolute = 0)
    {
        var allowed = (relative * Math.Abs(expected)) + absolute;
        ValidatesAttribute.Note(expected, actual, allowed);

        var isClose = expected == actual || Math.Abs(actual - expected) <= allowed;
        var error = Math.Abs((actual / expected) - 1);
        Assert.True(isClose, $"Expected {expected:R}, got {actual:R}: off by {error:G3}, allowed {relative:G3} and {absolute:G3}.");
    }

    public static void NoResult(string code, string mention, Func<object> calculate)
    {
        var error = Assert.Throws<NoResultException>(calculate);
        Assert.Equal(code, error.Code);
        Assert.Contains(mention, error.Message, StringComparison.Ordinal);
    }

    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
    public static void Always<T>(this Gen<T> cases, Action<T> property, int count = 200)
    {
        var random = new PCG(1, 20_030_808);
        for (var i = 0; i < count; i++)
        {
            var seed = random.ToString();
            var value = cases.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception)
            {
                // Replay through CsCheck, which shrinks the case and prints it.
                cases.Sample(property, seed: seed, iter: 200, threads: 1);
                throw;
            }
        }
    }

    /// <summary>Simpson's rule, as a reference that shares no code with the library.</summary>
    public static double Integral(Func<double, double> f, double from, double to, int steps = 2000)
    {
        double At(double step) => f(double.Lerp(from, to, step / steps));

        var weightedSum = Enumerable.Range(0, steps).Sum(i => At(i) + (4 * At(i + 0.5)) + At(i + 1));
        return (to - from) / steps / 6 * weightedSum;
    }
}
