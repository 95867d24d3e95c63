namespace Ground.Functional;

/// <summary>How much a <see cref="DesignWarning"/> matters to the verdict. The members are in the order in which to read them.</summary>
public enum WarningRelevance
{
    /// <summary>A check fails or cannot be made, or one that passes may not deserve to.</summary>
    Verdict,

    /// <summary>It tells how the ground is known, or is about a result that no check uses.</summary>
    Background,

    /// <summary>It is about a method that is only reported for comparison.</summary>
    Comparison,
}
