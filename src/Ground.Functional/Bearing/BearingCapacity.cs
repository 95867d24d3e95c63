namespace Ground.Functional;

/// <summary>
/// The pressure at which the ground fails, by one method; the derived record has that method's workings. Pressures are
/// means over the whole base, even under an eccentric load.
/// </summary>
public abstract record BearingCapacity
{
    private protected BearingCapacity(double ultimate)
    {
        Ultimate = Pressure.FromKilopascals(ultimate);
        LongTerm = Pressure.FromKilopascals(LoadTerm.LongTerm.AllowedOf(ultimate));
        ShortTerm = Pressure.FromKilopascals(LoadTerm.ShortTerm.AllowedOf(ultimate));
    }

    /// <summary>
    /// The ultimate bearing capacity qu. Field tests give allowable stresses directly, and this is then three times the long-term one.
    /// </summary>
    public Pressure Ultimate { get; }

    /// <summary>What it allows in the long term: qu/3.</summary>
    public Pressure LongTerm { get; private protected init; }

    /// <summary>What it allows in the short term: 2qu/3, or a field test's own value.</summary>
    public Pressure ShortTerm { get; private protected init; }

    /// <summary>Where the method is stretched.</summary>
    public ValueList<DesignWarning> Warnings { get; private protected init; }

    /// <summary>The capacity by <see cref="DesignOptions.BearingMethod"/>, under the footing's inclination and eccentricity.</summary>
    /// <exception cref="NoResultException">A value that the method needs is missing, or the method does not apply.</exception>
    public static BearingCapacity Of(SoilProfile ground, Footing footing, DesignOptions? options = null)
    {
        options ??= DesignOptions.Default;
        return Of(SoilColumn.Under(ground, footing), footing, options.BearingMethod, options);
    }

    internal static BearingCapacity Of(
        SoilColumn column, Footing footing, BearingMethod method, DesignOptions options, SolvedSections? solved = null) =>
        Of(column.Ground, footing, () => new BearingGround(column, footing), method, options, solved);

    /// <param name="profile">The ground, with its field tests.</param>
    /// <param name="footing">The footing, with its load's inclination and eccentricity.</param>
    /// <param name="ground">Prepares the strengths and the load. A field test needs neither.</param>
    /// <param name="method">The method.</param>
    /// <param name="options">Its settings.</param>
    /// <param name="solved">Where limit analysis keeps its sections, and what stops it; null if nothing shares them.</param>
    internal static BearingCapacity Of(
        SoilProfile profile,
        Footing footing,
        Func<BearingGround> ground,
        BearingMethod method,
        DesignOptions options,
        SolvedSections? solved) => method switch
        {
            BearingMethod.Code => CodeCapacity.Of(ground(), options.FormulaInUse),
            BearingMethod.Slices => SlipCapacity.Of(ground(), SlipSurface.Composite, options.SlicesPerWidth),
            BearingMethod.Punching => PunchingCapacity.Of(ground(), options.FormulaInUse),
            BearingMethod.Sounding => SoundingCapacity.Of(profile.Sounding ?? throw Lacks(Phrases.FieldTest.Sounding), footing),
            BearingMethod.PlateTest => PlateCapacity.Of(profile, footing, profile.PlateTest ?? throw Lacks(Phrases.FieldTest.Plate)),
            BearingMethod.LimitAnalysis => LimitCapacity.Of(ground(), footing, options.LimitAnalysis, solved),
        };

    /// <summary>What it allows for a load that acts so long.</summary>
    internal Pressure AllowedIn(LoadTerm term) => term switch
    {
        LoadTerm.LongTerm => LongTerm,
        LoadTerm.ShortTerm => ShortTerm,
    };

    private static NoResultException Lacks(Phrase test) => new(WarningCodes.MissingInput, Phrases.FieldTest.Needed(test));
}
