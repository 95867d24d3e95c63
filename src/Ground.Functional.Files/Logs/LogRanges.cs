namespace Ground.Functional.Files;

/// <summary>What a log can truly hold. These are narrower than <see cref="Valid"/>, to catch wrong units and marks for a blank.</summary>
internal static class LogRanges
{
    /// <summary>In metres. Depths are logged to a centimetre, so two that differ by no more than that are the same.</summary>
    public const double DepthTolerance = 0.011;

    /// <summary>In m²/kN, above that of any peat.</summary>
    public const double MostVolumeCompressibility = 0.1;

    public static readonly ValidRange Depth = new(0, HoleDraft.DeepestHole, "m");

    /// <summary>Leaves out −99 and 999, which are marks for no water.</summary>
    public static readonly ValidRange WaterDepth = new(-98, 998, "m");

    /// <summary>From below the lightest peat to above the heaviest common rock.</summary>
    public static readonly ValidRange UnitWeight = new(5, 35, "kN/m³");

    /// <summary>From zero to the strongest rock.</summary>
    public static readonly ValidRange Cohesion = new(0, 500_000, "kPa");

    /// <summary>An undrained strength of zero is a blank.</summary>
    public static readonly ValidRange Strength = Cohesion with { Minimum = 0.1 };

    /// <summary>An effective friction angle of zero is a blank.</summary>
    public static readonly ValidRange EffectiveFriction = Valid.Friction with { Minimum = 1 };
}
