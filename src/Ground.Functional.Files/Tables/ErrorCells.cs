using System.IO.Compression;
using System.Text;

namespace Ground.Functional.Files;

/// <summary>
/// The workbook reader gives a blank for a cell such as #REF!, which would pass for an absent value.
/// This rewrites such cells in a copy of the file, so that they are refused.
/// </summary>
internal static class ErrorCells
{
    // A record of an xls file starts with two bytes each for its type, length, row, column and format. The cell's value follows.
    private const int ValueOffset = 10;

    /// <summary>A FORMULA record up to the end of its eight-byte result, which is the longer of the two patterns.</summary>
    private const int LongestPattern = ValueOffset + 8;

    /// <summary>In xlsx they become text.</summary>
    public static void RewriteInXlsx(ZipArchive archive)
    {
        foreach (var entry in archive.Entries.Where(IsWorksheet))
        {
            using var part = entry.Open();
            var bytes = new byte[part.Length];
            part.ReadExactly(bytes);
            if (bytes.AsSpan().IndexOf(" t=\"e\""u8) < 0)
            {
                continue;
            }

            // Latin-1 carries every byte through unchanged.
            var rewritten = Encoding.Latin1.GetString(bytes).Replace(" t=\"e\"", " t=\"str\"", StringComparison.Ordinal);
            part.Position = 0;
            part.Write(Encoding.Latin1.GetBytes(rewritten));
        }
    }

    /// <summary>In xls they become logical values, which differ by one byte in a BOOLERR or a FORMULA record.</summary>
    public static void RewriteInXls(Span<byte> file)
    {
        const byte NotAnError = 0;
        const byte LogicalResult = 1;
        for (var start = 0; start + LongestPattern <= file.Length; start++)
        {
            var record = file.Slice(start, LongestPattern);
            var value = record[ValueOffset..];
            if (IsErrorConstant(record))
            {
                value[1] = NotAnError;
            }
            else if (IsErrorResult(record))
            {
                value[0] = LogicalResult;
            }
        }
    }

    private static bool IsWorksheet(ZipArchiveEntry entry) =>
        entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)
        && entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);

    /// <summary>BOOLERR: type 0x0205, length 8, a column below 256, and a value of an error code and the flag 1.</summary>
    private static bool IsErrorConstant(ReadOnlySpan<byte> record) =>
        record is [0x05, 0x02, 8, 0, _, _, _, 0, _, _, var code, 1, ..] && IsErrorCode(code);

    /// <summary>FORMULA: type 0x0006, a column below 256, and a result of kind 2 (an error) that 0xFFFF marks as no number.</summary>
    private static bool IsErrorResult(ReadOnlySpan<byte> record) =>
        record is [0x06, 0x00, _, _, _, _, _, 0, _, _, 2, _, var code, _, _, _, 0xFF, 0xFF] && IsErrorCode(code);

    /// <summary>#NULL!, #DIV/0!, #VALUE!, #REF!, #NAME?, #NUM! and #N/A.</summary>
    private static bool IsErrorCode(byte code) => code is 0 or 7 or 15 or 23 or 29 or 36 or 42;
}
