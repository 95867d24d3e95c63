namespace Ground.Functional;

/// <summary>The pressure that each criterion allows, in kPa, and the least of them (Hirai and Kamei, section 5).</summary>
internal readonly record struct AllowedPressures
{
    /// <summary>The ultimate bearing capacity qu.</summary>
    public required double Ultimate { get; init; }

    /// <summary>qu over its factor of safety.</summary>
    public required double ByBearing { get; init; }

    /// <summary>The pressure at which immediate settlement reaches its limit. It may be above qu.</summary>
    public double ByImmediate { get; init; }

    /// <summary>The pressure at which consolidation reaches its limit; infinite if the ground fails first, or it is not checked.</summary>
    public double ByConsolidation { get; init; }

    /// <summary>Whether the layer that governs the code formula is thinner than the load's width on it.</summary>
    public bool ThinLayerRuleApplies { get; init; }

    /// <summary>Whether the pressure may then rise past <see cref="ByBearing"/>, as far as qu.</summary>
    public bool UseThinLayerRule { get; init; }

    /// <summary>The allowable stress.</summary>
    public double Stress => Math.Min(BearingLimit, BySettlement);

    public Criterion GovernedBy
    {
        get
        {
            if (BearingLimit <= BySettlement)
            {
                return Criterion.Bearing;
            }

            return ByImmediate <= ByConsolidation ? Criterion.Immediate : Criterion.Consolidation;
        }
    }

    private double BearingLimit => ThinLayerRuleApplies && UseThinLayerRule ? Ultimate : ByBearing;

    private double BySettlement => Math.Min(ByImmediate, ByConsolidation);
}
