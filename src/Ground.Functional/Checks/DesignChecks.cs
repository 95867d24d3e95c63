namespace Ground.Functional;

/// <summary>Which checks a design must pass.</summary>
internal static class DesignChecks
{
    /// <summary>A footing's pressure against its allowable stress.</summary>
    public static DesignCheck OfPressure(int footing, double? kilopascals, Pressure? allowable) =>
        DesignCheck.OfStress(CheckKind.Pressure, [footing], kilopascals, allowable?.Kilopascals);

    /// <summary>A footing's settlements under all loads. In the short term, clay has no time to consolidate.</summary>
    public static IEnumerable<DesignCheck> OfSettlement(int footing, SettledFooting settled, SettlementLimits limits, LoadTerm term)
    {
        yield return DesignCheck.OfSettlement(CheckKind.ImmediateSettlement, [footing], settled.Immediate, limits.Immediate);
        if (term == LoadTerm.LongTerm)
        {
            yield return DesignCheck.OfSettlement(
                CheckKind.ConsolidationSettlement, [footing], settled.Consolidation, limits.Consolidation);
        }
    }

    /// <summary>The checks between the footings of one structure.</summary>
    public static IEnumerable<DesignCheck> OfStructure(UnevenSettlement? uneven, SettlementLimits limits, LoadTerm term) => term switch
    {
        LoadTerm.LongTerm => OfStructureInLongTerm(uneven, limits),
        LoadTerm.ShortTerm => OfStructureInShortTerm(uneven, limits),
    };

    /// <summary>False if any check fails; otherwise null if any could not be made, and true if all pass.</summary>
    public static bool? Verdict(ValueList<DesignCheck> checks)
    {
        if (checks.Any(check => check.Passes is false))
        {
            return false;
        }

        return checks.Any(check => check.Passes is null) ? null : true;
    }

    private static IEnumerable<DesignCheck> OfStructureInLongTerm(UnevenSettlement? uneven, SettlementLimits limits)
    {
        if (limits.Distortion is { } limitOnTotal)
        {
            yield return OfDistortion(CheckKind.Distortion, uneven?.Total, limitOnTotal);
        }
        else
        {
            yield return OfDistortion(CheckKind.ImmediateDistortion, uneven?.Immediate, limits.ImmediateDistortion);
            yield return OfDistortion(CheckKind.ConsolidationDistortion, uneven?.Consolidation, limits.ConsolidationDistortion);
        }

        yield return DesignCheck.OfRatio(CheckKind.Tilt, [], uneven?.Tilt, limits.Tilt);
        if (limits.Differential is { } differential)
        {
            yield return DesignCheck.OfSettlement(CheckKind.Differential, [], uneven?.Differential.Millimeters, differential);
        }
    }

    private static IEnumerable<DesignCheck> OfStructureInShortTerm(UnevenSettlement? uneven, SettlementLimits limits) =>
        [OfDistortion(CheckKind.ImmediateDistortion, uneven?.Immediate, limits.Distortion ?? limits.ImmediateDistortion)];

    private static DesignCheck OfDistortion(CheckKind kind, Distortion? steepest, double limit)
    {
        ValueList<int> footings = steepest is { } pair ? [pair.Lower, pair.Higher] : [];
        return DesignCheck.OfRatio(kind, footings, steepest?.Slope, limit);
    }
}
