using System.IO.Compression;
using System.Text;

namespace Ground.Functional.Files;

/// <summary>The workbook reader gives a blank for a cell such as #REF!, which would pass for an absent value. This rewrites such cells in a copy, so that they are refused.</summary>
internal static class ErrorCells
{
    /// <summary>In xlsx they become text.</summary>
    public static void Show(ZipArchive archive)
    {
        foreach (var entry in archive.Entries.Where(entry => entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase) && entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
        {
            using var part = entry.Open();
            var bytes = new byte[part.Length];
            part.ReadExactly(bytes);
            if (bytes.AsSpan().IndexOf(" t=\"e\""u8) >= 0)
            {
                part.Position = 0;
                part.Write(Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(bytes).Replace(" t=\"e\"", " t=\"str\"", StringComparison.Ordinal)));
            }
        }
    }

    /// <summary>In xls they become logical values, which differ by one byte in a BOOLERR or a FORMULA record.</summary>
    public static void Show(Span<byte> file)
    {
        for (; file.Length >= 18; file = file[1..])
        {
            if (file is [5, 2, 8, 0, _, _, _, 0, _, _, 0 or 7 or 15 or 23 or 29 or 36 or 42, 1, ..])
            {
                file[11] = 0;
            }
            else if (file is [6, 0, _, _, _, _, _, 0, _, _, 2, _, 0 or 7 or 15 or 23 or 29 or 36 or 42, _, _, _, 0xFF, 0xFF, ..])
            {
                file[10] = 1;
            }
        }
    }
}
