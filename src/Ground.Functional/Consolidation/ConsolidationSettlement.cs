namespace Ground.Functional;

/// <summary>The final one-dimensional consolidation of the clay under a footing's centre (Hirai and Kamei, eq. 24).</summary>
public sealed record ConsolidationSettlement
{
    internal ConsolidationSettlement()
    {
    }

    /// <summary>The method that gave the stresses; Steinbrenner's if the options ask for Boussinesq's.</summary>
    public SettlementMethod Method { get; internal init; }

    /// <summary>The settlement, in mm. It is zero on ground with no clay.</summary>
    public Length Total { get; internal init; }

    /// <summary>Each consolidating layer or sublayer below the base, from the top down.</summary>
    public ValueList<LayerConsolidation> Layers { get; internal init; }

    /// <summary>What was assumed, and where the theory is stretched.</summary>
    public ValueList<DesignWarning> Warnings { get; internal init; }

    /// <summary>The settlement under a uniform pressure, which is used as given, with no relief for excavation.</summary>
    /// <exception cref="NoResultException">A value that a clay layer needs is missing.</exception>
    public static ConsolidationSettlement Of(
        SoilProfile ground, Footing footing, Pressure pressure, SettlementMethod method, DesignOptions? options = null)
    {
        options ??= DesignOptions.Default;
        var response = ElasticResponse.Of(SoilColumn.Under(ground, footing), footing, method);
        var clay = new ClayColumn(response.OnClay(options.ConsolidationStresses), options.Sublayers);
        var kilopascals = Valid.Stress.Check(pressure, nameof(pressure)).Kilopascals;
        return clay.Settlement(kilopascals, options.ConsolidationStresses.MethodUnder(method));
    }
}
