namespace Ground.Functional;

/// <summary>One standard penetration test.</summary>
public sealed record PenetrationTest
{
    internal static readonly ValidRange ValidBlows = new(0, 1000);
    internal static readonly ValidRange ValidPenetration = new(0, 5, "m");

    /// <summary>A test whose main drive starts at a depth and takes 0 to 1,000 blows to go up to 5 m. They cannot both be zero.</summary>
    public PenetrationTest(Length depth, int blows, Length penetration)
    {
        Depth = Valid.Depth.Check(depth, nameof(depth));
        Blows = (int)ValidBlows.Check(blows, nameof(blows));
        Penetration = ValidPenetration.Check(penetration, nameof(penetration));
        if (blows == 0 && Penetration.Value == 0)
        {
            throw new ArgumentOutOfRangeException(nameof(penetration), "A test with no blows must have a penetration above zero.");
        }
    }

    /// <summary>Where the main drive starts.</summary>
    public Length Depth { get; }

    /// <summary>The blows of the main drive; zero if the sampler sank under its own weight.</summary>
    public int Blows { get; }

    /// <summary>How far they drove it.</summary>
    public Length Penetration { get; }

    /// <summary>The blows scaled to 300 mm of penetration, and at most 300.</summary>
    public double N => Math.Min(300, Rounding.To15Digits(Blows * 0.3 / Penetration.Value));
}
