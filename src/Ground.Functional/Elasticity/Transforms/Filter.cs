namespace Ground.Functional;

/// <summary>
/// A digital filter for ∫ F(k)·g(kρ) dk/k, where g oscillates. F is interpolated between its samples in ln k by a sinc
/// under a Gaussian, and each weight is g integrated against that, once and for all. The cost and the error then do not
/// depend on how often g oscillates.
/// </summary>
internal sealed class Filter
{
    // Weights are kept for kρ from e^-48, below which g is negligible or F vanishes, to e^7, above which they are.
    private const int First = -768;
    private const int End = 112;

    private const double Taper = 3;
    private const int Reach = 44;
    private const int Fine = 192;

    private static readonly Lazy<Filter>[] Known =
    [
        new(() => new(x => x * Bessel.J(1, x), false)),
        new(() => new(x => Bessel.J(1, x), true)),
        new(() => new(x => x * Bessel.J(0, x), false)),
        new(() => new(x => Math.Sin(x) / Math.PI, false)),
        new(() => new(x => Math.Sin(x) / (Math.PI * x), true)),
        new(() => new(x => Math.Cos(x) / Math.PI, false)),
    ];

    private readonly bool timesRadius;
    private readonly double[] weights = new double[End - First];

    // Sums of the weights below an index, of the same times kρ, and of the weights from an index on.
    private readonly double[] below = new double[End - First + 1];
    private readonly double[] momentBelow = new double[End - First + 1];
    private readonly double[] above = new double[End - First + 1];

    private Filter(Func<double, double> g, bool timesRadius)
    {
        this.timesRadius = timesRadius;
        const double Small = LogGrid.Step / Fine;
        var (window, values) = (new double[2 * Reach * Fine], new double[(End + (2 * Reach)) * Fine]);
        for (var i = 0; i < values.Length; i++)
        {
            var t = (i + 0.5 - (Reach * Fine)) * Small;
            values[i] = g(Math.Exp(t));
            if (i < window.Length)
            {
                window[i] = Small * double.SinPi(t / LogGrid.Step) / (Math.PI * t / LogGrid.Step) * Math.Exp(-Taper * Taper * t * t / 2);
            }
        }

        for (var i = 0; i < weights.Length; i++)
        {
            // Below kρ = 1, g is so smooth that its weight is that of the trapezoidal rule.
            var (n, x) = (First + i, LogGrid.At(First + i));
            weights[i] = n < 0 ? LogGrid.Step * g(x) : Dense.Dot(window, values.AsSpan(n * Fine));
            (below[i + 1], momentBelow[i + 1]) = (below[i] + weights[i], momentBelow[i] + (weights[i] * x));
        }

        for (var i = weights.Length - 1; i >= 0; i--)
        {
            above[i] = above[i + 1] + weights[i];
        }
    }

    public enum Kind
    {
        /// <summary>ρ∫F·J1(kρ) dk: a stress or strain under the centre of a circle of radius ρ.</summary>
        DiscStress,

        /// <summary>ρ∫F·J1(kρ) dk/k: the displacement there.</summary>
        DiscDisplacement,

        /// <summary>ρ∫F·J0(kρ) dk: the shear stress from a piece of boundary at the distance ρ.</summary>
        DiscShear,

        /// <summary>∫F·sin(kρ) dk/(πk): a stress or strain under the edge of a strip of width ρ.</summary>
        StripStress,

        /// <summary>∫F·sin(kρ) dk/(πk²): the displacement there.</summary>
        StripDisplacement,

        /// <summary>∫F·cos(kρ) dk/(πk): the shear stress from an edge at the distance ρ.</summary>
        StripShear,
    }

    public static Filter Of(Kind kind) => Known[(int)kind].Value;

    /// <summary>The transform at the radius with this index on the grid.</summary>
    public double Apply(Spectrum spectrum, int radius)
    {
        var (from, to) = (Math.Clamp(spectrum.First + radius, First, End) - First, Math.Clamp(spectrum.End + radius, First, End) - First);
        var rho = LogGrid.At(radius);
        var sum = (spectrum.AtZero * below[from]) + (spectrum.SlopeAtZero * momentBelow[from] / rho) + (spectrum.AtInfinity * above[to]);
        if (to > from)
        {
            sum += Dense.Dot(weights.AsSpan(from..to), spectrum.Samples[(from + First - radius - spectrum.First)..]);
        }

        return timesRadius ? rho * sum : sum;
    }
}
