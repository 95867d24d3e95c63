namespace Ground.Functional;

internal static class Bessel
{
    /// <summary>J0 or J1 of x ≥ 0, to about 1e-15. Written for building tables, not for speed.</summary>
    public static double J(int order, double x)
    {
        if (x < 2)
        {
            double term = order == 0 ? 1 : x / 2, series = term;
            for (var k = 1; k < 14; k++)
            {
                series += term *= -x * x / (4 * k * (k + order));
            }

            return series;
        }

        if (x < 25)
        {
            // Bessel's integral has a periodic integrand, for which the midpoint rule converges geometrically.
            const int Points = 32;
            var sum = 0.0;
            for (var i = 0; i < Points; i++)
            {
                var angle = Math.PI * (i + 0.5) / Points;
                sum += Math.Cos((order * angle) - (x * Math.Sin(angle)));
            }

            return sum / Points;
        }

        // Hankel's expansion.
        double even = 1, odd = 0, next = 1;
        for (var k = 1; Math.Abs(next) > 1e-17; k += 2)
        {
            odd += next *= ((4 * order) - Math.Pow((2 * k) - 1, 2)) / (8 * k * x);
            even += next *= -((4 * order) - Math.Pow((2 * k) + 1, 2)) / (8 * (k + 1) * x);
        }

        var (sin, cos) = Math.SinCos(x);
        var (inPhase, quadrature) = order == 0 ? (cos + sin, sin - cos) : (sin - cos, -sin - cos);
        return ((even * inPhase) - (odd * quadrature)) / Math.Sqrt(Math.PI * x);
    }
}
