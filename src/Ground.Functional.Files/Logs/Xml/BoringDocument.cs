using System.Text.RegularExpressions;
using System.Xml;

namespace Ground.Functional.Files;

/// <summary>A boring exchange file as flat records: the children of its header and of its core, each with the values below it.</summary>
internal sealed partial class BoringDocument(Problems problems)
{
    private const string Root = "ボーリング情報";
    private const int MostRecords = 1_000_000;

    private readonly List<BoringRecord> records = [];

    public Problems Problems { get; } = problems;

    public List<DesignWarning> Warnings { get; } = [];

    public string Version { get; private set; } = "";

    public static BoringDocument Parse(string text, Problems problems)
    {
        if (text.IndexOf("<!ENTITY", StringComparison.Ordinal) is var entity and >= 0)
        {
            throw problems.Fatal(text.AsSpan(0, entity).Count('\n') + 1, "", "The file declares an XML entity, which is refused.", "Write the text in place and remove the declaration.");
        }

        // The declaration names an encoding that no longer applies, and editors leave blank lines before it.
        text = Declaration().Replace(text, match => new string('\n', match.ValueSpan.Count('\n')), 1);
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CheckCharacters = false };
        using var reader = XmlReader.Create(new StringReader(text), settings);
        var document = new BoringDocument(problems);
        try
        {
            document.Read(reader);
            return document;
        }
        catch (XmlException error)
        {
            throw problems.Fatal(Math.Max(1, error.LineNumber), "", $"This is not well-formed XML: {Typing.OneLine(error.Message)}", "Export the log again, or mend this line; the file may have been cut short.");
        }
    }

    /// <summary>The records of some kinds that hold any value. Old files have an empty record of every kind.</summary>
    public IEnumerable<BoringRecord> Records(params string[] names) => records.Where(record => !record.IsEmpty && names.Contains(record.Name));

    public void Warn(int line, string message, string code = WarningCodes.InconsistentLog) => Warnings.Add(new(code, $"Line {line}: {message}"));

    [GeneratedRegex(@"\A\s*<\?xml[^>]*\?>")]
    private static partial Regex Declaration();

    private void Read(XmlReader reader)
    {
        var element = "";
        BoringRecord? record = null;
        while (reader.Read())
        {
            var line = ((IXmlLineInfo)reader).LineNumber;
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && reader.Depth > 3)
            {
                record?.Add(element, reader.Value, line);
            }
            else if (reader.NodeType == XmlNodeType.Element)
            {
                element = Typing.Fold(reader.LocalName);
                switch (reader.Depth)
                {
                    case 0 when element != Root:
                        throw Problems.Fatal(line, element, $"The root element is not {Root}, so this is not a boring exchange file.", "Give the BED….XML file of the borehole.");
                    case 0:
                        Version = Typing.Fold(reader.GetAttribute("DTD_version") ?? "");
                        break;
                    case 2:
                        records.Add(record = records.Count < MostRecords ? new(this, element, line) : throw Problems.Fatal(line, element, "The log has more than 1,000,000 records.", "Check that this is the right file."));
                        break;
                    case >= Problems.DeepestNesting:
                        throw Problems.TooDeep(line);
                }
            }
        }
    }
}
