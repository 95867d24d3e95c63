namespace Ground.Functional;

/// <summary>Evenly spaced points along a line or over a level grid, at which a case reports as it does for its own points.</summary>
public sealed record Survey
{
    internal static readonly ValidRange ValidCount = new(2, Valid.MostPoints);

    private Survey(GroundPoint from, GroundPoint to, int columns, int rows) => (From, To, Columns, Rows) = (from, to, columns, rows);

    /// <summary>A name for results.</summary>
    public string? Name { get; init; }

    /// <summary>The first point.</summary>
    public GroundPoint From { get; }

    /// <summary>The last point.</summary>
    public GroundPoint To { get; }

    /// <summary>How many points lie along the line, or along x in a grid.</summary>
    public int Columns { get; }

    /// <summary>How many lie along y in a grid; 1 for a line.</summary>
    public int Rows { get; }

    /// <summary>Two or more points from one place to another, which may differ in depth.</summary>
    public static Survey Line(GroundPoint from, GroundPoint to, int count) => new(from, to, (int)ValidCount.Check(count, nameof(count)), 1);

    /// <summary>A grid between two opposite corners of equal depth, listed row by row.</summary>
    public static Survey Grid(GroundPoint from, GroundPoint to, int columns, int rows) => from.Depth.Value == to.Depth.Value
        ? new(from, to, (int)ValidCount.Check(columns, nameof(columns)), (int)ValidCount.Check(rows, nameof(rows)))
        : throw new ArgumentException("A grid's corners must have one depth.", nameof(to));

    internal IEnumerable<GroundPoint> Points() => Enumerable.Range(0, Columns * Rows).Select(index =>
    {
        var along = (double)(index % Columns) / (Columns - 1);
        static Length Between(Length a, Length b, double share) => Length.FromMeters(share == 1 ? b.Value : a.Value + (share * (b.Value - a.Value)));
        return new GroundPoint(Between(From.X, To.X, along), Between(From.Y, To.Y, Rows == 1 ? along : (double)(index / Columns) / (Rows - 1)), Between(From.Depth, To.Depth, along));
    });
}
