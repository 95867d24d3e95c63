using Ground.Functional.Kernels;

namespace Ground.Functional;

/// <summary>One layer's one-dimensional strain against stress: Hirai and Kamei's eq. 24 on all its branches, or mv.</summary>
/// <param name="Layer">The layer's index.</param>
/// <param name="Mv">m²/kN; null if the layer follows the indices.</param>
/// <param name="Swelling">Strain per unit of natural logarithm of stress, below the yield stress.</param>
/// <param name="Virgin">The same above it.</param>
/// <param name="Ocr">With <paramref name="FixedYield"/>, of which one is 0, gives the yield stress Ocr·σ' + FixedYield.</param>
/// <param name="FixedYield">kPa.</param>
/// <param name="IsUnderconsolidated">Whether a yield stress below σ' is meant.</param>
/// <param name="StressShare">The part of the added stress that the soil takes; less than 1 in improved ground.</param>
internal readonly partial record struct ClayLaw(
    int Layer, double? Mv, double Swelling = 0, double Virgin = 0, double Ocr = 0, double FixedYield = 0, bool IsUnderconsolidated = false, double StressShare = 1)
{
    /// <summary>The law of a layer that has Cc or mv, or that is clay and should have.</summary>
    public static ClayLaw Of(SoilColumn column, int index, MissingInputs needs)
    {
        ref var values = ref column.Values[index];
        var share = needs.Require(values.StressShare, index, "modulus");
        if (values.CompressionIndex is not { } compression)
        {
            return new(index, needs.Require(values.VolumeCompressibility, index, "compressionIndex or volumeCompressibility"), StressShare: share);
        }

        // In a simulation, Cs and Cc are drawn apart, and Cs could come out the greater.
        var scale = Elementary.Log10OfE / (1 + needs.Require(values.VoidRatio, index, "voidRatio"));
        var swelling = Math.Min(compression, needs.Require(values.SwellingIndex ?? (values.Ocr <= 1 ? compression : null), index, "swellingIndex"));
        var ocr = needs.Require(values.YieldStress is null ? values.Ocr : 0, index, "ocr or yieldStress");
        return new(index, null, scale * swelling, scale * compression, ocr, values.YieldStress ?? 0, column[index].IsUnderconsolidated, share);
    }

    public double StatedYield(double overburden) => (Ocr * overburden) + FixedYield;

    public double Yield(double overburden) => IsUnderconsolidated ? StatedYield(overburden) : Math.Max(overburden, StatedYield(overburden));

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

    /// <summary>The strain on first loading, at one depth.</summary>
    public double Strain(double overburden, double increase) => Mv * increase ?? Strain(overburden, Yield(overburden), increase, Swelling, Virgin);

    /// <summary>The part of a strain, reached on first loading, that unloading does not give back. A layer with mv gives all of it back.</summary>
    public double Unrecoverable(double strain, double strainAtYield) => Mv is null ? (1 - (Swelling / Virgin)) * (strain - strainAtYield) : 0;

    public ClayState State(double overburden, double increase) =>
        Mv is not null ? ClayState.Linear
        : Yield(overburden) < overburden ? ClayState.Underconsolidated
        : Yield(overburden) == overburden ? ClayState.NormallyConsolidated
        : overburden + increase > Yield(overburden) ? ClayState.Yielding
        : ClayState.Overconsolidated;
}
