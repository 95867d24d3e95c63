namespace Ground.Functional.FiniteElements;

/// <summary>The coordinates of a grid's lines along one axis, in rising order. Cell i lies between lines i and i + 1.</summary>
internal sealed class GridLines(double[] coordinates)
{
    public int CellCount => coordinates.Length - 1;

    public double First => coordinates[0];

    public double Last => coordinates[^1];

    /// <summary>The index of the last line in half cells, as a <see cref="GridPlace"/> counts.</summary>
    public int LastHalfIndex => 2 * CellCount;

    public double this[int line] => coordinates[line];

    /// <summary>A line by twice its index, or the middle of a cell by the odd number between.</summary>
    public double AtHalfIndex(int index) => (coordinates[index / 2] + coordinates[(index + 1) / 2]) / 2;

    public double MiddleOf(int cell) => AtHalfIndex((2 * cell) + 1);

    /// <summary>The index of the line that is nearest to a place.</summary>
    public int Nearest(double at) => coordinates.Index().MinBy(line => Math.Abs(line.Item - at)).Index;

    /// <summary>The cells that have some length between two places.</summary>
    public IEnumerable<int> CellsWithin(double from, double to) =>
        Enumerable.Range(0, CellCount).Where(cell => coordinates[cell] < to && coordinates[cell + 1] > from);

    /// <summary>A place's natural coordinate in a cell, from −1 to 1.</summary>
    public double NaturalCoordinate(int cell, double at) =>
        (2 * (at - coordinates[cell]) / (coordinates[cell + 1] - coordinates[cell])) - 1;
}
