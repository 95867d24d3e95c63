using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>
/// One panel of the composite Gauss–Legendre rule that integrates a clay's strain over depth. Within it the overburden and the
/// yield stress are linear, and the added stress is smooth.
/// </summary>
/// <remarks>The local coordinate x runs from −1 at the panel's top to 1 at its bottom. Stresses are in kPa.</remarks>
internal sealed class StrainPanel
{
    private const int Points = 8;

    // A few are enough: the error of the integral is of second order in the error of a kink's place.
    private const int KinkIterations = 4;

    private static readonly Gauss Rule = new(Points);

    // One array holds both Influences and InfluencePolynomial, which saves an allocation.
    private readonly double[] storage = new double[2 * Points];

    private ClayLaw curve;
    private double halfThickness;
    private LinearStress overburden;
    private LinearStress yieldStress;

    /// <summary>The stress that a unit of load adds to the soil at each Gauss point.</summary>
    private Span<double> Influences => storage.AsSpan(0, Points);

    /// <summary>The coefficients of the polynomial in x through those values.</summary>
    private Span<double> InfluencePolynomial => storage.AsSpan(Points);

    /// <summary>Makes this the panel between two depths, in metres, of a curve's layer.</summary>
    public void Place(IStressPath stresses, ClayLayers layers, in ClayLaw curve, double top, double bottom)
    {
        this.curve = curve;
        halfThickness = (bottom - top) / 2;

        // The span holds the depths of the points until it is overwritten with their stresses.
        var influences = Influences;
        for (var i = 0; i < Points; i++)
        {
            influences[i] = top + (halfThickness * (1 + Rule.Nodes[i]));
        }

        stresses.Stress(curve.Layer, depths: influences, influences);
        foreach (ref var influence in influences)
        {
            influence *= curve.StressShare;
        }

        if (curve.FollowsIndices)
        {
            Rule.Fit(influences, InfluencePolynomial);
            var atTop = layers.Overburden(curve, top);
            var atBottom = layers.Overburden(curve, bottom);
            overburden = LinearStress.Between(atTop, atBottom);
            yieldStress = LinearStress.Between(curve.YieldStress(atTop), curve.YieldStress(atBottom));
        }
    }

    /// <summary>How much the panel shortens under a load, in metres.</summary>
    public double Compression(double load)
    {
        Span<double> increases = stackalloc double[Points];
        var influences = Influences;
        for (var i = 0; i < Points; i++)
        {
            increases[i] = load * influences[i];
        }

        return curve.Mv is { } mv ? mv * halfThickness * WeightedSum(increases) : IntegrateBetweenKinks(increases, load);
    }

    private static double WeightedSum(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var i = 0; i < Points; i++)
        {
            sum += Rule.Weights[i] * values[i];
        }

        return sum;
    }

    /// <summary>The x of a Gauss point of the piece between two others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double NodeBetween(double from, double to, int point) => from + ((to - from) * (1 + Rule.Nodes[point]) / 2);

    /// <summary>
    /// The strain has a kink wherever the final stress meets the yield stress, so the panel is cut into pieces there. A kink is
    /// looked for between each two neighbours among the top, the Gauss points and the bottom.
    /// </summary>
    private double IntegrateBetweenKinks(Span<double> increases, double load)
    {
        var sum = 0.0;
        var pieceTop = -1.0;
        var above = OverstressAt(-1, load);
        for (var i = 0; i <= Points; i++)
        {
            var below = i < Points ? OverstressAtNode(i, increases[i]) : OverstressAt(1, load);
            if (below.Yields != above.Yields)
            {
                var kink = FindKink(above, below, load);
                sum += IntegratePiece(pieceTop, kink, load);
                pieceTop = kink;
            }

            above = below;
        }

        // A panel with no kink has the stresses at its Gauss points already.
        var isWhole = pieceTop == -1;
        return sum + (isWhole ? IntegrateStrain(-1, 1, increases) : IntegratePiece(pieceTop, 1, load));
    }

    /// <summary>The x at which the overstress is zero, by the method of false position.</summary>
    private double FindKink(Overstress above, Overstress below, double load)
    {
        var x = above.X;
        for (var iteration = 0; iteration < KinkIterations && above.Amount != below.Amount; iteration++)
        {
            x = ((above.X * below.Amount) - (below.X * above.Amount)) / (below.Amount - above.Amount);
            var between = OverstressAt(x, load);
            if (between.Yields == above.Yields)
            {
                above = between;
            }
            else
            {
                below = between;
            }
        }

        return x;
    }

    /// <summary>The compression of a piece of the panel, with the added stress interpolated to its own Gauss points.</summary>
    private double IntegratePiece(double from, double to, double load)
    {
        Span<double> increases = stackalloc double[Points];
        for (var i = 0; i < Points; i++)
        {
            increases[i] = IncreaseAt(NodeBetween(from, to, i), load);
        }

        return to > from ? IntegrateStrain(from, to, increases) : 0;
    }

    /// <summary>Eq. 24 between two values of x, from the added stress at the Gauss points between them, which is overwritten.</summary>
    private double IntegrateStrain(double from, double to, Span<double> increases)
    {
        // The kernel takes a span for every argument.
        Span<double> arguments = stackalloc double[4 * Points];
        var overburdens = arguments[..Points];
        var yieldStresses = arguments.Slice(Points, Points);
        var swellingSlopes = arguments.Slice(2 * Points, Points);
        var virginSlopes = arguments[(3 * Points)..];
        for (var i = 0; i < Points; i++)
        {
            var x = NodeBetween(from, to, i);
            overburdens[i] = overburden.At(x);
            yieldStresses[i] = yieldStress.At(x);
            swellingSlopes[i] = curve.SwellingSlope;
            virginSlopes[i] = curve.VirginSlope;
        }

        var strains = increases;
        ClayLaw.Strain(overburdens, yieldStresses, increases, swellingSlopes, virginSlopes, strains);
        return halfThickness * (to - from) / 2 * WeightedSum(strains);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double IncreaseAt(double x, double load) => load * Gauss.Polynomial(InfluencePolynomial, x);

    /// <summary>The increase of stress that the clay can take before it yields.</summary>
    private double YieldMargin(double x) => yieldStress.Middle - overburden.Middle + (x * (yieldStress.Slope - overburden.Slope));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Overstress OverstressAt(double x, double load) => new(x, IncreaseAt(x, load) - YieldMargin(x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Overstress OverstressAtNode(int point, double increase)
    {
        var x = Rule.Nodes[point];
        return new(x, increase - YieldMargin(x));
    }

    /// <summary>By how much the final stress at some x is above the yield stress; negative if it is below.</summary>
    private readonly record struct Overstress(double X, double Amount)
    {
        public bool Yields => Amount > 0;
    }

    /// <summary>A stress that is linear in x.</summary>
    private readonly record struct LinearStress(double Middle, double Slope)
    {
        public static LinearStress Between(double atTop, double atBottom) => new((atTop + atBottom) / 2, (atBottom - atTop) / 2);

        public double At(double x) => Middle + (x * Slope);
    }
}
