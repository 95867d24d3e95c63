using System.Numerics;
using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>
/// Step 1 of the exact solution: the layers solved in the transformed domain, for a unit surface pressure at each wavenumber k of the
/// <see cref="LogGrid"/>. It depends on the ground alone, and holds each layer's constants of integration. From those, the
/// transformed response F(k) at any depth costs two exponentials a sample.
/// </summary>
internal sealed class WavenumberSolution
{
    /// <summary>Where k times the longest length of the problem is this small, the response is a straight line in k to 1e-8.</summary>
    private const double LongWaveLimit = 1e-4;

    /// <summary>The shortest range of samples, which has room for the secant that continues it towards k = 0.</summary>
    private const int FewestSamples = 2 * TransformedResponse.SecantSteps;

    /// <summary>e^−100 is as good as zero, and far from underflow.</summary>
    private const double MaxDecayExponent = 100;

    // For each layer, an entry for each vector of wavenumbers from the first. A deeper layer feels fewer, so its table is shorter.
    private readonly LayerCoefficients[][] tables;

    // The range of the top layer's table, as indexes of the grid.
    private readonly int first;
    private readonly int end;

    /// <param name="layers">The ground below the loaded level.</param>
    /// <param name="terms">The solutions to be summed. A single term with s = 0 and a weight of 1 gives elastic ground.</param>
    public WavenumberSolution(ElasticLayer[] layers, ReadOnlySpan<LaplaceTerm> terms)
    {
        Layers = layers;

        var longest = LongestLength(terms);
        if (longest == 0)
        {
            // A homogeneous half-space has the same constants at every wavenumber, so any short range serves.
            first = 0;
            end = FewestSamples;
        }
        else
        {
            first = LogGrid.IndexBelow(LongWaveLimit / longest);
            end = EndOfWavesReaching(layers[0].Thickness);
        }

        tables = new LayerCoefficients[layers.Length][];
        for (var i = 0; i < layers.Length; i++)
        {
            var tableEnd = i == 0 ? end : Math.Min(end, EndOfWavesReaching(layers[i].Top));
            tables[i] = new LayerCoefficients[(tableEnd - first) / Vector<double>.Count];
        }

        foreach (var term in terms)
        {
            if (term is { S.Imaginary: 0, Weight.Imaginary: 0 })
            {
                Accumulate<RealVector>(term);
            }
            else
            {
                Accumulate<ComplexVector>(term);
            }
        }
    }

    public ElasticLayer[] Layers { get; }

    public bool IsHalfSpace => double.IsInfinity(Layers[^1].Thickness);

    /// <summary>Fills in the transforms of the vertical stress, and of the downward displacement times k.</summary>
    public void SampleVertical(LayerDepth at, TransformedResponse stress, TransformedResponse displacement)
    {
        Sample(at, stress, displacement, default(VerticalComponents));
        stress.FitAsymptotes(vanishesAtZero: false, atSurface: at.Depth == 0);
        displacement.FitAsymptotes(vanishesAtZero: !IsHalfSpace, atSurface: at.Depth == 0);
    }

    /// <summary>Fills in the transforms of the shear stress and of the sum of the horizontal strains. For elastic ground only.</summary>
    public void SampleHorizontal(LayerDepth at, TransformedResponse shear, TransformedResponse strainSum)
    {
        var twiceShear = Layers[at.Layer].ModuliAt(0).TwiceShear.Real;
        Sample(at, shear, strainSum, new HorizontalComponents(twiceShear));
        shear.FitAsymptotes(vanishesAtZero: true, atSurface: at.Depth == 0);
        strainSum.FitAsymptotes(vanishesAtZero: false, atSurface: at.Depth == 0);
    }

    /// <summary>The index of the grid from which waves are so short that they die out above a depth.</summary>
    private static int EndOfWavesReaching(double depth) => LogGrid.IndexAbove(ScaledHyperbolics.MaxArgument / depth);

    private void Accumulate<TNumber>(LaplaceTerm term)
        where TNumber : struct, INumberVector<TNumber>
    {
        var recursion = new ComplianceRecursion<TNumber>(Layers, term.S);
        var weight = TNumber.Broadcast(term.Weight);
        for (var entry = 0; entry < tables[0].Length; entry++)
        {
            var k = new Vector<double>(LogGrid.ValuesFrom(first + (entry * Vector<double>.Count)));
            recursion.Accumulate(k, weight, tables, entry);
        }
    }

    /// <summary>The longest length, in metres, over which the ground spreads a load in any term; zero for a lone half-space.</summary>
    private double LongestLength(ReadOnlySpan<LaplaceTerm> terms)
    {
        if (Layers.Length == 1 && IsHalfSpace)
        {
            return 0;
        }

        var longest = LongestLengthAt(0);
        foreach (var term in terms)
        {
            if (term.S != 0)
            {
                longest = Math.Max(longest, LongestLengthAt(term.S));
            }
        }

        return longest;
    }

    /// <summary>
    /// A layer stiffer than the half-space spreads a load over its thickness times the ratio of their moduli, and a softer one acts as
    /// its thickness times the inverse ratio. On a rigid base the length is that of shear lag, √(stiffness × compliance).
    /// </summary>
    private double LongestLengthAt(Complex s)
    {
        var stiffness = 0.0;
        var compliance = 0.0;
        var finiteLayers = IsHalfSpace ? Layers.Length - 1 : Layers.Length;
        foreach (var layer in Layers.AsSpan(0, finiteLayers))
        {
            var twiceShear = layer.ModuliAt(s).TwiceShear.Magnitude;
            stiffness += layer.Thickness * twiceShear;
            compliance += layer.Thickness / Math.Min(twiceShear, layer.Modulus);
        }

        if (!IsHalfSpace)
        {
            return Math.Sqrt(stiffness * compliance);
        }

        var halfSpace = Layers[^1];
        var twiceShearBelow = halfSpace.ModuliAt(s).TwiceShear.Magnitude;
        return Math.Max(stiffness / Math.Min(twiceShearBelow, halfSpace.Modulus), compliance * twiceShearBelow);
    }

    /// <summary>Evaluates a traction and a displacement at one depth, for every wavenumber that matters there.</summary>
    private void Sample<TComponents>(LayerDepth at, TransformedResponse traction, TransformedResponse displacement, TComponents components)
        where TComponents : struct, IStateComponents
    {
        var (from, to) = RangeAt(at.Depth);
        var tractions = traction.Reset(from, to);
        var displacements = displacement.Reset(from, to);
        var wavenumbers = MemoryMarshal.Cast<double, Vector<double>>(LogGrid.ValuesFrom(from));

        var table = tables[at.Layer];
        var firstEntry = (from - first) / Vector<double>.Count;
        var thickness = Layers[at.Layer].Thickness;
        var belowTop = Math.Clamp(at.Depth - Layers[at.Layer].Top, 0, thickness);

        var extrapolated = default(LayerCoefficients);
        for (var i = 0; i < tractions.Length; i++)
        {
            var k = wavenumbers[i];
            var kBelowTop = belowTop * k;
            var kThickness = Vector.MinNative(thickness * k, new(ScaledHyperbolics.MaxArgument));
            var hyperbolics = new ScaledHyperbolics(Vector.MaxNative(kThickness - kBelowTop, Vector<double>.Zero));
            var decay = belowTop == 0 ? Vector<double>.One : Vector.Exp(-Vector.MinNative(kBelowTop, new(MaxDecayExponent)));

            // Before the table's start the coefficients are a straight line in k, and past its end they do not change.
            var entry = firstEntry + i;
            if (entry < 0)
            {
                extrapolated = ExtrapolateToLongWaves(table, k);
            }

            ref readonly var coefficients = ref entry < 0 ? ref extrapolated : ref table[Math.Min(entry, table.Length - 1)];
            var sample = components.Evaluate(coefficients, hyperbolics);
            tractions[i] = decay * sample.Traction;
            displacements[i] = decay * sample.Displacement;
        }
    }

    /// <summary>A point far down in a half-space feels longer waves than the layers do, and one near the surface shorter ones.</summary>
    private (int From, int To) RangeAt(double depth)
    {
        if (depth == 0)
        {
            return (first, end);
        }

        var from = Math.Min(first, LogGrid.IndexBelow(LongWaveLimit / depth));
        return (from, Math.Max(from + FewestSamples, EndOfWavesReaching(depth)));
    }

    /// <summary>The coefficients at wavenumbers below a table's range, along the secant through its start.</summary>
    private LayerCoefficients ExtrapolateToLongWaves(LayerCoefficients[] table, Vector<double> k)
    {
        var nearK = new Vector<double>(LogGrid.ValuesFrom(first));
        var farK = new Vector<double>(LogGrid.ValuesFrom(first + TransformedResponse.SecantSteps));
        var share = (k - nearK) / (farK - nearK);

        ref var near = ref table[0];
        ref var far = ref table[TransformedResponse.SecantSteps / Vector<double>.Count];
        return new()
        {
            Stress = HyperbolicCoefficients.Lerp(near.Stress, far.Stress, share),
            Displacement = HyperbolicCoefficients.Lerp(near.Displacement, far.Displacement, share),
        };
    }
}
