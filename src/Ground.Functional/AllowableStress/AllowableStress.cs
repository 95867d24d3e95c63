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
        var (bearing, options) = (foundation.Bearing, foundation.Options);
        var ultimate = bearing.Ultimate.Value;
        var safe = (options.Term == LoadTerm.LongTerm ? bearing.LongTerm : bearing.ShortTerm).Value;
        var immediate = 1000 * limits.Immediate.Value / Math.Max(0, foundation.UnitImmediate.Total.Value);
        var consolidation = options.Term == LoadTerm.LongTerm ? PressureAt(foundation.Clay, limits.Consolidation.Value, safe, ultimate) : double.PositiveInfinity;

        var thin = bearing is CodeCapacity { Governing: var layer } && foundation.Column.Thickness(layer.Layer) < layer.SpreadWidth.Value;
        var settling = Math.Min(immediate, consolidation);
        var ceiling = thin && options.UseThinLayerRule ? ultimate : safe;
        var stress = Math.Min(ceiling, settling);
        var governedBy = ceiling <= settling ? Criterion.Bearing : immediate <= consolidation ? Criterion.Immediate : Criterion.Consolidation;

        var elastic = foundation.UnitImmediate.Times(stress);
        var clay = options.Term == LoadTerm.LongTerm ? foundation.Consolidation(stress) : null;
        return new(bearing, elastic)
        {
            Stress = Pressure.FromKilopascals(stress),
            GovernedBy = governedBy,
            BearingStress = Pressure.FromKilopascals(safe),
            ImmediateStress = immediate <= ultimate ? Pressure.FromKilopascals(immediate) : null,
            ConsolidationStress = consolidation <= ultimate ? Pressure.FromKilopascals(consolidation) : null,
            ThinLayerRuleApplies = thin,
            ThinLayerRuleStress = Pressure.FromKilopascals(Math.Min(thin ? ultimate : safe, settling)),
            Consolidation = clay,
            Warnings = [.. bearing.Warnings, .. elastic.Warnings, .. clay?.Warnings ?? [], .. stress > 0 ? [] : Nothing(foundation, governedBy)],
        };
    }

    /// <summary>The pressure at which the clay settles by the limit; infinite if that is above the ultimate.</summary>
    private static double PressureAt(ClayColumn clay, double limit, double safe, double ultimate)
    {
        double Excess(double pressure) => clay.Total(pressure) - limit;

        var middle = (X: safe, Y: Excess(safe));
        var (low, high) = middle.Y > 0 ? ((X: 0.0, Y: Excess(0)), middle) : (middle, (X: ultimate, Y: Excess(ultimate)));
        return low.Y >= 0 ? low.X : high.Y < 0 ? double.PositiveInfinity : Roots.Between(Excess, low, high, 1e-8 * limit);
    }

    private static ValueList<DesignWarning> Nothing(Foundation foundation, Criterion governedBy) => [new(
        WarningCodes.NoAllowableStress,
        governedBy == Criterion.Bearing
            ? $"The allowable stress is zero: {(foundation.Bearing is CodeCapacity code ? foundation.Column.Label(code.Governing.Layer) : "the ground")} has no capacity under this load. Check its strength and the load's inclination."
            : "The allowable stress is zero: the underconsolidated ground settles by more than the limit with no load at all.")];
}
