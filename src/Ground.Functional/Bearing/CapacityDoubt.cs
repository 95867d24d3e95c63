namespace Ground.Functional;

/// <summary>
/// Where a hand method can be over 20% above the true capacity. The rules cover every such footing in the manual's study of random ground
/// by limit analysis, and a test holds them to it.
/// </summary>
internal static class CapacityDoubt
{
    /// <summary>A capacity that is this many times the true one is too high.</summary>
    public const double TooHigh = 1.2;

    /// <summary>No method reaches this many times the true capacity in the study.</summary>
    public const double MostTooHigh = 3;

    /// <summary>A layer counts as weaker unless it would carry this many times what a layer above it does.</summary>
    private const double ClearlyStronger = 1.3;

    /// <summary>Ground that lies this many widths below the base is out of reach, unless the footing would punch into it.</summary>
    private const double ReachInWidths = 2.5;

    /// <summary>A soil of this φ, in degrees, or more owes most of its strength to friction.</summary>
    private const double LeastFrictional = 15;

    /// <summary>Load spreading that gives under this share of what punching does is on the safe side.</summary>
    private const double SafeShareOfPunching = 0.85;

    /// <summary>A factor Nγ that is half too high matters where its term is this share of the capacity.</summary>
    private const double LargeWeightShare = 0.3;

    /// <summary>A base of this B'/L' or more gains enough from its shape to cover that.</summary>
    private const double LeastSquareness = 0.5;

    /// <summary>Vesić's factor for depth matters where it adds this much.</summary>
    private const double LargeDepthOverWidth = 0.25;

    /// <summary>The Japanese factors for inclination are over 20% too high only past this angle, in degrees.</summary>
    private const double LargeInclination = 10;

    /// <summary>Why a capacity may be too high; null if there is no reason to think so.</summary>
    public static Phrase? Reason(BearingGround ground, BearingCapacity capacity)
    {
        if (FormulaOf(capacity) is not { } formula)
        {
            return null;
        }

        var leastFriction = capacity is SlipCapacity ? 0 : LeastFrictional;
        var punching = capacity as PunchingCapacity ?? PunchingIfLayered(ground, formula);
        var isWellUnderPunching = capacity.Ultimate.Kilopascals < SafeShareOfPunching * punching?.Ultimate.Kilopascals;
        var spreadsSafely = capacity is CodeCapacity && isWellUnderPunching;
        var ofLayers = spreadsSafely ? null : OverWeakerLayer(ground, punching, leastFriction);
        return OfSmoothInterface(ground)
            ?? ofLayers
            ?? OfOutline(ground, formula)
            ?? OfInclination(capacity, ground.Inclination)
            ?? OfFactors(ground, formula);
    }

    /// <summary>The warning for a reason. It bears on the verdict, unless the footing would pass on the least true capacity too.</summary>
    /// <param name="reason">The reason.</param>
    /// <param name="utilisation">The demand over what the capacity allows; null if that is not known.</param>
    public static DesignWarning Warning(Phrase reason, double? utilisation) =>
        new DesignWarning(WarningCodes.HighCapacity, Phrases.HighCapacity.Possible(reason)).OfMethod(!(MostTooHigh * utilisation <= 1));

    /// <summary>The reason, if any, that comes of a load's angle from the vertical in degrees.</summary>
    public static Phrase? OfInclination(BearingCapacity capacity, double inclination) =>
        FormulaOf(capacity)?.TakesForces() is false && inclination > LargeInclination ? Phrases.HighCapacity.Inclined : null;

    /// <summary>The formula whose factors a method takes, or comes near; null if it is no hand method.</summary>
    private static BearingFormula? FormulaOf(BearingCapacity capacity) => capacity switch
    {
        CodeCapacity code => code.Formula,
        PunchingCapacity punching => punching.Formula,
        SlipCapacity => BearingFormula.Caquot,
        _ => null,
    };

    /// <summary>No hand method knows of an interface that takes no shear.</summary>
    private static Phrase? OfSmoothInterface(BearingGround ground)
    {
        var column = ground.Column;
        bool IsSmoothInReach(int layer) =>
            column[layer].Interface == LayerInterface.Smooth && column.Bottom(layer) - column.BaseDepth < ReachInWidths * ground.Base.Width;

        return ground.Layers.Where(IsSmoothInReach).Select(layer => Phrases.HighCapacity.Smooth(column.Label(layer))).FirstOrDefault();
    }

    /// <summary>The methods take the arms of a re-entrant outline to be far apart, while they load a weak layer together.</summary>
    private static Phrase? OfOutline(BearingGround ground, BearingFormula formula)
    {
        if (ground.Load.Outline?.Envelope() is not { } envelope)
        {
            return null;
        }

        var underEnvelope = ground with { Load = ground.Load with { Base = EffectiveBase.Of(envelope, (0, 0)) } };
        var punching = PunchingIfLayered(underEnvelope, formula);
        return OverWeakerLayer(underEnvelope, punching, leastFriction: 0) is null ? null : Phrases.HighCapacity.ReEntrant;
    }

    /// <summary>Null where no layer can be weaker than one above it.</summary>
    private static PunchingCapacity? PunchingIfLayered(BearingGround ground, BearingFormula formula) =>
        ground.Column.Count - ground.Column.BearingLayer > 1 && ground.HasStrength ? PunchingCapacity.Of(ground, formula) : null;

    /// <summary>A weaker layer within reach, under one that has at least some friction.</summary>
    private static Phrase? OverWeakerLayer(BearingGround ground, PunchingCapacity? punching, double leastFriction)
    {
        if (punching is null)
        {
            return null;
        }

        var column = ground.Column;
        var strongestAbove = 0.0;
        foreach (var layer in ground.Layers)
        {
            var isInReach = layer <= punching.Governing.Layer || column.Top(layer) - column.BaseDepth < ReachInWidths * ground.Base.Width;
            var capacity = AtBase(ground, layer, punching.Formula).Capacity;
            if (isInReach && capacity < ClearlyStronger * strongestAbove && !IsLikeLayerAbove(ground, layer))
            {
                return Phrases.HighCapacity.OverWeakerLayer(column.Label(layer));
            }

            strongestAbove = ground.Friction(layer) >= leastFriction ? Math.Max(strongestAbove, capacity) : strongestAbove;
        }

        return null;
    }

    /// <summary>A layer that has at least the friction and the cohesion of the one above is no weaker than that.</summary>
    private static bool IsLikeLayerAbove(BearingGround ground, int layer)
    {
        var cohesionAbove = ground.CohesionAt(layer - 1, ground.Column.Top(layer));
        return ground.Friction(layer) >= ground.Friction(layer - 1) && ground.Cohesion(layer) >= cohesionAbove;
    }

    /// <summary>What a layer would carry under a strip if it lay just below the base, and the part of that from its weight.</summary>
    private static (double Capacity, double FromWeight) AtBase(BearingGround ground, int layer, BearingFormula formula)
    {
        var factors = CodeFormula.OnLayer(ground, layer, spread: 0, formula).Factors;
        var unitWeight = ground.MeanUnitWeight(ground.Column.BearingLayer, ground.Base.Width);
        var fromWeight = 0.5 * unitWeight * ground.Base.Width * factors.NGamma;
        return ((ground.Cohesion(layer) * factors.Nc) + fromWeight + (ground.Surcharge * factors.Nq), fromWeight);
    }

    /// <summary>The Japanese factors are near the exact ones or under them.</summary>
    private static Phrase? OfFactors(BearingGround ground, BearingFormula formula) => formula switch
    {
        BearingFormula.Notification1113 or BearingFormula.Aij => null,
        BearingFormula.Caquot or BearingFormula.AnnexD => OfWeightFactor(ground, formula),
        BearingFormula.Vesic => OfWeightFactor(ground, formula) ?? OfDepthFactor(ground),
    };

    private static Phrase? OfWeightFactor(BearingGround ground, BearingFormula formula)
    {
        var (capacity, fromWeight) = AtBase(ground, ground.Column.BearingLayer, formula);
        var isLong = ground.Base.Width / ground.Base.Length < LeastSquareness;
        return isLong && fromWeight > LargeWeightShare * capacity ? Phrases.HighCapacity.WeightFactor : null;
    }

    private static Phrase? OfDepthFactor(BearingGround ground) =>
        ground.Column.BaseDepth > LargeDepthOverWidth * ground.Base.Width ? Phrases.HighCapacity.DepthFactor : null;
}
