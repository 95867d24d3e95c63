namespace Ground.Functional;

/// <summary>Evenly spaced points along a line or over a level grid, at which a case reports as it does for its own points.</summary>
public sealed record Survey
{
    internal static readonly ValidRange ValidCount = new(2, Valid.MostPoints);

    private Survey(GroundPoint from, GroundPoint to, int columns, int rows)
    {
        From = from;
        To = to;
        Columns = columns;
        Rows = rows;
    }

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

    internal bool IsLine => Rows == 1;

    /// <summary>In metres.</summary>
    internal double GreatestDepth => Math.Max(From.Depth.Meters, To.Depth.Meters);

    /// <summary>Two or more points from one place to another, which may differ in depth.</summary>
    public static Survey Line(GroundPoint from, GroundPoint to, int count) =>
        new(from, to, (int)ValidCount.Check(count, nameof(count)), rows: 1);

    /// <summary>A grid between two opposite corners of equal depth, listed row by row.</summary>
    public static Survey Grid(GroundPoint from, GroundPoint to, int columns, int rows)
    {
        if (from.Depth.Meters != to.Depth.Meters)
        {
            throw new ArgumentException("A grid's corners must have one depth.", nameof(to));
        }

        return new(from, to, (int)ValidCount.Check(columns, nameof(columns)), (int)ValidCount.Check(rows, nameof(rows)));
    }

    internal IEnumerable<GroundPoint> Points()
    {
        for (var row = 0; row < Rows; row++)
        {
            for (var column = 0; column < Columns; column++)
            {
                var share = (double)column / (Columns - 1);
                var shareOfY = IsLine ? share : (double)row / (Rows - 1);
                yield return new(Between(From.X, To.X, share), Between(From.Y, To.Y, shareOfY), Between(From.Depth, To.Depth, share));
            }
        }
    }

    /// <summary>The far end is given exactly, so that rounding cannot take it into the rigid base.</summary>
    private static Length Between(Length from, Length to, double share) =>
        share == 1 ? to : Length.FromMeters(from.Meters + (share * (to.Meters - from.Meters)));
}
