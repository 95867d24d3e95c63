namespace Ground.Functional.Files;

/// <summary>The main drive of a penetration test as a log gives it, not yet checked.</summary>
/// <param name="Blows">Its blows, or an N, which may be fractional.</param>
/// <param name="Penetration">How far they drove the sampler, in metres; null if the log does not say, and the drive was a full one.</param>
internal sealed record BlowCount(double Blows, double? Penetration = null)
{
    /// <summary>The test at a depth in metres; null if it is impossible.</summary>
    public PenetrationTest? ToTest(double depth)
    {
        if (!PenetrationTest.ValidBlows.Contains(Blows))
        {
            return null;
        }

        // A fractional N is a whole number of blows over a longer drive.
        var wholeBlows = Math.Ceiling(Blows);
        var lengthening = Blows > 0 ? wholeBlows / Blows : 1;
        var penetration = Rounding.To15Digits((Penetration ?? PenetrationTest.FullDrive) * lengthening);
        return PenetrationTest.IfPossible(depth, wholeBlows, penetration);
    }
}
