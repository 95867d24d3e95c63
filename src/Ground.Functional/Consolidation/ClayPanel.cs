namespace Ground.Functional;

/// <summary>
/// A stretch of one clay layer in which the overburden and the yield stress are linear and the stress increase is
/// smooth, so that eight Gauss points integrate its strain.
/// </summary>
internal sealed class ClayPanel
{
    public const int Points = 8;

    private static readonly Gauss Rule = new(Points);

    // The stress increase per unit load at the Gauss points, then the coefficients of the polynomial through them.
    private readonly double[] influence = new double[2 * Points];

    private ClayLaw law;
    private double half;
    private (double Middle, double Rise) overburden;
    private (double Middle, double Rise) yield;

    /// <summary>Makes this the panel between two depths.</summary>
    public void Place(ClayLayers clay, in ClayLaw law, IStressPath path, double top, double bottom)
    {
        (this.law, half) = (law, (bottom - top) / 2);
        var values = influence.AsSpan(0, Points);
        for (var i = 0; i < Points; i++)
        {
            values[i] = top + (half * (1 + Rule.Nodes[i]));
        }

        path.Stress(law.Layer, values, values);
        foreach (ref var value in values)
        {
            value *= law.StressShare;
        }

        if (law.Mv is null)
        {
            Rule.Fit(values, influence.AsSpan(Points));
            var (upper, lower) = (clay.Overburden(law, top), clay.Overburden(law, bottom));
            overburden = ((upper + lower) / 2, (lower - upper) / 2);
            yield = ((law.Yield(upper) + law.Yield(lower)) / 2, (law.Yield(lower) - law.Yield(upper)) / 2);
        }
    }

    /// <summary>How much the panel shortens under a load, in metres.</summary>
    public double Compression(double load)
    {
        Span<double> increase = stackalloc double[Points];
        for (var i = 0; i < Points; i++)
        {
            increase[i] = load * influence[i];
        }

        if (law.Mv is { } mv)
        {
            return mv * half * Weighed(increase);
        }

        // Strain has a kink where the stress meets the yield stress, so the panel is cut at each such depth.
        double sum = 0, from = -1, before = -1, excessBefore = Excess(-1, load);
        for (var i = 0; i <= Points; i++)
        {
            var x = i < Points ? Rule.Nodes[i] : 1;
            var excess = i < Points ? increase[i] - Margin(x) : Excess(1, load);
            if (excess > 0 != excessBefore > 0)
            {
                var kink = Kink(before, excessBefore, x, excess, load);
                sum += Part(from, kink, load);
                from = kink;
            }

            (before, excessBefore) = (x, excess);
        }

        return sum + (from == -1 ? Integral(-1, 1, increase) : Part(from, 1, load));
    }

    private static double Weighed(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var i = 0; i < Points; i++)
        {
            sum += Rule.Weights[i] * values[i];
        }

        return sum;
    }

    private double Margin(double x) => yield.Middle - overburden.Middle + (x * (yield.Rise - overburden.Rise));

    private double Excess(double x, double load) => (load * Gauss.Polynomial(influence.AsSpan(Points), x)) - Margin(x);

    /// <summary>A few steps of false position are enough: the integral's error is of second order in the kink's.</summary>
    private double Kink(double a, double atA, double b, double atB, double load)
    {
        var x = a;
        for (var step = 0; step < 4 && atA != atB; step++)
        {
            x = ((a * atB) - (b * atA)) / (atB - atA);
            var excess = Excess(x, load);
            (a, atA, b, atB) = excess > 0 == atA > 0 ? (x, excess, b, atB) : (a, atA, x, excess);
        }

        return x;
    }

    private double Part(double from, double to, double load)
    {
        Span<double> increase = stackalloc double[Points];
        for (var i = 0; i < Points; i++)
        {
            increase[i] = load * Gauss.Polynomial(influence.AsSpan(Points), from + ((to - from) * (1 + Rule.Nodes[i]) / 2));
        }

        return to > from ? Integral(from, to, increase) : 0;
    }

    private double Integral(double from, double to, Span<double> increase)
    {
        Span<double> scratch = stackalloc double[4 * Points];
        Span<double> initial = scratch[..Points], limit = scratch.Slice(Points, Points), swelling = scratch.Slice(2 * Points, Points), virgin = scratch[(3 * Points)..];
        for (var i = 0; i < Points; i++)
        {
            var x = from + ((to - from) * (1 + Rule.Nodes[i]) / 2);
            (initial[i], limit[i]) = (overburden.Middle + (x * overburden.Rise), yield.Middle + (x * yield.Rise));
            (swelling[i], virgin[i]) = (law.Swelling, law.Virgin);
        }

        ClayLaw.Strain(initial, limit, increase, swelling, virgin, increase);
        return half * (to - from) / 2 * Weighed(increase);
    }
}
