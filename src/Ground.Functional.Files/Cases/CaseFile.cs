using System.Text.Json;

namespace Ground.Functional.Files;

/// <summary>Case files, in YAML or JSON.</summary>
public static class CaseFile
{
    /// <summary>The format that this release writes. It reads this one and every earlier one.</summary>
    internal const int Format = 1;

    /// <summary>Reads the case file at a path.</summary>
    /// <exception cref="InputException">Holds every problem, each with its line, field and remedy.</exception>
    public static DesignCase Read(string path) => Read(InputFile.Open(path));

    /// <summary>Reads a case file.</summary>
    /// <exception cref="InputException">Holds every problem, each with its line, field and remedy.</exception>
    public static DesignCase Read(InputFile file) => Read(file, reader => reader.Read());

    /// <summary>Reads the file at a path that describes a test on one soil element.</summary>
    /// <exception cref="InputException">Holds every problem, each with its line, field and remedy.</exception>
    public static ElementTest ReadElementTest(string path) => ReadElementTest(InputFile.Open(path));

    /// <summary>Reads a file that describes a test on one soil element.</summary>
    /// <exception cref="InputException">Holds every problem, each with its line, field and remedy.</exception>
    public static ElementTest ReadElementTest(InputFile file) => Read(file, reader => reader.ReadElementTest());

    /// <summary>Reads the file at a path that describes plate load tests in a shaft.</summary>
    /// <exception cref="InputException">Holds every problem, each with its line, field and remedy.</exception>
    public static ShaftTest ReadShaftTest(string path) => ReadShaftTest(InputFile.Open(path));

    /// <summary>Reads a file that describes plate load tests in a shaft.</summary>
    /// <exception cref="InputException">Holds every problem, each with its line, field and remedy.</exception>
    public static ShaftTest ReadShaftTest(InputFile file) => Read(file, reader => reader.ReadShaftTest());

    /// <summary>The case as editable YAML, with a comment on where each value came from. Reading it back gives the same results.</summary>
    public static string ToYaml(DesignCase designCase)
    {
        ArgumentNullException.ThrowIfNull(designCase);
        return new CaseWriter(designCase).Write();
    }

    private static T Read<T>(InputFile file, Func<CaseReader, T?> read)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(file);
        var (root, problems) = Parse(file);
        if (root is not MapNode)
        {
            throw problems.Fatal(root.Line, "", "This is not a case file.", "A case file starts with 'format: 1' and has the keys ground and footings.");
        }

        var found = read(new(root, problems, file.Folder));
        problems.ThrowIfAny();
        return found!;
    }

    private static (Node Root, Problems Problems) Parse(InputFile file)
    {
        var problems = new Problems(file.Name);
        if (file.IsBoreholeLog)
        {
            throw problems.Fatal(1, "", "This is a log or a table, not a case file.", "Import it, or point to it from a case file.");
        }

        if (file.Text.AsSpan().TrimStart() is ['{' or '/', ..])
        {
            try
            {
                return (new JsonTree(file.Text, problems).Parse(), problems);
            }
            catch (JsonException error) when (file.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            {
                throw problems.Fatal((int?)error.LineNumber + 1, "", $"This is not valid JSON: {Typing.OneLine(error.Message.Split(" LineNumber")[0])}", "Check the commas, brackets and quotes on and above this line.");
            }
            catch (JsonException)
            {
                // YAML may start with a brace too.
                problems = new(file.Name);
            }
        }

        return (new YamlTree(file.Text, problems).Parse(), problems);
    }
}
