namespace Ground.Functional.Reports;

/// <summary>How a report is written.</summary>
public sealed record ReportOptions
{
    /// <summary>The language; by default English.</summary>
    public ReportLanguage Language { get; init => field = Valid.Defined(value); }

    /// <summary>The units; by default SI.</summary>
    public DisplayUnits Units { get; init => field = Valid.Defined(value); }

    /// <summary>
    /// The indexes of the footings whose steps are shown. If empty, they are all of up to three, or else the one nearest its limits.
    /// </summary>
    public ValueList<int> Footings { get; init; }

    /// <summary>Whether Hirai and Kamei's equivalent-thickness steps are shown for comparison, when theirs is not the method.</summary>
    public bool ShowsEquivalentThickness { get; init; }
}
