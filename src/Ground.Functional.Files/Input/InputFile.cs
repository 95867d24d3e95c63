namespace Ground.Functional.Files;

/// <summary>What a file holds, as told from its content.</summary>
internal enum FileKind
{
    Case,
    BoringXml,
    Ags,
    Table,
}

/// <summary>A user's file, however it was saved: a workbook, or text in UTF-8, UTF-16 or UTF-32, Shift_JIS, EUC-JP if it says so, or Windows-1252.</summary>
public sealed class InputFile
{
    private const int LargestSize = 100 * 1000 * 1000;

    private const int LinesToTell = 100;

    private readonly byte[]? workbook;

    private InputFile(string name, string text, byte[]? workbook = null) => (Name, Text, this.workbook, Kind) = (name, text, workbook, workbook is null ? KindOf(name, text) : FileKind.Table);

    /// <summary>The name that messages call it by.</summary>
    public string Name { get; }

    /// <summary>Whether it looks like a borehole log or a table of site data, for <see cref="BoreholeFile"/>, and not like a case, for <see cref="CaseFile"/>.</summary>
    public bool IsBoreholeLog => Kind != FileKind.Case;

    internal FileKind Kind { get; }

    /// <summary>Its folder, if it was opened by its path.</summary>
    internal string? Folder { get; private set; }

    /// <summary>The text, with every line ending in a line feed and no no-break spaces.</summary>
    internal string Text { get; }

    /// <summary>Reads a file of up to 100 MB.</summary>
    /// <exception cref="InputException">It cannot be read, is too large, or is not text.</exception>
    public static InputFile Open(string path)
    {
        using var stream = OpenStream(path, "a case file or a borehole log");
        var file = FromStream(stream, path);
        file.Folder = Path.GetDirectoryName(path) ?? "";
        return file;
    }

    /// <summary>Reads a stream of up to 100 MB to its end, such as an upload.</summary>
    /// <exception cref="InputException">It is too large, or is not text.</exception>
    public static InputFile FromStream(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (stream.CanSeek && stream.Length - stream.Position > LargestSize)
        {
            throw TooLarge(name);
        }

        using var bytes = new MemoryStream();
        var buffer = new byte[81920];
        for (var count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            bytes.Write(buffer, 0, bytes.Length + count <= LargestSize ? count : throw TooLarge(name));
        }

        var content = bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
        return Workbook.Starts(content) ? new(name, "", content.ToArray()) : FromText(TextEncoding.Decode(content), name);
    }

    /// <summary>Takes text that is already in memory.</summary>
    /// <exception cref="InputException">It is too large, empty, or not text.</exception>
    public static InputFile FromText(string text, string name)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (text.Length > LargestSize)
        {
            throw TooLarge(name);
        }

        // Old editors end a file with Ctrl-Z, and some transfers pad it with zeros.
        text = text.TrimStart('\uFEFF').TrimEnd('\0', '\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Replace('\u00A0', ' ');
        return string.IsNullOrWhiteSpace(text) ? throw new Problems(name).Fatal(1, "", "The file is empty.", "Give a case file or a borehole log.")
            : text.Contains('\0', StringComparison.Ordinal) ? throw new Problems(name).Fatal(null, "", "The file is not text.", "Give a case file, a borehole log or a table; unpack an archive first.")
            : new(name, text);
    }

    /// <summary>Opens a file even while a spreadsheet program holds it.</summary>
    internal static FileStream OpenStream(string path, string wanted)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            var cause = Directory.Exists(path) ? "This is a folder." : File.Exists(path) ? $"The file cannot be read: {error.Message}" : "There is no such file.";
            throw new Problems(path).Fatal(null, "", cause, $"Give the path of {wanted}.");
        }
    }

    /// <summary>The rows of a table.</summary>
    internal IEnumerable<CsvRow> Rows(int mostOfSheet = int.MaxValue) => workbook is null ? CsvRows.Of(Text.Split('\n')) : Workbook.Rows(workbook, Name, mostOfSheet);

    private static FileKind KindOf(string name, string text)
    {
        var head = text[..Math.Min(text.Length, 1 << 16)].TrimStart().Split('\n').Take(LinesToTell).ToList();
        return head[0] is ['<', not '<', ..] ? FileKind.BoringXml
            : head.Exists(line => AgsDocument.Starts(line)) && head.Exists(line => line.Contains("_ID", StringComparison.OrdinalIgnoreCase) || line.Contains("HEADING", StringComparison.OrdinalIgnoreCase)) ? FileKind.Ags
            : head[0] is ['{', ..] || head.Exists(line => line.Split(':')[0].TrimEnd() is "ground" or "format" or "footings" or "monitoring" or "element" or "shaft" && line.Contains(':', StringComparison.Ordinal)) ? FileKind.Case
            : Path.GetExtension(name).ToUpperInvariant() is ".CSV" or ".TSV" || SiteTable.Find([.. CsvRows.Of(head)]).Tables.Count > 0 ? FileKind.Table
            : FileKind.Case;
    }

    private static InputException TooLarge(string name) => new Problems(name).Fatal(null, "", "The file is larger than the limit of 100 MB.", "Split it, or check that this is the right file.");
}
