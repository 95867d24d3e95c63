using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>
/// A circular arc on which soil slides to the right, in the axes of an <see cref="EmbankmentSection"/>. A place on it is given by the
/// inclination α of the arc there, in radians, which is positive where the arc falls to the right.
/// </summary>
internal readonly record struct TrialCircle
{
    /// <param name="entry">The upper, left end.</param>
    /// <param name="exit">The lower, right end.</param>
    /// <param name="halfAngle">Half the angle that the arc subtends.</param>
    public TrialCircle(Point entry, Point exit, double halfAngle)
    {
        var dip = DipOfChord(entry, exit);
        Entry = entry;
        Exit = exit;
        EntryAngle = dip + halfAngle;
        ExitAngle = dip - halfAngle;
        Radius = Chord / (2 * Math.Sin(halfAngle));
        Centre = (entry.X + (Radius * Math.Sin(EntryAngle)), entry.Y + (Radius * Math.Cos(EntryAngle)));
    }

    public Point Entry { get; }

    public Point Exit { get; }

    public Point Centre { get; }

    public double Radius { get; }

    public double EntryAngle { get; }

    public double ExitAngle { get; }

    /// <summary>The distance between its ends.</summary>
    public double Chord => double.Hypot(Exit.X - Entry.X, Exit.Y - Entry.Y);

    /// <summary>The y of the arc's lowest point.</summary>
    public double Bottom => ExitAngle < 0 ? Centre.Y - Radius : Exit.Y;

    /// <summary>The half angle of the arc that starts vertically. A deeper one would overhang, and could not be cut into slices.</summary>
    public static double HalfAngleOfVerticalEntry(Point entry, Point exit) => (Math.PI / 2) - DipOfChord(entry, exit);

    /// <summary>The half angle of the arc that touches a level, which is no higher than its ends.</summary>
    public static double HalfAngleTouching(Point entry, Point exit, double y)
    {
        // An end at the height h above the bottom has h = 2R·sin²(α/2). So the sines of the two ends' α/2 are as the roots of
        // their heights, and the two α/2 differ by the dip.
        var dip = DipOfChord(entry, exit);
        var ratio = Math.Sqrt((exit.Y - y) / (entry.Y - y));
        if (dip > 0 && ratio < 1)
        {
            return dip + (2 * Math.Atan2(ratio * Math.Sin(dip), 1 - (ratio * Math.Cos(dip))));
        }

        // The ends are level.
        return 2 * Math.Atan2(2 * (entry.Y - y), exit.X - entry.X);
    }

    /// <summary>The half angle of the arc through a third point: by the inscribed angle theorem, the turn between the two chords.</summary>
    public static double HalfAngleThrough(Point entry, Point exit, Point between) => DipOfChord(entry, between) - DipOfChord(between, exit);

    public Point PointAt(double angle) => (Centre.X - (Radius * Math.Sin(angle)), Centre.Y - (Radius * Math.Cos(angle)));

    /// <summary>α under an x. Beyond the circle, it is a right angle.</summary>
    public double AngleAtX(double x) => Math.Asin(Math.Clamp((Centre.X - x) / Radius, -1, 1));

    /// <summary>α where the circle falls through a level. Below the circle, it is zero.</summary>
    public double AngleAtY(double y) => Math.Acos(Math.Clamp((Centre.Y - y) / Radius, -1, 1));

    private static double DipOfChord(Point from, Point to) => Math.Atan2(from.Y - to.Y, to.X - from.X);
}
