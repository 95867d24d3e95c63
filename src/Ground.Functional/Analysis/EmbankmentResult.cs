namespace Ground.Functional;

/// <summary>What an <see cref="Analysis"/> finds for a fill that is an <see cref="Embankment"/>.</summary>
public sealed record EmbankmentResult
{
    internal EmbankmentResult(int fill, EmbankmentStability? stability)
    {
        Fill = fill;
        Stability = stability;
    }

    /// <summary>Its index in <see cref="DesignCase.Fills"/>.</summary>
    public int Fill { get; }

    /// <summary>Under the greatest load of the history; null if a value is missing, with a warning that names it.</summary>
    public EmbankmentStability? Stability { get; }
}
