namespace Ground.Functional;

/// <summary>One demand against its limit.</summary>
public sealed record DesignCheck
{
    /// <summary>A demand that was solved to equal its limit passes, though it is above it by this share.</summary>
    private const double Tolerance = 1e-7;

    private DesignCheck(CheckKind kind, ValueList<int> footings, double? demand, double? limit, Func<double, IQuantity> inUnit)
    {
        Kind = kind;
        Footings = footings;
        DemandValue = demand;
        LimitValue = limit;
        Demand = demand is null ? null : inUnit(demand.Value);
        Limit = limit is null ? null : inUnit(limit.Value);
    }

    /// <summary>What is compared.</summary>
    public CheckKind Kind { get; }

    /// <summary>The indexes of the footings concerned; empty for the whole structure.</summary>
    public ValueList<int> Footings { get; }

    /// <summary>The demand, in kPa, mm or as a fraction; null if it is unknown.</summary>
    public IQuantity? Demand { get; }

    /// <summary>The limit, in the same unit; null if it is unknown.</summary>
    public IQuantity? Limit { get; }

    /// <summary>Whether the demand is within the limit, to rounding; null if either is unknown.</summary>
    public bool? Passes => DemandValue is null || LimitValue is null ? null : DemandValue <= (1 + Tolerance) * LimitValue;

    /// <summary>The demand over the limit; null if either is unknown, or both are zero.</summary>
    public double? Utilisation => DemandValue == 0 && LimitValue == 0 ? null : DemandValue / LimitValue;

    /// <summary>The number in <see cref="Demand"/>.</summary>
    internal double? DemandValue { get; }

    /// <summary>The number in <see cref="Limit"/>.</summary>
    internal double? LimitValue { get; }

    internal static DesignCheck OfStress(CheckKind kind, ValueList<int> footings, double? kilopascals, double? limitKilopascals) =>
        new(kind, footings, kilopascals, limitKilopascals, value => Pressure.FromKilopascals(value));

    internal static DesignCheck OfSettlement(CheckKind kind, ValueList<int> footings, double? millimetres, Length limit)
    {
        var limitMillimetres = Rounding.To15Digits(Metric.MillimetresPerMetre * limit.Meters);
        return new(kind, footings, millimetres, limitMillimetres, value => Length.FromMillimeters(value));
    }

    internal static DesignCheck OfSlope(CheckKind kind, ValueList<int> footings, double? slope, double limit) =>
        new(kind, footings, slope, limit, value => Ratio.FromDecimalFractions(value));
}
