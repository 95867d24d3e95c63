namespace Ground.Functional;

internal static class Roots
{
    /// <summary>
    /// Where a rising function, negative at <c>low</c> and positive at <c>high</c>, comes within a tolerance of zero.
    /// False position with Anderson and Björck's damping; if that is slow, bisection, which always ends.
    /// </summary>
    public static double Between(Func<double, double> function, (double X, double Y) low, (double X, double Y) high, double tolerance)
    {
        var (kept, latest) = (low, high);
        for (var step = 0; ; step++)
        {
            var x = step < 24 ? ((kept.X * latest.Y) - (latest.X * kept.Y)) / (latest.Y - kept.Y) : (kept.X + latest.X) / 2;
            var y = function(x);
            if (Math.Abs(y) <= tolerance || Math.Abs(kept.X - latest.X) <= 1e-12 * Math.Abs(x))
            {
                return x;
            }

            if (double.IsNaN(y) || step > 2000)
            {
                throw new ArithmeticException("A root search did not converge.");
            }

            var damping = 1 - (y / latest.Y);
            kept = y > 0 != latest.Y > 0 ? latest : (kept.X, kept.Y * (damping > 0 ? damping : 0.5));
            latest = (x, y);
        }
    }
}
