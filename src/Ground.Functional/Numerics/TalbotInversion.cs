using System.Numerics;

namespace Ground.Functional;

/// <summary>
/// Numerical inversion of Laplace transforms whose singularities lie on the negative real axis, on Talbot's contour with
/// the parameters of Weideman, "Optimizing Talbot's contours for the inversion of the Laplace transform". The error is about 1e-11.
/// </summary>
/// <remarks>
/// f(t) = ∫ e^(st)·F(s) ds/(2πi) is taken by the midpoint rule with N points in θ, from −π to π, along
/// s·t = N·(Scale·θ·cot(Frequency·θ) − Shift + i·Height·θ).
/// </remarks>
internal static class TalbotInversion
{
    /// <summary>N/2. The points are in conjugate pairs, so those of the upper half count twice.</summary>
    private const int Pairs = 10;

    // Weideman's parameters.
    private const double Shift = 0.6122;
    private const double Scale = 0.5017;
    private const double Frequency = 0.6407;
    private const double Height = 0.2645;

    /// <summary>A ramp is short if it lasted less than this share of the time since it began.</summary>
    private const double ShortRampShare = 0.02;

    /// <summary>Below this, sinh(x)/x is 1 + x²/6 to the last digit.</summary>
    private const double SeriesLimit = 1e-4;

    /// <summary>
    /// The terms whose sum is the present response of a system with the transfer function F to a load that rose by an amount,
    /// steadily, between two times ago. Equal times make a jump.
    /// </summary>
    public static IEnumerable<LaplaceTerm> RampResponse(double sinceStart, double sinceEnd, double amount)
    {
        var duration = sinceStart - sinceEnd;
        if (duration < ShortRampShare * sinceStart)
        {
            // The two endless ramps below would cancel, so a short one is a jump at its middle, amount/s, times sinh(x)/x.
            return Contour((sinceStart + sinceEnd) / 2)
                .Select(node => node with { Weight = amount * node.Weight / node.S * SinhOverX(node.S * duration / 2) });
        }

        // An endless ramp from the start, less one from the end.
        var rate = amount / duration;
        return EndlessRampResponse(sinceStart, rate).Concat(EndlessRampResponse(sinceEnd, -rate));
    }

    /// <summary>A load that grows at a steady rate has the transform rate/s².</summary>
    private static IEnumerable<LaplaceTerm> EndlessRampResponse(double sinceStart, double rate) => sinceStart > 0
        ? Contour(sinceStart).Select(node => node with { Weight = rate * node.Weight / (node.S * node.S) })
        : [];

    private static Complex SinhOverX(Complex x) => x.Magnitude < SeriesLimit ? 1 + (x * x / 6) : Complex.Sinh(x) / x;

    /// <summary>The terms whose sum is the inverse transform of F at a time.</summary>
    private static IEnumerable<LaplaceTerm> Contour(double time)
    {
        for (var i = 0; i < Pairs; i++)
        {
            var theta = Math.PI * (i + 0.5) / Pairs;
            var cot = 1 / Math.Tan(Frequency * theta);

            // z = s·t, and dz/dθ over N.
            var z = 2 * Pairs * new Complex((Scale * theta * cot) - Shift, Height * theta);
            var tangent = new Complex(Scale * (cot - (Frequency * theta * (1 + (cot * cot)))), Height);
            yield return new(S: z / time, Weight: 2 * Complex.Exp(z) * tangent / (Complex.ImaginaryOne * time));
        }
    }
}
