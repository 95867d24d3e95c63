namespace Ground.Functional;

/// <summary>
/// The allowable stress from a screw-weight sounding, in the form of MLIT Notification 1113: 30 + 0.6·Nsw kPa in the long
/// term and twice that in the short, with Nsw the mean over the 2 m below the base.
/// </summary>
public sealed record SoundingCapacity : BearingCapacity
{
    private SoundingCapacity(double longTerm)
        : base(3 * longTerm) => (LongTerm, ShortTerm) = (Pressure.FromKilopascals(longTerm), Pressure.FromKilopascals(2 * longTerm));

    /// <summary>The mean half-turns a metre, each step capped at 150.</summary>
    public double MeanNsw { get; private init; }

    /// <summary>
    /// Whether the rod sank under 1 kN or less within 2 m of the base, or under 0.5 kN or less from 2 to 5 m. The stress
    /// may then be used only if settlement is checked. Null if it did not, but the sounding ends short of 5 m.
    /// </summary>
    public bool? NeedsSettlementCheck { get; private init; }

    /// <summary>The allowable stress under a footing that carries a central, vertical load.</summary>
    /// <exception cref="NoResultException">The sounding ends less than 2 m below the base, or the load is inclined or eccentric.</exception>
    public static SoundingCapacity Of(Sounding sounding, Footing footing)
    {
        ArgumentNullException.ThrowIfNull(sounding);
        var top = EffectiveBase.Plain(footing).Depth.Value;
        var end = sounding.Readings[^1].Depth.Value + 1e-9;
        if (end < top + 2)
        {
            throw new NoResultException(WarningCodes.MissingInput, Invariant($"The sounding ends at {end:0.##} m, and must reach {top + 2:0.##} m, which is 2 m below the base."));
        }

        var mean = sounding.Between(top, top + 2).Sum(part => part.Length * Math.Min(150, part.Nsw)) / 2;
        var sinking = sounding.Between(top, top + 2).Where(part => part.Nsw == 0).Concat(sounding.Between(top + 2, top + 5).Where(part => part is { Nsw: 0, Load: <= 0.5 })).ToList();
        return new(30 + (0.6 * mean))
        {
            MeanNsw = mean,
            NeedsSettlementCheck = sinking.Count > 0 ? true : end < top + 5 ? null : false,
            Warnings = sinking is [var first, ..] ? [new(WarningCodes.SelfSinking, Invariant(
                    $"The rod sank under {first.Load:0.##} kN at {first.Top:0.##} m. The sounding's allowable stress holds only if settlement is checked as well."))]
                : end < top + 5 ? [new(WarningCodes.SelfSinking, Invariant($"The sounding ends at {end:0.##} m, less than 5 m below the base, so softer ground that needs a settlement check is not ruled out."))]
                : [],
        };
    }
}
