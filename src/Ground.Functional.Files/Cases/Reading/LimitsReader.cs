namespace Ground.Functional.Files;

/// <summary>Reads the <c>limits</c> block of a case or of a footing.</summary>
internal static class LimitsReader
{
    public static GivenLimits ReadOfFooting(CaseMapping fields)
    {
        var preset = fields["preset"].Choice(Vocabulary.LimitPresets)?.Meaning;
        var immediate = fields["immediate"].Length(Valid.SettlementLimit);
        var consolidation = fields["consolidation"].Length(Valid.SettlementLimit);
        return new(immediate ?? preset?.Immediate, consolidation ?? preset?.Consolidation);
    }

    /// <summary>A case's block has the keys of a footing's, and the limits between footings too.</summary>
    public static GivenLimits ReadOfCase(CaseMapping fields) =>
        ReadOfFooting(fields) with { BetweenFootings = ReadBetweenFootings(fields) };

    private static SettlementLimits ReadBetweenFootings(CaseMapping fields)
    {
        if (fields["distortion"].IsGiven)
        {
            fields.Forbid(["immediateDistortion", "consolidationDistortion"], "The limit on total distortion replaces it.");
        }

        var defaults = SettlementLimits.Pad;
        return defaults with
        {
            ImmediateDistortion = fields["immediateDistortion"].Fraction(Valid.Slope) ?? defaults.ImmediateDistortion,
            ConsolidationDistortion = fields["consolidationDistortion"].Fraction(Valid.Slope) ?? defaults.ConsolidationDistortion,
            Distortion = fields["distortion"].Fraction(Valid.Slope),
            Tilt = fields["tilt"].Fraction(Valid.Slope) ?? defaults.Tilt,
            Differential = fields["differential"].Length(Valid.SettlementLimit),
        };
    }
}

/// <summary>What a <c>limits</c> block gives, itself or by its preset. What it leaves out is null.</summary>
internal sealed record GivenLimits(Length? Immediate, Length? Consolidation)
{
    /// <summary>Holds the limits on distortion, tilt and differential settlement. Only a case's block has them.</summary>
    public SettlementLimits? BetweenFootings { get; init; }

    /// <summary>These limits, completed by those that would hold without the block.</summary>
    public SettlementLimits Over(SettlementLimits defaults) => (BetweenFootings ?? defaults) with
    {
        Immediate = Immediate ?? defaults.Immediate,
        Consolidation = Consolidation ?? defaults.Consolidation,
    };
}
