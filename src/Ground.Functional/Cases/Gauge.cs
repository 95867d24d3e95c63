namespace Ground.Functional;

/// <summary>A monitoring point.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Point">Where it is.</param>
public sealed record Gauge(string Name, GroundPoint Point)
{
    /// <summary>What was measured there, with time and settlement counted from <see cref="Start"/>.</summary>
    public Monitoring? Monitoring { get; init; }

    /// <summary>When the readings began, counted from the start of loading.</summary>
    /// <value>From 0 to 1E+09 d.</value>
    public Duration Start { get; init => field = Valid.Time.Check(value); } = Duration.FromDays(0);
}
