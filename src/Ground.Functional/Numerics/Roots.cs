using Sample = (double X, double Y);

namespace Ground.Functional;

/// <summary>
/// Finds a bracketed root by the Anderson–Björck method, which is false position with the value at the retained end scaled down.
/// If that is slow it turns to bisection, which always ends.
/// </summary>
/// <remarks>
/// Brent's method in MathNet.Numerics evaluates both ends again, which here is costly, and stops elsewhere within the tolerance.
/// </remarks>
internal static class Roots
{
    /// <summary>A smooth function needs far fewer steps than this, so bisection takes over here.</summary>
    private const int FalsePositionSteps = 24;

    private const int MostSteps = 2000;

    /// <summary>A bracket this narrow, relative to x, ends the search where the function jumps across zero.</summary>
    private const double NarrowestBracket = 1e-12;

    /// <summary>The scale of the Illinois method, for where Anderson and Björck's is not positive.</summary>
    private const double FallbackScale = 0.5;

    /// <summary>
    /// Where a rising function, negative at <paramref name="low"/> and positive at <paramref name="high"/>, comes within a tolerance
    /// of zero.
    /// </summary>
    public static double Between(Func<double, double> function, Sample low, Sample high, double tolerance)
    {
        // The root always lies between these two.
        var retained = low;
        var latest = high;
        for (var step = 0; ; step++)
        {
            var x = step < FalsePositionSteps
                ? ((retained.X * latest.Y) - (latest.X * retained.Y)) / (latest.Y - retained.Y)
                : (retained.X + latest.X) / 2;
            var y = function(x);
            if (Math.Abs(y) <= tolerance || Math.Abs(retained.X - latest.X) <= NarrowestBracket * Math.Abs(x))
            {
                return x;
            }

            if (double.IsNaN(y) || step > MostSteps)
            {
                throw new ArithmeticException("A root search did not converge.");
            }

            var changedSign = (y > 0) != (latest.Y > 0);
            if (changedSign)
            {
                retained = latest;
            }
            else
            {
                var scale = 1 - (y / latest.Y);
                retained.Y *= scale > 0 ? scale : FallbackScale;
            }

            latest = (x, y);
        }
    }
}
