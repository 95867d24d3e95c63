namespace Ground.Functional;

/// <summary>
/// One footing of an analysis, as the subject of the further results in this folder. They let a reader follow its design: a hand
/// calculation, and curves. One that cannot be found is null or empty, and adds no warning to those of the analysis.
/// </summary>
internal sealed class FootingWorkings(DesignCase designCase, FootingResult result)
{
    private const int LoadCurvePoints = 240;

    public DesignCase Case => designCase;

    public FootingResult Result => result;

    public Footing Footing => result.Input.Footing;

    /// <summary>The footing's pressure, or its allowable stress if it has none.</summary>
    public Pressure? Pressure => result.Input.Pressure ?? result.Allowable?.Stress;

    /// <summary>The ground as seen from the footing's base.</summary>
    public SoilColumn Column => field ??= SoilColumn.Under(designCase.Ground, Footing);

    /// <summary>A result, or null if it does not exist.</summary>
    public static T? ResultOrNull<T>(Func<T?> find) => new WarningLog().ResultOrWarning(find);

    /// <summary>The settlement of the footing alone against its pressure, by the case's method.</summary>
    public LoadSettlementCurve? LoadCurve() =>
        ResultOrNull(() => LoadSettlementCurve.Of(designCase.Ground, Footing, LoadCurvePoints, designCase.Method, designCase.Options));
}
