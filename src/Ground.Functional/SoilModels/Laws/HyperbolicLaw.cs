namespace Ground.Functional;

/// <summary>
/// A <see cref="HyperbolicSoil"/> in any stress. With a constant ν a step of strain moves the stress along a straight line,
/// so only its secant modulus s is unknown, and ∫ds/E = 1 gives it.
/// </summary>
internal sealed class HyperbolicLaw(HyperbolicSoil soil, Tensor initial) : Law
{
    private const double Stride = 0.1, Nudge = 1e-4;

    public override LawState Start => new(initial);

    public override LawState Step(in LawState old, Tensor strain, double days, out Stiffness tangent)
    {
        var unit = Stiffness.Young(1, soil.Poisson);
        var (path, start) = (unit.Times(strain), At(old.Stress));
        var (secant, nudge) = (Secant(old.Stress, start, path), Nudge * strain.Norm);
        tangent = default;
        for (var j = 0; j < Tensor.Size; j++)
        {
            tangent[j] = (secant * unit[j]) + ((nudge > 0 ? (Secant(old.Stress, start, path + (nudge * unit[j])) - secant) / nudge : 0) * path);
        }

        return new(old.Stress + (secant * path));
    }

    public override Stiffness Elastic(in LawState state) => Stiffness.Young(At(state.Stress).Modulus, soil.Poisson);

    /// <summary>The tangent modulus, and a change of stress over which it is nearly linear.</summary>
    private (double Modulus, double Reach) At(Tensor stress)
    {
        var (least, greatest) = stress.Extremes();
        var (q, strength) = (greatest - least, soil.Strength(least));
        var reach = Math.Min(Math.Min(Math.Abs(least) + 2, q + (strength / (1 + soil.C))), (4 * Math.Abs(strength - q)) + (0.02 * strength));
        return (soil.Tangent(least, q), Stride * reach);
    }

    /// <summary>E is taken as linear between samples, which is exact for the exponential approach to failure and for the escape from it.</summary>
    private double Secant(Tensor from, (double Modulus, double Reach) here, Tensor path)
    {
        var (length, reached, left) = (path.Norm, 0.0, 1.0);
        if (!(length > 1e-100 && length < 1e6))
        {
            return here.Modulus;
        }

        while (true)
        {
            // The second term bounds the work for the wild trials of a search.
            var step = Math.Max(here.Reach / length, 0.02 * reached);
            var next = At(from + ((reached + step) * path));
            var slope = (next.Modulus - here.Modulus) / step;
            var takes = Math.Abs(slope * step) < 1e-7 * here.Modulus ? step / here.Modulus : Math.Log(next.Modulus / here.Modulus) / slope;
            if (!(takes < left))
            {
                return reached + (here.Modulus * left * Exponential.Mean(slope * left));
            }

            (reached, left, here) = (reached + step, left - takes, next);
        }
    }
}
