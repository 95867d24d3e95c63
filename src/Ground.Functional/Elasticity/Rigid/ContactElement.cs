using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>A boundary element of uniform contact pressure, in metres from the footing's centre.</summary>
/// <param name="Corners">Anticlockwise; for an element of a strip, two points that give its left and right edges.</param>
/// <param name="CollocationPoint">Where the ground's displacement is matched to the footing's.</param>
/// <param name="Unknown">
/// The index of its unknown pressure. Elements that are images of one another under the footing's symmetry share one, and only the
/// first of them is collocated.
/// </param>
/// <param name="TiltXFactor">Its pressure over that unknown when the footing tilts along x, such as −1 for a mirror image.</param>
/// <param name="TiltYFactor">The same along y.</param>
internal sealed record ContactElement(Point[] Corners, Point CollocationPoint, int Unknown, double TiltXFactor = 1, double TiltYFactor = 1)
{
    public bool IsStrip => Corners.Length == 2;

    /// <summary>For a strip, that of a metre of its length.</summary>
    public double Area { get; } = Corners is [var left, var right] ? right.X - left.X : PolygonGeometry.Area(Corners);

    public Point Centroid { get; } = Corners is [var left, var right] ? ((left.X + right.X) / 2, 0) : PolygonGeometry.Centroid(Corners);

    /// <summary>Its pressure over its unknown, in one mode.</summary>
    public double SymmetryFactor(RigidBodyMode mode) => mode switch
    {
        RigidBodyMode.Settlement => 1,
        RigidBodyMode.TiltX => TiltXFactor,
        RigidBodyMode.TiltY => TiltYFactor,
    };
}
