namespace Ground.Functional;

/// <summary>
/// A circular slip through an embankment. X runs from its centre line towards the side that slides, and Y up from the ground.
/// </summary>
public sealed record SlipCircle
{
    /// <summary>An arc that dips into the ground by less than this share of its chord only touches it.</summary>
    private const double GrazingShare = 1e-6;

    internal SlipCircle(TrialCircle arc) => Arc = arc;

    /// <summary>The centre of rotation.</summary>
    public (Length X, Length Y) Centre => InMetres(Arc.Centre);

    /// <summary>The radius.</summary>
    public Length Radius => Length.FromMeters(Arc.Radius);

    /// <summary>Where the slip starts, at its upper end.</summary>
    public (Length X, Length Y) Entry => InMetres(Arc.Entry);

    /// <summary>Where it comes out.</summary>
    public (Length X, Length Y) Exit => InMetres(Arc.Exit);

    /// <summary>How far it reaches below the ground; zero if it stays in the fill.</summary>
    public Length Depth => Length.FromMeters(-Arc.Bottom > GrazingShare * Arc.Chord ? -Arc.Bottom : 0);

    internal TrialCircle Arc { get; }

    private static (Length X, Length Y) InMetres((double X, double Y) point) => (Length.FromMeters(point.X), Length.FromMeters(point.Y));
}
