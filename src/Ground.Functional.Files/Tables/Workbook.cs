using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Ground.Functional.Files;

/// <summary>The rows of an xlsx or xls workbook, with each cell as the text that a CSV file would hold. A hidden sheet gives only its first row.</summary>
internal static class Workbook
{
    private const long LargestUnpacked = 500_000_000;
    private const int MostColumns = 5_000;
    private const int MostMerged = 10_000;

    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IEnumerable<CsvRow> Rows(byte[] bytes, string file, int mostOfSheet)
    {
        // The reader fails in many ways on a damaged file, and every one of them is bad input.
        T Guarded<T>(Func<T> read)
        {
            try
            {
                return read();
            }
            catch (Exception error) when (error is not InputException)
            {
                throw new Problems(file).Fatal(null, "", "The file is not a workbook that can be read: it is damaged, protected by a password, or another kind of archive.", "Save it again as xlsx or CSV.");
            }
        }

        using var reader = Guarded(() => Open(bytes, file));
        do
        {
            var (sheet, merges) = Guarded(() => (reader.Name ?? "", (reader.MergeCells ?? []).OrderBy(range => range.FromRow).ToList()));
            var (isHidden, given) = (reader.VisibleState is not (null or "visible"), 0);
            if (!isHidden && (merges.Count > MostMerged || reader.FieldCount > MostColumns))
            {
                throw new Problems(file).Fatal(null, sheet, "The sheet has more than the limit of 5,000 columns or 10,000 merged ranges.", "Copy the table to a sheet of its own.");
            }

            var (open, next) = (new List<(CellRange Range, string Text)>(), 0);
            for (var line = 0; given < (isHidden ? 1 : mostOfSheet) && line < 1 << 20 && Guarded(reader.Read); line++)
            {
                var row = new CsvRow(line + 1, Guarded(() => Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column)).ToList()), '\0') { Sheet = sheet, IsHidden = isHidden };
                for (; next < merges.Count && merges[next].FromRow <= line; next++)
                {
                    open.Add((merges[next], row.Cells.ElementAtOrDefault(merges[next].FromColumn) ?? ""));
                }

                // A cell that is merged downwards holds for each of its rows.
                open.RemoveAll(merge => merge.Range.ToRow < line);
                if (row.Cells.Exists(cell => cell != ""))
                {
                    var above = open.FindAll(merge => merge.Range.FromRow < line && merge.Range.FromColumn >= 0 && merge.Range.FromColumn < row.Cells.Count);
                    above.ForEach(merge => row.Cells[merge.Range.FromColumn] = merge.Text);
                    given++;
                    yield return row with { Repeated = [.. above.Select(merge => merge.Range.FromColumn)] };
                }
            }
        }
        while (Guarded(reader.NextResult));
    }

    private static IExcelDataReader Open(byte[] bytes, string file)
    {
        var copy = new MemoryStream();
        copy.Write(bytes);
        if (bytes[0] == 'P')
        {
            using var archive = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true);
            ErrorCells.Show(archive.Entries.Sum(entry => entry.Length) <= LargestUnpacked
                ? archive
                : throw new Problems(file).Fatal(null, "", "The workbook unpacks to more than the limit of 500 MB.", "Save the table as CSV."));
        }
        else
        {
            ErrorCells.Show(copy.GetBuffer());
        }

        // The reader asks for Windows code pages by number, which works only once they are registered.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        copy.Position = 0;
        return ExcelReaderFactory.CreateReader(copy);
    }

    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number when reader.GetNumberFormatString(column)?.TrimEnd().EndsWith('%') is true && !reader.GetNumberFormatString(column).EndsWith("\\%", StringComparison.Ordinal) => Invariant($"{100 * number:G15}%"),
        double number => number.ToString("G15", CultureInfo.InvariantCulture),
        DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };
}
