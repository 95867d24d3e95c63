using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>A footing's outline in plan.</summary>
public enum FootingShape
{
    /// <summary>Width along x, length along y.</summary>
    Rectangle,

    /// <summary>The width is the diameter.</summary>
    Circle,

    /// <summary>Endless along y.</summary>
    Strip,

    /// <summary>Any outline of straight edges that does not cross itself. Its centre is its centroid.</summary>
    Polygon,
}

/// <summary>
/// A shallow footing: its outline, where it stands, and how its load leans on it. The size of the load is given to each calculation.
/// </summary>
/// <remarks>Lengths are held in metres, so footings given in different units are equal. Sizes run from 0.1 mm to 1e8 m.</remarks>
public sealed record Footing
{
    private static readonly Length Zero = Metres(0);

    private Footing(Outline outline, Length depth)
    {
        Outline = outline;
        Depth = Valid.Depth.Check(depth, nameof(depth));
    }

    /// <summary>A name for results and messages.</summary>
    public string? Name { get; init; }

    /// <summary>The kind of outline.</summary>
    public FootingShape Shape => Outline.Shape;

    /// <summary>The size along x. It need not be the shorter side.</summary>
    public Length Width => Metres(Outline.Width);

    /// <summary>A rectangle's size along y; null for other shapes.</summary>
    public Length? Length => Outline.Length is { } metres ? Metres(metres) : null;

    /// <summary>
    /// The corners of a polygon or a rectangle, anticlockwise and measured from (<see cref="X"/>, <see cref="Y"/>); empty for other
    /// shapes.
    /// </summary>
    public ValueList<(Length X, Length Y)> Vertices => [.. Outline.Corners.Select(corner => (Metres(corner.X), Metres(corner.Y)))];

    /// <summary>The area in plan; null for a strip.</summary>
    public Area? Area => Outline.Area is { } value ? UnitsNet.Area.FromSquareMeters(value) : null;

    /// <summary>The depth Df of the base below the surface.</summary>
    /// <value>From 0 to 1E+07 m.</value>
    public Length Depth { get; init => field = Valid.Depth.Check(value); }

    /// <summary>The x of the centre; for a polygon, of the origin of its vertices.</summary>
    /// <value>From -1E+08 to 1E+08 m.</value>
    public Length X { get; init => field = Valid.Position.Check(value); } = Zero;

    /// <summary>The y of the centre; for a polygon, of the origin of its vertices.</summary>
    /// <value>From -1E+08 to 1E+08 m.</value>
    public Length Y { get; init => field = Valid.Position.Check(value); } = Zero;

    /// <summary>The load's angle θ from the vertical. It lowers the bearing capacity.</summary>
    /// <value>From 0 to 89 deg.</value>
    public Angle Inclination { get; init => field = Valid.Inclination.Check(value); } = Angle.FromDegrees(0);

    /// <summary>How far along x the load acts from the centre. It must stay inside the footing.</summary>
    /// <value>From -1E+08 to 1E+08 m.</value>
    public Length EccentricityX
    {
        get => Metres(Eccentricity.X);
        init => Eccentricity = CheckEccentricity(Valid.Position.Check(value).Meters, Eccentricity.Y);
    }

    /// <summary>How far along y the load acts from the centre. It must stay inside the footing, and is 0 for a strip.</summary>
    /// <value>From -1E+08 to 1E+08 m.</value>
    public Length EccentricityY
    {
        get => Metres(Eccentricity.Y);
        init => Eccentricity = CheckEccentricity(Eccentricity.X, Valid.Position.Check(value).Meters);
    }

    /// <summary>Where the load acts, in metres from the centre.</summary>
    internal (double X, double Y) Eccentricity { get; private init; }

    /// <summary>Whether the load is inclined or eccentric.</summary>
    internal bool Leans => Inclination.Degrees != 0 || Eccentricity != (0, 0);

    /// <summary>Whether a strip's horizontal load points the way that its load is off centre; null if that is not known.</summary>
    internal bool? IsPushedTowardEccentricity { get; private init; }

    /// <summary>Whether some of a strip's horizontal load is known to act along it.</summary>
    internal bool IsPushedAlongY { get; private init; }

    internal Outline Outline { get; init; }

    /// <summary>The centre on the site, in metres.</summary>
    internal (double X, double Y) Centre => (X.Meters + Outline.Centroid.X, Y.Meters + Outline.Centroid.Y);

    /// <summary>The centre, at the level of the base.</summary>
    internal GroundPoint BaseCentre => new(Metres(Centre.X), Metres(Centre.Y), Depth);

    /// <summary>A rectangle with its width along x and its length along y.</summary>
    public static Footing Rectangle(Length width, Length length, Length depth) =>
        new(Outline.Rectangle(Size(width, nameof(width)), Size(length, nameof(length))), depth);

    /// <summary>A circle.</summary>
    public static Footing Circle(Length diameter, Length depth) => new(Outline.Circle(Size(diameter, nameof(diameter))), depth);

    /// <summary>A strip that is endless along y.</summary>
    public static Footing Strip(Length width, Length depth) => new(Outline.Strip(Size(width, nameof(width))), depth);

    /// <summary>A polygon of 3 to 1,000 vertices, in order round it either way.</summary>
    public static Footing Polygon(ValueList<(Length X, Length Y)> vertices, Length depth)
    {
        double Position(Length value) => Valid.Position.Check(value, nameof(vertices)).Meters;

        Valid.Items(vertices, 3, Valid.MostVertices, nameof(vertices));
        var corners = PolygonGeometry.Normalise([.. vertices.Select(vertex => (Position(vertex.X), Position(vertex.Y)))]);
        if (PolygonGeometry.Fault(corners) is { } fault)
        {
            throw new ArgumentException(fault, nameof(vertices));
        }

        return new(Outline.Polygon(corners), depth);
    }

    /// <summary>This rectangle, circle or strip with another width or diameter.</summary>
    public Footing WithWidth(Length width) => Resized(Outline.WithWidth(Size(width, nameof(width))));

    /// <summary>This rectangle with another length.</summary>
    public Footing WithLength(Length length) => Shape == FootingShape.Rectangle
        ? Resized(Outline.Rectangle(Outline.Width, Size(length, nameof(length))))
        : throw new InvalidOperationException("Only a rectangle has a length.");

    /// <summary>Why the base cannot pass a resultant to the ground at all; null if it can.</summary>
    internal Phrase? WhyCannotCarry(Resultant load)
    {
        if (load.Vertical <= 0)
        {
            return Phrases.BadLoad.Lifts;
        }

        var (x, y) = load.Eccentricity;
        if (Outline.EccentricityFault(x, y) is not null)
        {
            return Phrases.BadLoad.OffBase;
        }

        return load.Inclination > Valid.Inclination.Maximum ? Phrases.BadLoad.TooInclined : null;
    }

    /// <summary>This footing with the inclination and the eccentricity of a resultant that it can carry.</summary>
    internal Footing Under(Resultant load)
    {
        var isStrip = Shape == FootingShape.Strip;
        var agreement = load.HorizontalX * load.Eccentricity.X;
        return this with
        {
            Inclination = Angle.FromDegrees(load.Inclination),

            // A polygon may hold the point and yet not hold either of its two components alone, so both are set at once.
            Eccentricity = load.Eccentricity,
            IsPushedTowardEccentricity = isStrip && agreement != 0 ? agreement > 0 : null,
            IsPushedAlongY = isStrip && load.HorizontalY != 0,
        };
    }

    // The property Length hides the type of that name in expressions.
    private static Length Metres(double value) => UnitsNet.Length.FromMeters(value);

    private static double Size(Length value, string name) => Valid.Size.Check(value, name).Meters;

    /// <summary>Setting the eccentricity again checks it against the new size.</summary>
    private Footing Resized(Outline outline) => this with { Outline = outline, EccentricityX = EccentricityX };

    private (double X, double Y) CheckEccentricity(double x, double y, [CallerMemberName] string name = "") =>
        Outline.EccentricityFault(x, y) is { } fault ? throw new ArgumentOutOfRangeException(name, fault) : (x, y);
}
