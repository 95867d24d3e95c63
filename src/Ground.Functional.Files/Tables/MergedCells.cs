using ExcelDataReader;

namespace Ground.Functional.Files;

/// <summary>The merged ranges of one sheet. A cell that is merged downwards holds for each of its rows.</summary>
/// <remarks>It must be shown every row of the sheet, from the top down. Rows and columns count from 0.</remarks>
internal sealed class MergedCells(IEnumerable<CellRange> ranges)
{
    private readonly Queue<CellRange> below = new(ranges.OrderBy(range => range.FromRow));

    /// <summary>The ranges that cover the current row, each with the text of its first cell.</summary>
    private readonly List<(CellRange Range, string Text)> covering = [];

    private int currentRow;

    /// <summary>How many ranges start below the current row.</summary>
    public int RemainingCount => below.Count;

    /// <summary>Moves down to a row, and notes the text of the ranges that start in it.</summary>
    public void MoveTo(int row, List<string> cells)
    {
        currentRow = row;
        while (below.TryPeek(out var range) && range.FromRow <= row)
        {
            below.Dequeue();
            covering.Add((range, cells.ElementAtOrDefault(range.FromColumn) ?? ""));
        }

        covering.RemoveAll(merge => merge.Range.ToRow < row);
    }

    /// <summary>Writes into the current row's cells the text of the ranges that start above it, and gives their columns.</summary>
    public int[] FillFromAbove(List<string> cells)
    {
        List<int> filled = [];
        foreach (var (range, text) in covering)
        {
            if (range.FromRow < currentRow && range.FromColumn >= 0 && range.FromColumn < cells.Count)
            {
                cells[range.FromColumn] = text;
                filled.Add(range.FromColumn);
            }
        }

        return [.. filled];
    }
}
