namespace Ground.Functional;

/// <summary>What a <see cref="DesignCheck"/> compares.</summary>
public enum CheckKind
{
    /// <summary>A footing's pressure with its allowable stress; both are a <see cref="UnitsNet.Pressure"/>.</summary>
    Pressure,

    /// <summary>A footing's immediate settlement under all loads with its limit; both are a <see cref="Length"/>.</summary>
    ImmediateSettlement,

    /// <summary>The same for consolidation.</summary>
    ConsolidationSettlement,

    /// <summary>The steepest slope of immediate settlement between two footings with its limit; both are a <see cref="Ratio"/>.</summary>
    ImmediateDistortion,

    /// <summary>The same for consolidation.</summary>
    ConsolidationDistortion,

    /// <summary>The same for total settlement.</summary>
    Distortion,

    /// <summary>The greatest difference of total settlement with its limit; both are a <see cref="Length"/>.</summary>
    Differential,

    /// <summary>The tilt of the whole with its limit; both are a <see cref="Ratio"/>.</summary>
    Tilt,
}

/// <summary>One demand against its limit.</summary>
public sealed record DesignCheck
{
    private DesignCheck(CheckKind kind, ValueList<int> footings, IQuantity? demand, IQuantity? limit) => (Kind, Footings, Demand, Limit) = (kind, footings, demand, limit);

    /// <summary>What is compared.</summary>
    public CheckKind Kind { get; }

    /// <summary>The indexes of the footings concerned; empty for the whole structure.</summary>
    public ValueList<int> Footings { get; }

    /// <summary>The demand, in kPa, mm or as a fraction; null if it is unknown.</summary>
    public IQuantity? Demand { get; }

    /// <summary>The limit, in the same unit; null if it is unknown.</summary>
    public IQuantity? Limit { get; }

    /// <summary>Whether the demand is within the limit, to rounding; null if either is unknown.</summary>
    public bool? Passes => Demand is null || Limit is null ? null : (double)Demand.Value <= (1 + 1e-7) * (double)Limit.Value;

    /// <summary>The demand over the limit; null if either is unknown, or both are zero.</summary>
    public double? Utilisation => (double?)Demand?.Value / (double?)Limit?.Value is { } ratio && !double.IsNaN(ratio) ? ratio : null;

    /// <summary>False if any check fails, else null if any is unknown, else true.</summary>
    internal static bool? All(IEnumerable<DesignCheck> checks) => checks.Aggregate((bool?)true, (sofar, check) => sofar & check.Passes);

    internal static IEnumerable<DesignCheck> Of(FootingResult footing, int index, LoadTerm term)
    {
        yield return new(CheckKind.Pressure, [index], footing.Input.Pressure, footing.Allowable?.Stress);
        yield return new(CheckKind.ImmediateSettlement, [index], footing.TotalImmediate, Millimetres(footing.Limits.Immediate));
        if (term == LoadTerm.LongTerm)
        {
            yield return new(CheckKind.ConsolidationSettlement, [index], footing.TotalConsolidation, Millimetres(footing.Limits.Consolidation));
        }
    }

    internal static IEnumerable<DesignCheck> Of(UnevenSettlement? uneven, SettlementLimits limits, LoadTerm term)
    {
        static Ratio? Fraction(double? value) => value is { } given ? Ratio.FromDecimalFractions(given) : null;
        static DesignCheck Slope(CheckKind kind, Distortion? found, double limit) => new(kind, found is { } pair ? [pair.Lower, pair.Higher] : [], Fraction(found?.Slope), Fraction(limit));

        if (limits.Distortion is null || term == LoadTerm.ShortTerm)
        {
            yield return Slope(CheckKind.ImmediateDistortion, uneven?.Immediate, limits.Distortion ?? limits.ImmediateDistortion);
        }

        if (term == LoadTerm.LongTerm)
        {
            yield return limits.Distortion is { } steepest
                ? Slope(CheckKind.Distortion, uneven?.Total, steepest)
                : Slope(CheckKind.ConsolidationDistortion, uneven?.Consolidation, limits.ConsolidationDistortion);
            yield return new(CheckKind.Tilt, [], Fraction(uneven?.Tilt), Fraction(limits.Tilt));
            if (limits.Differential is { } most)
            {
                yield return new(CheckKind.Differential, [], uneven?.Differential, Millimetres(most));
            }
        }
    }

    internal string Describe() => Kind switch
    {
        CheckKind.Pressure => "the pressure",
        CheckKind.ImmediateSettlement => "the immediate settlement under all loads",
        CheckKind.ConsolidationSettlement => "the consolidation under all loads",
        CheckKind.ImmediateDistortion => "the distortion from immediate settlement",
        CheckKind.ConsolidationDistortion => "the distortion from consolidation",
        CheckKind.Distortion => "the distortion",
        CheckKind.Differential => "the differential settlement",
        _ => "the tilt",
    };

    private static Length Millimetres(Length metres) => Length.FromMillimeters(Rounding.To15Digits(1000 * metres.Value));
}

internal static class CheckKindNames
{
    public static Phrase Name(this CheckKind kind) => kind switch
    {
        CheckKind.Pressure => Phrases.Term.Pressure,
        CheckKind.ImmediateSettlement => Phrases.Term.ImmediateSettlement,
        CheckKind.ConsolidationSettlement => Phrases.Term.Consolidation,
        CheckKind.ImmediateDistortion => Phrases.Term.ImmediateDistortion,
        CheckKind.ConsolidationDistortion => Phrases.Term.ConsolidationDistortion,
        CheckKind.Distortion => Phrases.Term.Distortion,
        CheckKind.Differential => Phrases.Term.Differential,
        CheckKind.Tilt => Phrases.Term.Tilt,
    };
}
