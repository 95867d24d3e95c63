namespace Ground.Functional;

/// <summary>How much of a case is analysed.</summary>
internal enum AnalysisScope
{
    /// <summary>Everything.</summary>
    Whole,

    /// <summary>Only what the checks need.</summary>
    Checks,

    /// <summary>The checks of one footing that is taken out of a larger case. Whether its tilt counts depends on that case.</summary>
    ChecksOfPart,
}
