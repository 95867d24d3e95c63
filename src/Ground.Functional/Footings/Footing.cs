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
}

/// <summary>A shallow footing: its outline, where it stands, and how its load leans on it. The size of the load is given to each calculation.</summary>
/// <remarks>Lengths are held in metres, so footings given in different units are equal. Sizes run from 0.1 mm to 1e8 m.</remarks>
public sealed record Footing
{
    private Footing(FootingShape shape, Length width, Length? length, Length depth)
    {
        Shape = shape;
        Width = Valid.Size.Check(width, nameof(width));
        Length = length is { } given ? Valid.Size.Check(given, nameof(length)) : null;
        Depth = Valid.Depth.Check(depth, nameof(depth));
    }

    /// <summary>A name for results and messages.</summary>
    public string? Name { get; init; }

    /// <summary>The outline.</summary>
    public FootingShape Shape { get; }

    /// <summary>The size along x. It need not be the shorter side.</summary>
    public Length Width { get; private init; }

    /// <summary>A rectangle's size along y; null for other shapes.</summary>
    public Length? Length { get; private init; }

    /// <summary>The depth Df of the base below the surface.</summary>
    public Length Depth { get; init => field = Valid.Depth.Check(value); }

    /// <summary>The x of the centre.</summary>
    public Length X { get; init => field = Valid.Position.Check(value); } = UnitsNet.Length.FromMeters(0);

    /// <summary>The y of the centre.</summary>
    public Length Y { get; init => field = Valid.Position.Check(value); } = UnitsNet.Length.FromMeters(0);

    /// <summary>The load's angle θ from the vertical, from 0° to 89°. It lowers the bearing capacity.</summary>
    public Angle Inclination { get; init => field = Valid.Inclination.Check(value); } = Angle.FromDegrees(0);

    /// <summary>How far along x the load acts from the centre. It must stay inside the footing.</summary>
    public Length EccentricityX { get; init => field = Inside(Valid.Position.Check(value), EccentricityY).X; } = UnitsNet.Length.FromMeters(0);

    /// <summary>How far along y the load acts from the centre. It must stay inside the footing, and is 0 for a strip.</summary>
    public Length EccentricityY { get; init => field = Inside(EccentricityX, Valid.Position.Check(value)).Y; } = UnitsNet.Length.FromMeters(0);

    /// <summary>The area in plan; null for a strip.</summary>
    public Area? Area => Shape switch
    {
        FootingShape.Rectangle => UnitsNet.Area.FromSquareMeters(ShortSide * LongSide),
        FootingShape.Circle => UnitsNet.Area.FromSquareMeters(Math.PI / 4 * ShortSide * ShortSide),
        _ => null,
    };

    /// <summary>B, in metres.</summary>
    internal double ShortSide => Math.Min(Width.Value, Length?.Value ?? double.PositiveInfinity);

    /// <summary>L, in metres; B for a circle and for a strip.</summary>
    internal double LongSide => Math.Max(Width.Value, Length?.Value ?? 0);

    /// <summary>A rectangle with its width along x and its length along y.</summary>
    public static Footing Rectangle(Length width, Length length, Length depth) => new(FootingShape.Rectangle, width, length, depth);

    /// <summary>A circle.</summary>
    public static Footing Circle(Length diameter, Length depth) => new(FootingShape.Circle, Valid.Size.Check(diameter, nameof(diameter)), null, depth);

    /// <summary>A strip that is endless along y.</summary>
    public static Footing Strip(Length width, Length depth) => new(FootingShape.Strip, width, null, depth);

    /// <summary>This footing with another width or diameter.</summary>
    public Footing WithWidth(Length width) => (this with { Width = Valid.Size.Check(width, nameof(width)) }) with { EccentricityX = EccentricityX };

    /// <summary>This rectangle with another length.</summary>
    public Footing WithLength(Length length) => Shape == FootingShape.Rectangle
        ? (this with { Length = Valid.Size.Check(length, nameof(length)) }) with { EccentricityX = EccentricityX }
        : throw new InvalidOperationException("Only a rectangle has a length.");

    /// <summary>Why a load at (x, y) from the centre cannot be carried; null if it can.</summary>
    internal string? EccentricityFault(double x, double y) => Shape switch
    {
        FootingShape.Strip when y != 0 => "A strip has no eccentricity along its length.",
        FootingShape.Circle when double.Hypot(x, y) >= Width.Value / 2 => Invariant($"The load must act less than the radius, {Width.Value / 2:G6} m, from the centre."),
        _ when Math.Abs(x) >= Width.Value / 2 => Invariant($"The load must act less than half the width, {Width.Value / 2:G6} m, from the centre."),
        _ when Math.Abs(y) >= Length?.Value / 2 => Invariant($"The load must act less than half the length, {Length?.Value / 2:G6} m, from the centre."),
        _ => null,
    };

    private (Length X, Length Y) Inside(Length x, Length y, [System.Runtime.CompilerServices.CallerMemberName] string name = "") =>
        EccentricityFault(x.Value, y.Value) is { } fault ? throw new ArgumentOutOfRangeException(name, fault) : (x, y);
}
