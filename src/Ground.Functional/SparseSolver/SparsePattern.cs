namespace Ground.Functional;

/// <summary>Where a symmetric matrix has entries, in compressed sparse column form, and what its unknowns are.</summary>
/// <param name="Starts">Where each column starts in <paramref name="Rows"/>, and at the end its length.</param>
/// <param name="Rows">The rows of the lower triangle's entries, column by column.</param>
/// <param name="Coordinates">Three for each unknown, for a nested dissection. A mesh's own grid indexes serve best.</param>
/// <param name="IsNegative">Which unknowns, such as pore pressures, belong to the negative definite block.</param>
internal sealed record SparsePattern(int[] Starts, int[] Rows, double[] Coordinates, bool[] IsNegative)
{
    public const int Axes = 3;

    public int Size => Starts.Length - 1;

    public ReadOnlySpan<int> RowsOf(int column) => Rows.AsSpan(Starts[column]..Starts[column + 1]);

    public double Coordinate(int unknown, int axis) => Coordinates[(Axes * unknown) + axis];
}
