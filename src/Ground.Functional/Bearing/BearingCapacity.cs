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

    internal static BearingCapacity Of(SoilColumn column, Footing footing, BearingMethod method, DesignOptions options) => method switch
    {
        BearingMethod.Code => CodeCapacity.Of(new BearingGround(column, footing), options.BearingFormula),
        BearingMethod.Slices => SlipCapacity.Of(new BearingGround(column, footing), SlipSurface.Composite, options.SlicesPerWidth),
        BearingMethod.Punching => PunchingCapacity.Of(new BearingGround(column, footing), options.BearingFormula),
        BearingMethod.Sounding => SoundingCapacity.Of(column.Ground.Sounding ?? throw Lacks(Phrases.FieldTest.Sounding), footing),
        BearingMethod.PlateTest =>
            PlateCapacity.Of(column.Ground, footing, column.Ground.PlateTest ?? throw Lacks(Phrases.FieldTest.Plate)),
    };

    private static NoResultException Lacks(Phrase test) => new(WarningCodes.MissingInput, Phrases.FieldTest.Needed(test));
}
