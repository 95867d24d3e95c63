namespace Ground.Functional.Files;

/// <summary>The cells that head one column of a table whose headings take two rows. A blank cell is empty, never null.</summary>
/// <param name="Index">The column's place in a row, from 0.</param>
/// <param name="Upper">Its own cell in the upper row.</param>
/// <param name="Group">The upper heading that stands over it: its own, or one to its left that was merged sideways.</param>
/// <param name="Lower">Its cell in the lower row; empty if that is merged with the upper one.</param>
internal readonly record struct StackedHeading(int Index, string Upper, string Group, string Lower);

/// <summary>Pairs two rows of headings, column by column.</summary>
internal static class StackedHeadings
{
    /// <summary>A heading for each column of the longer row. With no lower row, each has only its upper cell.</summary>
    public static IEnumerable<StackedHeading> Of(CsvRow upperRow, CsvRow? lowerRow)
    {
        var width = Math.Max(upperRow.Cells.Count, lowerRow?.Cells.Count ?? 0);
        var group = "";
        for (var index = 0; index < width; index++)
        {
            var upper = upperRow.CellAt(index);
            var lower = lowerRow?.OwnCellAt(index) ?? "";

            // An upper heading that was merged sideways stands over the blanks after it.
            var continuesGroup = upper == "" && lower != "";
            if (!continuesGroup)
            {
                group = upper;
            }

            yield return new(index, upper, group, lower);
        }
    }
}
