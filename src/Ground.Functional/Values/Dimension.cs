namespace Ground.Functional;

/// <summary>The exponents of force, length, time and angle in a unit: kN/m² has 1, −2, 0 and 0.</summary>
internal readonly record struct Powers(int Force = 0, int Length = 0, int Time = 0, int Angle = 0)
{
    /// <summary>The exponents of this unit times another unit raised to a power.</summary>
    public Powers Plus(Powers other, int times) => new(
        Force + (times * other.Force),
        Length + (times * other.Length),
        Time + (times * other.Time),
        Angle + (times * other.Angle));
}

/// <summary>A kind of quantity that a file may hold, with the words to ask for it.</summary>
/// <param name="Name">With its article.</param>
/// <param name="Powers">Its dimension.</param>
/// <param name="Unit">The library's own unit, which a remedy suggests.</param>
/// <param name="OtherUnits">More units that people use.</param>
internal sealed record Dimension(string Name, Powers Powers, string Unit, string OtherUnits)
{
    public static readonly Dimension Length = new("a length", new(Length: 1), "m", "mm, cm, ft, in");

    public static readonly Dimension Stress = new(
        "a stress", new(Force: 1, Length: -2), "kPa", "MPa, kN/m2, tf/m2, kgf/cm2, psf, psi, ksf");

    public static readonly Dimension StressGradient = new("a stress per depth", new(Force: 1, Length: -3), "kPa/m", "kN/m3, MPa/m, psf/ft");

    public static readonly Dimension UnitWeight = new("a unit weight", new(Force: 1, Length: -3), "kN/m3", "tf/m3, g/cm3, pcf");

    public static readonly Dimension Force = new("a force", new(Force: 1), "kN", "MN, tf, kip");

    public static readonly Dimension LineLoad = new("a force per length", new(Force: 1, Length: -1), "kN/m", "tf/m, kip/ft");

    public static readonly Dimension Moment = new("a moment", new(Force: 1, Length: 1), "kN*m", "kNm, tf*m, kip*ft");

    public static readonly Dimension LineMoment = new("a moment per length", new(Force: 1), "kN*m/m", "tf*m/m, kip*ft/ft");

    public static readonly Dimension Angle = new("an angle", new(Angle: 1), "deg", "°, rad");

    public static readonly Dimension Time = new("a time", new(Time: 1), "d", "s, min, h, yr");

    public static readonly Dimension Compressibility = new(
        "a compressibility", new(Force: -1, Length: 2), "m2/kN", "m2/MN, 1/kPa, cm2/kgf");

    public static readonly Dimension Velocity = new("a length per time", new(Length: 1, Time: -1), "m/d", "m/s, cm/s, m/yr");

    public static readonly Dimension StrainRate = new("a strain per time", new(Time: -1), "/d", "/min, /s, /yr");

    public static readonly Dimension SubgradeModulus = new("a stress per length", new(Force: 1, Length: -3), "kN/m3", "MN/m3, kgf/cm3");

    public static readonly Dimension Diffusivity = new("an area per time", new(Length: 2, Time: -1), "m2/d", "m2/yr, cm2/d, cm2/s");
}
