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

    /// <summary>What it compares, to stand in a sentence.</summary>
    public static Phrase Subject(this CheckKind kind) => kind switch
    {
        CheckKind.Pressure => Phrases.Checked.Pressure,
        CheckKind.ImmediateSettlement => Phrases.Checked.ImmediateSettlement,
        CheckKind.ConsolidationSettlement => Phrases.Checked.Consolidation,
        CheckKind.ImmediateDistortion => Phrases.Checked.ImmediateDistortion,
        CheckKind.ConsolidationDistortion => Phrases.Checked.ConsolidationDistortion,
        CheckKind.Distortion => Phrases.Checked.Distortion,
        CheckKind.Differential => Phrases.Checked.Differential,
        CheckKind.Tilt => Phrases.Checked.Tilt,
    };
}
