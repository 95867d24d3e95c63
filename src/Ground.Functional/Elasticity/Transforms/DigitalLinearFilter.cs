namespace Ground.Functional;

/// <summary>
/// Step 2 of the exact solution: an inverse Hankel or Fourier transform ∫ F(k)·g(kρ) dk/k, where g oscillates, by the digital linear
/// filter method. In ln k and ln ρ the integral is a convolution, so on the <see cref="LogGrid"/> it is the sum Σ w[i + j]·F[i] for
/// the radius of index j. The cost and the error do not depend on how often g oscillates.
/// </summary>
/// <remarks>
/// F is interpolated between its samples by a sinc function under a Gaussian window. Each weight w is g integrated against that
/// interpolant, once for the whole process.
/// </remarks>
internal sealed class DigitalLinearFilter
{
    // Weights are kept for kρ from e^−48, below which g is negligible or F vanishes, to e^7, above which the weights are negligible.
    private const int First = -768;
    private const int End = 112;
    private const int Count = End - First;

    /// <summary>The window is exp(−(3t)²/2), where t is the distance in ln k.</summary>
    private const double WindowSharpness = 3;

    /// <summary>The window is cut off this many grid steps from its middle, where it has fallen to 2e-15.</summary>
    private const int WindowHalfWidth = 44;

    /// <summary>The weights are integrated by the midpoint rule, with enough points to a grid step to follow g's oscillations.</summary>
    private const int PointsPerStep = 192;

    private const double PointSpacing = LogGrid.Step / PointsPerStep;

    private static readonly Lazy<DigitalLinearFilter> DiscStress = new(() => new(x => x * Bessel.J(1, x), timesRadius: false));
    private static readonly Lazy<DigitalLinearFilter> DiscDisplacement = new(() => new(x => Bessel.J(1, x), timesRadius: true));
    private static readonly Lazy<DigitalLinearFilter> DiscShear = new(() => new(x => x * Bessel.J(0, x), timesRadius: false));
    private static readonly Lazy<DigitalLinearFilter> StripStress = new(() => new(x => Math.Sin(x) / Math.PI, timesRadius: false));
    private static readonly Lazy<DigitalLinearFilter> StripShear = new(() => new(x => Math.Cos(x) / Math.PI, timesRadius: false));
    private static readonly Lazy<DigitalLinearFilter> StripDisplacement =
        new(() => new(x => Math.Sin(x) / (Math.PI * x), timesRadius: true));

    private readonly bool timesRadius;
    private readonly double[] weights;

    // Running sums, which apply the filter to F's asymptotes without sampling them:
    // of the weights before an index, of the same times kρ, and of the weights from an index on.
    private readonly double[] sumBefore = new double[Count + 1];
    private readonly double[] momentBefore = new double[Count + 1];
    private readonly double[] sumFrom = new double[Count + 1];

    /// <param name="g">The oscillating factor, as a function of kρ.</param>
    /// <param name="timesRadius">Whether the integral is then multiplied by ρ.</param>
    private DigitalLinearFilter(Func<double, double> g, bool timesRadius)
    {
        this.timesRadius = timesRadius;
        weights = IntegrateWeights(g);

        for (var i = 0; i < Count; i++)
        {
            sumBefore[i + 1] = sumBefore[i] + weights[i];
            momentBefore[i + 1] = momentBefore[i] + (weights[i] * LogGrid.ValueAt(First + i));
        }

        for (var i = Count - 1; i >= 0; i--)
        {
            sumFrom[i] = sumFrom[i + 1] + weights[i];
        }
    }

    /// <summary>The filter for a transform, which is built when it is first asked for.</summary>
    public static DigitalLinearFilter For(InverseTransform transform) => transform switch
    {
        InverseTransform.DiscStress => DiscStress.Value,
        InverseTransform.DiscDisplacement => DiscDisplacement.Value,
        InverseTransform.DiscShear => DiscShear.Value,
        InverseTransform.StripStress => StripStress.Value,
        InverseTransform.StripDisplacement => StripDisplacement.Value,
        InverseTransform.StripShear => StripShear.Value,
    };

    /// <summary>The transform of a response, at the radius with this index on the grid.</summary>
    public double Apply(TransformedResponse response, int radiusIndex)
    {
        var radius = LogGrid.ValueAt(radiusIndex);

        // The weights that meet the samples. Those before them meet the line F(0) + F′(0)·k, and those after them F(∞).
        var from = Math.Clamp(response.First + radiusIndex, First, End) - First;
        var to = Math.Clamp(response.End + radiusIndex, First, End) - First;

        var longWaves = (response.AtZero * sumBefore[from]) + (response.SlopeAtZero * momentBefore[from] / radius);
        var shortWaves = response.AtInfinity * sumFrom[to];
        var sum = longWaves + shortWaves;
        if (to > from)
        {
            var firstSample = from + First - radiusIndex - response.First;
            sum += Dense.Dot(weights.AsSpan(from..to), response.Samples[firstSample..]);
        }

        return timesRadius ? radius * sum : sum;
    }

    private static double[] IntegrateWeights(Func<double, double> g)
    {
        // The interpolant about its own middle, and g from half a window below kρ = 1 to as far above the last weight.
        var interpolant = new double[2 * WindowHalfWidth * PointsPerStep];
        var gValues = new double[(End + (2 * WindowHalfWidth)) * PointsPerStep];
        for (var i = 0; i < gValues.Length; i++)
        {
            var t = (i + 0.5 - (WindowHalfWidth * PointsPerStep)) * PointSpacing;
            gValues[i] = g(Math.Exp(t));
            if (i < interpolant.Length)
            {
                var sincTimesSpacing = PointSpacing * double.SinPi(t / LogGrid.Step) / (Math.PI * t / LogGrid.Step);
                interpolant[i] = sincTimesSpacing * Math.Exp(-WindowSharpness * WindowSharpness * t * t / 2);
            }
        }

        // Below kρ = 1, g is so smooth that its weight is that of the trapezoidal rule.
        var weights = new double[Count];
        for (var index = First; index < 0; index++)
        {
            weights[index - First] = LogGrid.Step * g(LogGrid.ValueAt(index));
        }

        for (var index = 0; index < End; index++)
        {
            weights[index - First] = Dense.Dot(interpolant, gValues.AsSpan(index * PointsPerStep));
        }

        return weights;
    }
}
