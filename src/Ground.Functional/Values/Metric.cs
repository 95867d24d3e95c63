namespace Ground.Functional;

/// <summary>The library computes in metres, and holds the settlements of its results in millimetres.</summary>
internal static class Metric
{
    public const double MillimetresPerMetre = 1000;

    /// <summary>A settlement as a result holds it.</summary>
    public static Length SettlementOf(double metres) => Length.FromMillimeters(MillimetresPerMetre * metres);
}
