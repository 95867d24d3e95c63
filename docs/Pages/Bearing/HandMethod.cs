namespace Ground.Functional.Pages;

/// <summary>A hand method of bearing capacity, as the study of random ground tries it.</summary>
internal sealed record HandMethod(string Name, BearingMethod Method, BearingFormula Formula = BearingFormula.Notification1113)
{
    public static readonly HandMethod[] All =
    [
        new("Notification 1113", BearingMethod.Code),
        new("AIJ", BearingMethod.Code, BearingFormula.Aij),
        new("Caquot", BearingMethod.Code, BearingFormula.Caquot),
        new("Annex D", BearingMethod.Code, BearingFormula.AnnexD),
        new("Vesić", BearingMethod.Code, BearingFormula.Vesic),
        new("Punching", BearingMethod.Punching),
        new("Slip line", BearingMethod.Slices),
    ];

    /// <summary>Null if the method gives no result.</summary>
    public HandResult? On(StudyProfile profile)
    {
        var options = new DesignOptions { BearingMethod = Method, BearingFormula = Formula };
        if (new WarningLog().ResultOrWarning(() => BearingCapacity.Of(profile.Ground, profile.Footing, options)) is not { } capacity)
        {
            return null;
        }

        var ground = new BearingGround(SoilColumn.Under(profile.Ground, profile.Footing), profile.Footing);
        var multiple = capacity.Ultimate.Kilopascals / Math.Sqrt(profile.Lower * profile.Upper);
        return new(multiple, IsWarnedOf: CapacityDoubt.Reason(ground, capacity) is not null);
    }
}

/// <summary>A method's capacity over the middle of the bounds, and whether it draws the warning that it may be too high.</summary>
internal sealed record HandResult(double Multiple, bool IsWarnedOf)
{
    public bool IsTooHigh => Multiple > CapacityDoubt.TooHigh;
}
