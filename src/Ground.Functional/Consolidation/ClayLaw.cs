using Ground.Functional.Kernels;

namespace Ground.Functional;

/// <summary>One layer's one-dimensional strain against stress: Hirai and Kamei's eq. 24 on all its branches, or mv.</summary>
/// <param name="Layer">The layer's index.</param>
/// <param name="Mv">m²/kN; null if the layer follows the indices.</param>
/// <param name="Swelling">Strain per unit of natural logarithm of stress, below the yield stress.</param>
/// <param name="Virgin">The same above it.</param>
/// <param name="Ocr">With <paramref name="FixedYield"/>, of which one is 0, gives the yield stress Ocr·σ' + FixedYield.</param>
/// <param name="FixedYield">kPa.</param>
/// <param name="Underconsolidated">Whether a yield stress below σ' is meant.</param>
internal sealed partial record ClayLaw(int Layer, double? Mv, double Swelling = 0, double Virgin = 0, double Ocr = 0, double FixedYield = 0, bool Underconsolidated = false)
{
    /// <summary>The law of a layer that has Cc or mv, or that is clay and should have.</summary>
    public static ClayLaw Of(Layer layer, int index, Needs needs)
    {
        if (layer.CompressionIndex is not { } compression)
        {
            return new(index, needs.Take(layer.VolumeCompressibility?.Value, index, "compressionIndex or volumeCompressibility"));
        }

        var scale = Elementary.Log10OfE / (1 + needs.Take(layer.VoidRatio, index, "voidRatio"));
        var swelling = needs.Take(layer.SwellingIndex ?? (layer.Ocr <= 1 ? compression : null), index, "swellingIndex");
        var ocr = needs.Take(layer.YieldStress is null ? layer.Ocr : 0, index, "ocr or yieldStress");
        return new(index, null, scale * swelling, scale * compression, ocr, layer.YieldStress?.Value ?? 0, layer.Underconsolidated);
    }

    public double StatedYield(double overburden) => (Ocr * overburden) + FixedYield;

    public double Yield(double overburden) => Underconsolidated ? StatedYield(overburden) : Math.Max(overburden, StatedYield(overburden));

    /// <summary>The strain when the stress rises from the overburden by an increase.</summary>
    [Kernel(Fuse = true)]
    public static double Strain(double overburden, double yield, double increase, double swelling, double virgin)
    {
        // Beside a load, elastic ground can be in slight tension, which soil at the surface cannot follow.
        increase = double.MaxNative(increase, -0.99 * overburden);

        // Cs over the whole rise, and the rest of Cc over the part above the yield stress.
        var start = double.MinNative(overburden, yield);
        return (swelling * Elementary.LogP1(increase + (overburden - start), start))
            + ((virgin - swelling) * Elementary.LogP1(double.MaxNative(increase + (overburden - yield), 0), yield));
    }

    public ClayState State(double overburden, double increase) =>
        Mv is not null ? ClayState.Linear
        : Yield(overburden) < overburden ? ClayState.Underconsolidated
        : Yield(overburden) == overburden ? ClayState.NormallyConsolidated
        : overburden + increase > Yield(overburden) ? ClayState.Yielding
        : ClayState.Overconsolidated;
}
