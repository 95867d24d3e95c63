namespace Ground.Functional;

/// <summary>One footing on its ground by one method. Each step of the pipeline is prepared when first asked for, and only once.</summary>
internal sealed class Foundation
{
    private readonly ElasticResponse response;
    private readonly SettlementMethod method;

    public Foundation(SoilProfile ground, Footing footing, SettlementMethod method, DesignOptions? options, Func<Column, ExactSolution>? prepare = null)
    {
        (this.method, Options) = (method, options ?? DesignOptions.Default);
        response = ElasticResponse.Of(Column.Under(ground, footing), footing, method, prepare);
    }

    public DesignOptions Options { get; }

    public Column Column => response.Column;

    public BearingCapacity Bearing => field ??= BearingCapacity.Of(Column, response.Footing, Options.BearingMethod, Options);

    /// <summary>The immediate settlement under 1 kPa.</summary>
    public ImmediateSettlement UnitImmediate => field ??= response.UnitSettlement();

    public ClayColumn Clay => field ??= new(response, Options.Sublayers);

    public ConsolidationSettlement Consolidation(double pressure) => Clay.Settlement(pressure, method);
}
