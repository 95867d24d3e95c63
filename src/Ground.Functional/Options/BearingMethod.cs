namespace Ground.Functional;

/// <summary>How the bearing capacity is found.</summary>
public enum BearingMethod
{
    /// <summary>The code formula with load spreading: <see cref="CodeCapacity"/>.</summary>
    Code,

    /// <summary>The composite slip line: <see cref="SlipCapacity"/>.</summary>
    Slices,

    /// <summary>Punching into a weaker layer: <see cref="PunchingCapacity"/>.</summary>
    Punching,

    /// <summary>A screw-weight sounding: <see cref="SoundingCapacity"/>.</summary>
    Sounding,

    /// <summary>A plate load test: <see cref="PlateCapacity"/>.</summary>
    PlateTest,

    /// <summary>The lower bound of finite-element limit analysis: <see cref="LimitCapacity"/>.</summary>
    LimitAnalysis,
}

internal static class BearingMethods
{
    /// <summary>Whether it finds an ultimate capacity from the soil's strength. A field test gives the allowable stress directly.</summary>
    public static bool FindsUltimate(this BearingMethod method) => method switch
    {
        BearingMethod.Code or BearingMethod.Slices or BearingMethod.Punching or BearingMethod.LimitAnalysis => true,
        BearingMethod.Sounding or BearingMethod.PlateTest => false,
    };

    public static Phrase Name(this BearingMethod method) => method switch
    {
        BearingMethod.Code => Phrases.Term.CodeFormula,
        BearingMethod.Slices => Phrases.Term.CompositeSlipLine,
        BearingMethod.Punching => Phrases.Term.Punching,
        BearingMethod.Sounding => Phrases.Term.Sounding,
        BearingMethod.PlateTest => Phrases.Term.PlateLoadTest,
        BearingMethod.LimitAnalysis => Phrases.Term.LimitAnalysis,
    };
}
