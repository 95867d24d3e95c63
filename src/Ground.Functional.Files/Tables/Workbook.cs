using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Ground.Functional.Files;

/// <summary>The rows of an xlsx or xls workbook, with each cell as the text that a CSV file would hold.</summary>
internal sealed class Workbook : IDisposable
{
    private const long MostUnpackedBytes = 500_000_000;
    private const int MostColumns = 5_000;
    private const int MostMergedRanges = 10_000;

    /// <summary>The rows of a sheet in Excel. A damaged file may claim more.</summary>
    private const int MostRowsInExcel = 1 << 20;

    private readonly IExcelDataReader reader;
    private readonly string file;

    /// <summary>Opens a workbook, which unpacks it and is costly.</summary>
    /// <param name="bytes">The whole file.</param>
    /// <param name="file">Its name, for problems.</param>
    public Workbook(byte[] bytes, string file)
    {
        this.file = file;
        reader = Guarded(file, () => Open(bytes, file));
    }

    /// <summary>An xlsx file is a zip archive.</summary>
    private static ReadOnlySpan<byte> XlsxSignature => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>An xls file is an OLE compound file.</summary>
    private static ReadOnlySpan<byte> XlsSignature => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>Whether a file starts as a workbook does.</summary>
    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes.StartsWith(XlsxSignature) || bytes.StartsWith(XlsSignature);

    /// <summary>The rows that are not empty, sheet after sheet. A hidden sheet gives only its first, to show that it has any.</summary>
    /// <remarks>Each enumeration starts again from the first sheet, so only one may be under way at a time.</remarks>
    /// <param name="mostOfSheet">The most rows to give of each sheet.</param>
    public IEnumerable<CsvRow> Rows(int mostOfSheet = int.MaxValue)
    {
        for (var hasSheet = Guarded(file, MoveToFirstSheet); hasSheet; hasSheet = Guarded(file, reader.NextResult))
        {
            foreach (var row in RowsOfSheet(mostOfSheet))
            {
                yield return row;
            }
        }
    }

    public void Dispose() => reader.Dispose();

    private bool MoveToFirstSheet()
    {
        reader.Reset();
        return reader.ResultsCount > 0;
    }

    private IEnumerable<CsvRow> RowsOfSheet(int mostRows)
    {
        var sheet = Guarded(file, () => reader.Name ?? "");
        var merged = Guarded(file, () => new MergedCells(reader.MergeCells ?? []));
        var isHidden = reader.VisibleState is not (null or "visible");
        if (!isHidden && (merged.RemainingCount > MostMergedRanges || reader.FieldCount > MostColumns))
        {
            const string Cause = "The sheet has more than the limit of 5,000 columns or 10,000 merged ranges.";
            throw new Problems(file).Fatal(null, sheet, Cause, "Copy the table to a sheet of its own.");
        }

        var wanted = isHidden ? 1 : mostRows;
        for (var index = 0; wanted > 0 && index < MostRowsInExcel && Guarded(file, reader.Read); index++)
        {
            var cells = Guarded(file, () => CellsOfRow(reader));
            merged.MoveTo(index, cells);
            if (cells.Exists(cell => cell != ""))
            {
                var repeated = merged.FillFromAbove(cells);
                wanted--;
                yield return new(index + 1, cells, CsvRow.NoDelimiter) { Sheet = sheet, IsHidden = isHidden, Repeated = repeated };
            }
        }
    }

    /// <summary>The reader fails in many ways on a damaged file, and every one of them is bad input.</summary>
    private static T Guarded<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            const string Cause =
                "The file is not a workbook that can be read: it is damaged, protected by a password, or another kind of archive.";
            throw new Problems(file).Fatal(null, "", Cause, "Save it again as xlsx or CSV.");
        }
    }

    private static IExcelDataReader Open(byte[] bytes, string file)
    {
        var copy = new MemoryStream();
        copy.Write(bytes);
        if (bytes.AsSpan().StartsWith(XlsxSignature))
        {
            using var archive = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true);
            if (archive.Entries.Sum(entry => entry.Length) > MostUnpackedBytes)
            {
                const string Cause = "The workbook unpacks to more than the limit of 500 MB.";
                throw new Problems(file).Fatal(null, "", Cause, "Save the table as CSV.");
            }

            ErrorCells.RewriteInXlsx(archive);
        }
        else
        {
            ErrorCells.RewriteInXls(copy.GetBuffer());
        }

        // The reader asks for Windows code pages by number, which works only once they are registered.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        copy.Position = 0;
        return ExcelReaderFactory.CreateReader(copy);
    }

    private static List<string> CellsOfRow(IExcelDataReader reader) =>
        [.. Enumerable.Range(0, reader.FieldCount).Select(column => TextOfCell(reader, column))];

    /// <summary>Numbers keep the 15 digits that Excel shows.</summary>
    private static string TextOfCell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number when IsPercentage(reader.GetNumberFormatString(column)) => Invariant($"{100 * number:G15}%"),
        double number => number.ToString("G15", CultureInfo.InvariantCulture),
        DateTime date when date.TimeOfDay == TimeSpan.Zero => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime date => date.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };

    /// <summary>An escaped percent sign is only printed: it does not scale the number.</summary>
    private static bool IsPercentage(string? format) =>
        format is not null && format.TrimEnd().EndsWith('%') && !format.EndsWith("\\%", StringComparison.Ordinal);
}
