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

    /// <summary>The footing, with the inclination and the eccentricity of its service load.</summary>
    public Footing Footing => (result.InService ?? result.Input).Footing;

    /// <summary>The greatest pressure that is checked; null if the footing has no service load.</summary>
    public Pressure? CheckedPressure => result.InService?.Pressure is { } given
        ? UnitsNet.Pressure.FromKilopascals(Math.Min(Valid.MostStress, designCase.Loading.GreatestCheckedFactor * given.Kilopascals))
        : null;

    /// <summary>The pressure at which its settlement is worked: that which is checked, or else its allowable stress.</summary>
    public Pressure? Pressure => CheckedPressure ?? result.Allowable?.Stress;

    /// <summary>The ground, cut finely enough to follow the settlement through it.</summary>
    public SublayeredGround Sublayered => field ??= SublayeredGround.Of(Column, Footing);

    /// <summary>The ground as seen from the footing's base.</summary>
    public SoilColumn Column => field ??= SoilColumn.Under(designCase.Ground, Footing);

    /// <summary>A result, or null if it does not exist.</summary>
    public static T? ResultOrNull<T>(Func<T?> find) => new WarningLog().ResultOrWarning(find);

    /// <summary>The footing's check of a kind; null if it has none.</summary>
    public DesignCheck? CheckOf(CheckKind kind) => result.Checks.FirstOrDefault(check => check.Kind == kind);

    /// <summary>The settlement of the footing alone against its pressure, by the case's method.</summary>
    public LoadSettlementCurve? LoadCurve() =>
        ResultOrNull(() => LoadSettlementCurve.Of(designCase.Ground, Footing, LoadCurvePoints, designCase.Method, designCase.Options));
}
