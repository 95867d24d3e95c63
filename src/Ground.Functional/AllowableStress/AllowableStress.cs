namespace Ground.Functional;

/// <summary>What limits the pressure on a footing.</summary>
public enum Criterion
{
    /// <summary>The bearing capacity.</summary>
    Bearing,

    /// <summary>The limit on immediate settlement.</summary>
    Immediate,

    /// <summary>The limit on consolidation settlement.</summary>
    Consolidation,
}

/// <summary>The greatest pressure that passes bearing and both settlement limits (Hirai and Kamei, section 5), with the workings of each.</summary>
public sealed record AllowableStress
{
    private AllowableStress(BearingCapacity bearing, ImmediateSettlement immediate) => (Bearing, Immediate) = (bearing, immediate);

    /// <summary>The allowable stress.</summary>
    public Pressure Stress { get; private init; }

    /// <summary>The criterion that gives it.</summary>
    public Criterion GovernedBy { get; private init; }

    /// <summary>The pressure that bearing allows: qu/3, or 2qu/3 in the short term.</summary>
    public Pressure BearingStress { get; private init; }

    /// <summary>The pressure at which immediate settlement reaches its limit; null if the ground fails first.</summary>
    public Pressure? ImmediateStress { get; private init; }

    /// <summary>The pressure at which consolidation reaches its limit; null if the ground fails first, and in the short term.</summary>
    public Pressure? ConsolidationStress { get; private init; }

    /// <summary>Whether bearing is by the code formula, and the layer that governs it is thinner than the load's width on it.</summary>
    public bool ThinLayerRuleApplies { get; private init; }

    /// <summary>
    /// The paper's own answer. Where <see cref="ThinLayerRuleApplies"/> it rises past <see cref="BearingStress"/> until a
    /// settlement limit or qu is reached; elsewhere it equals <see cref="Stress"/>.
    /// </summary>
    public Pressure ThinLayerRuleStress { get; private init; }

    /// <summary>The bearing capacity by the chosen method.</summary>
    public BearingCapacity Bearing { get; }

    /// <summary>The immediate settlement at <see cref="Stress"/>.</summary>
    public ImmediateSettlement Immediate { get; }

    /// <summary>The consolidation at <see cref="Stress"/>; null in the short term.</summary>
    public ConsolidationSettlement? Consolidation { get; private init; }

    /// <summary>The warnings of every step.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>The allowable stress of one footing standing alone.</summary>
    /// <exception cref="NoResultException">A value that one of the three criteria needs is missing, or a settlement is unbounded.</exception>
    public static AllowableStress Of(SoilProfile ground, Footing footing, SettlementLimits limits, SettlementMethod method, DesignOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(limits);
        return Of(new Foundation(ground, footing, method, options), limits);
    }

    internal static AllowableStress Of(Foundation foundation, SettlementLimits limits)
    {
        var bearing = foundation.Bearing;
        var allows = foundation.Allowances(limits, foundation.UnitImmediate.Total.Value / 1000, 1e-8);
        var elastic = foundation.UnitImmediate.Times(allows.Stress);
        var clay = foundation.Options.Term == LoadTerm.LongTerm ? foundation.Consolidation(allows.Stress) : null;
        return new(bearing, elastic)
        {
            Stress = Pressure.FromKilopascals(allows.Stress),
            GovernedBy = allows.GovernedBy,
            BearingStress = Pressure.FromKilopascals(allows.Safe),
            ImmediateStress = allows.Immediate <= allows.Ultimate ? Pressure.FromKilopascals(allows.Immediate) : null,
            ConsolidationStress = allows.Consolidation <= allows.Ultimate ? Pressure.FromKilopascals(allows.Consolidation) : null,
            ThinLayerRuleApplies = allows.IsThin,
            ThinLayerRuleStress = Pressure.FromKilopascals((allows with { UseThinLayerRule = true }).Stress),
            Consolidation = clay,
            Warnings = [.. bearing.Warnings, .. elastic.Warnings, .. clay?.Warnings ?? [], .. allows.Stress > 0 ? [] : Nothing(foundation, allows.GovernedBy)],
        };
    }

    private static ValueList<DesignWarning> Nothing(Foundation foundation, Criterion governedBy) => [new(
        WarningCodes.NoAllowableStress,
        governedBy == Criterion.Bearing
            ? $"The allowable stress is zero: {(foundation.Bearing is CodeCapacity code ? foundation.Column.OldLabel(code.Governing.Layer) : "the ground")} has no capacity under this load. Check its strength and the load's inclination."
            : "The allowable stress is zero: the underconsolidated ground settles by more than the limit with no load at all.")];
}

internal static class CriterionNames
{
    public static Phrase Name(this Criterion criterion) => criterion switch
    {
        Criterion.Bearing => Phrases.Term.BearingCapacity,
        Criterion.Immediate => Phrases.Term.ImmediateSettlement,
        Criterion.Consolidation => Phrases.Term.Consolidation,
    };
}
