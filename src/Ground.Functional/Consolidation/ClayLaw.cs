using Ground.Functional.Kernels;

namespace Ground.Functional;

/// <summary>
/// One layer's one-dimensional strain against effective stress, in kPa. It follows either the indices Cs and Cc, as Hirai and
/// Kamei's eq. 24 on all its branches, or a constant mv.
/// </summary>
internal readonly partial record struct ClayLaw
{
    // Beside a load, elastic ground can be in slight tension, which soil at the surface cannot follow.
    // The stress may fall by no more than this share of the overburden, so that it keeps a logarithm.
    private const double GreatestRelief = 0.99;

    private static readonly Phrase CcOrMv = Phrases.Grammar.Either(
        Phrases.Property.CompressionIndex, Phrases.Property.VolumeCompressibility);

    private static readonly Phrase OcrOrYieldStress = Phrases.Grammar.Either(Phrases.Property.Ocr, Phrases.Property.YieldStress);

    /// <summary>The layer's index in the profile.</summary>
    public required int Layer { get; init; }

    /// <summary>The part of the added stress that the soil takes; less than 1 in improved ground.</summary>
    public required double StressShare { get; init; }

    /// <summary>The coefficient of volume compressibility, in m²/kN; null if the layer follows the indices.</summary>
    public double? Mv { get; init; }

    /// <summary>Strain per unit of the natural logarithm of stress below the yield stress: Cs·log10(e)/(1 + e0).</summary>
    public double SwellingSlope { get; init; }

    /// <summary>The same above the yield stress, from Cc.</summary>
    public double VirginSlope { get; init; }

    /// <summary>The overconsolidation ratio; 0 if the yield stress is given instead.</summary>
    public double Ocr { get; init; }

    /// <summary>A yield stress that holds through the layer; 0 if the overconsolidation ratio is given instead.</summary>
    public double FixedYield { get; init; }

    /// <summary>Whether a yield stress below the overburden is meant.</summary>
    public bool IsUnderconsolidated { get; init; }

    /// <summary>Whether the strain follows Cs and Cc, and so depends on the overburden.</summary>
    public bool FollowsIndices => Mv is null;

    /// <summary>The curve of a layer that has Cc or mv, or that is clay and should have.</summary>
    /// <param name="column">The ground.</param>
    /// <param name="layer">The layer's index.</param>
    /// <param name="missing">Receives the values that the layer lacks. The curve is of no use if there are any.</param>
    public static ClayLaw Of(SoilColumn column, int layer, MissingInputs missing)
    {
        ref var values = ref column.Values[layer];

        // Improved ground shares the stress by stiffness, so the soil needs a modulus.
        var stressShare = missing.Require(values.StressShare, layer, Phrases.Property.Modulus);
        if (values.CompressionIndex is not { } cc)
        {
            var mv = missing.Require(values.VolumeCompressibility, layer, CcOrMv);
            return new() { Layer = layer, StressShare = stressShare, Mv = mv };
        }

        var voidRatio = missing.Require(values.VoidRatio, layer, Phrases.Property.VoidRatio);

        // Clay that is not overconsolidated is loaded along Cc alone, and need not give Cs.
        double? defaultCs = values.Ocr <= 1 ? cc : null;
        var cs = missing.Require(values.SwellingIndex ?? defaultCs, layer, Phrases.Property.SwellingIndex);
        var ocr = values.YieldStress is null ? missing.Require(values.Ocr, layer, OcrOrYieldStress) : 0;

        var slopePerIndex = Elementary.Log10OfE / (1 + voidRatio);
        return new()
        {
            Layer = layer,
            StressShare = stressShare,

            // A simulation draws Cs and Cc separately, and Cs could come out the greater.
            SwellingSlope = slopePerIndex * Math.Min(cc, cs),
            VirginSlope = slopePerIndex * cc,
            Ocr = ocr,
            FixedYield = values.YieldStress ?? 0,
            IsUnderconsolidated = column[layer].IsUnderconsolidated,
        };
    }

    /// <summary>Eq. 24 and its other branches: the strain when the stress rises from the overburden by an increase.</summary>
    [Kernel(Fuse = true)]
    public static double Strain(double overburden, double yieldStress, double increase, double swellingSlope, double virginSlope)
    {
        var change = double.MaxNative(increase, -GreatestRelief * overburden);

        // Underconsolidated clay starts from its yield stress, and other clay from the overburden.
        var start = double.MinNative(overburden, yieldStress);
        var rise = change + (overburden - start);
        var riseAboveYield = double.MaxNative(change + (overburden - yieldStress), 0);

        // Cs acts over the whole rise, and the rest of Cc over the part above the yield stress.
        var logOfRise = Elementary.LogP1(rise, start);
        var logAboveYield = Elementary.LogP1(riseAboveYield, yieldStress);
        return (swellingSlope * logOfRise) + ((virginSlope - swellingSlope) * logAboveYield);
    }

    /// <summary>The strain on first loading, at a depth with this overburden.</summary>
    public double Strain(double overburden, double increase) =>
        Mv is { } mv ? mv * increase : Strain(overburden, YieldStress(overburden), increase, SwellingSlope, VirginSlope);

    /// <summary>The strain if the clay stayed on its swelling line. With mv, all the strain is elastic.</summary>
    public double ElasticStrain(double overburden, double increase) =>
        Mv is { } mv ? mv * increase : Strain(overburden, YieldStress(overburden), increase, SwellingSlope, SwellingSlope);

    /// <summary>The strain at which the clay yields; 0 if it starts on its virgin line, or follows mv.</summary>
    public double StrainAtYield(double overburden) =>
        FollowsIndices ? SwellingSlope * Math.Log(Math.Max(1, YieldStress(overburden) / overburden)) : 0;

    /// <summary>The part of a strain, reached on first loading, that unloading does not give back. It is negative before yield.</summary>
    public double PlasticStrain(double strain, double strainAtYield) =>
        FollowsIndices ? (1 - (SwellingSlope / VirginSlope)) * (strain - strainAtYield) : 0;

    /// <summary>The yield stress as it was given, by one of <see cref="Ocr"/> and <see cref="FixedYield"/>.</summary>
    public double StatedYieldStress(double overburden) => (Ocr * overburden) + FixedYield;

    /// <summary>The yield stress that is used: no less than the overburden, unless the clay is underconsolidated.</summary>
    public double YieldStress(double overburden)
    {
        var stated = StatedYieldStress(overburden);
        return IsUnderconsolidated ? stated : Math.Max(overburden, stated);
    }

    /// <summary>The branch that the clay follows when the stress rises from the overburden by an increase.</summary>
    public ClayState State(double overburden, double increase)
    {
        if (!FollowsIndices)
        {
            return ClayState.Linear;
        }

        var yieldStress = YieldStress(overburden);
        if (yieldStress < overburden)
        {
            return ClayState.Underconsolidated;
        }

        if (yieldStress == overburden)
        {
            return ClayState.NormallyConsolidated;
        }

        return overburden + increase > yieldStress ? ClayState.Yielding : ClayState.Overconsolidated;
    }
}
