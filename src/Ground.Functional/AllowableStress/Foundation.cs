namespace Ground.Functional;

/// <summary>The pressures, in kPa, that each criterion allows; infinite where a settlement limit is not reached before failure.</summary>
internal readonly record struct Allowances(double Ultimate, double Safe, double Immediate, double Consolidation, bool IsThin, bool UseThinLayerRule)
{
    public double Settling => Math.Min(Immediate, Consolidation);

    public double Ceiling => IsThin && UseThinLayerRule ? Ultimate : Safe;

    public double Stress => Math.Min(Ceiling, Settling);

    public Criterion GovernedBy => Ceiling <= Settling ? Criterion.Bearing : Immediate <= Consolidation ? Criterion.Immediate : Criterion.Consolidation;
}

/// <summary>One footing on its ground by one method. Each step of the pipeline is prepared when first asked for, and only once.</summary>
internal sealed class Foundation
{
    private readonly ElasticResponse response;
    private readonly SettlementMethod method;
    private readonly Func<double, double> excess;
    private ClayColumn? clay;
    private BearingGround? bearingGround;
    private BearingCapacity? bearing;
    private ImmediateSettlement? unitImmediate;
    private double limit;

    public Foundation(SoilProfile ground, Footing footing, SettlementMethod method, DesignOptions? options, Func<SoilColumn, ExactSolution>? prepare = null)
    {
        (this.method, Options) = (method, options ?? DesignOptions.Default);
        response = ElasticResponse.Of(SoilColumn.Under(ground, footing), footing, method, prepare);
        excess = pressure => Clay.Total(pressure) - limit;
    }

    public DesignOptions Options { get; }

    public SoilColumn Column => response.Column;

    public BearingCapacity Bearing => bearing ??= BearingCapacity.Of(Column, response.Footing, Options.BearingMethod, Options);

    /// <summary>The immediate settlement under 1 kPa.</summary>
    public ImmediateSettlement UnitImmediate => unitImmediate ??= response.UnitSettlement();

    public ClayColumn Clay => clay ??= new(response, Options.Sublayers);

    public ConsolidationSettlement Consolidation(double pressure) => Clay.Settlement(pressure, method);

    /// <summary>The immediate settlement under 1 kPa in metres, with no workings.</summary>
    public double UnitTotal() => unitImmediate?.Total.Value / 1000 ?? response.UnitTotal();

    /// <summary>Prepares again, after the column's values have changed. With the paper's methods and the code formula, it allocates nothing.</summary>
    public void Update()
    {
        (bearing, unitImmediate) = (null, null);
        response.Update();
        clay?.Update();
        bearingGround?.Overburden.ReadUnitWeights();
    }

    /// <summary>Section 5 of Hirai and Kamei, to a relative tolerance on the consolidation limit.</summary>
    public Allowances Allowances(SettlementLimits limits, double unitImmediate, double tolerance)
    {
        var isLong = Options.Term == LoadTerm.LongTerm;
        var (ultimate, safe, thin) = (0.0, 0.0, false);
        if (Options.BearingMethod == BearingMethod.Code)
        {
            var layer = (bearing as CodeCapacity)?.Governing ?? (bearingGround ??= new(Column, response.Footing)).Weakest(Options.BearingFormula, []);
            (ultimate, thin) = (layer.FootingPressure.Value, Column.Thickness(layer.Layer) < layer.SpreadWidth.Value);
            safe = (isLong ? ultimate : 2 * ultimate) / 3;
        }
        else
        {
            (ultimate, safe) = (Bearing.Ultimate.Value, (isLong ? Bearing.LongTerm : Bearing.ShortTerm).Value);
        }

        var consolidation = isLong ? PressureAt(limits.Consolidation.Value, safe, ultimate, tolerance) : double.PositiveInfinity;
        return new(ultimate, safe, limits.Immediate.Value / Math.Max(0, unitImmediate), consolidation, thin, Options.UseThinLayerRule);
    }

    /// <summary>The pressure at which the clay settles by a limit; infinite if that is above the ultimate.</summary>
    private double PressureAt(double settlement, double safe, double ultimate, double tolerance)
    {
        limit = settlement;
        var middle = (X: safe, Y: excess(safe));
        var (low, high) = middle.Y > 0 ? ((X: 0.0, Y: excess(0)), middle) : (middle, (X: ultimate, Y: excess(ultimate)));
        return low.Y >= 0 ? low.X : high.Y < 0 ? double.PositiveInfinity : Roots.Between(excess, low, high, tolerance * limit);
    }
}
