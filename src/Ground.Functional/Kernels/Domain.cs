namespace Ground.Functional.Kernels;

/// <summary>The arguments for which the influence functions hold, and the errors for others.</summary>
internal static class Domain
{
    /// <summary>Stands in for greater depths, infinity included: the functions are at their limits, and n⁴ is still finite.</summary>
    public const double Bottomless = 1e40;

    public static void Check(double n, double poisson = 0, double m = 1)
    {
        if (!(m is >= 1e-12 and <= 1e12 && n >= 0 && poisson is >= 0 and <= 0.5))
        {
            throw Error(n, poisson, m);
        }
    }

    private static ArgumentOutOfRangeException Error(double n, double poisson, double m)
    {
        if (!(n >= 0))
        {
            return new(nameof(n), Invariant($"n = 2z/B is {n}; it must be from 0 to infinity."));
        }

        if (poisson is not (>= 0 and <= 0.5))
        {
            return new(nameof(poisson), Invariant($"Poisson's ratio is {poisson}; it must be from 0 to 0.5."));
        }

        return new(nameof(m), Invariant($"m = L/B is {m}; it must be from 1e-12 to 1e12."));
    }
}
