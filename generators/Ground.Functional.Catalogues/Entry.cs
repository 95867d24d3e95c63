namespace Ground.Functional.Catalogues;

/// <summary>The text of a catalogue. Its file is named after its language: <c>ja.catalogue</c>.</summary>
internal sealed record CatalogueFile(string Path, string Text)
{
    public string Language => System.IO.Path.GetFileName(Path).Split('.')[0];
}

/// <summary>One phrase in one language.</summary>
/// <param name="File">The catalogue that holds it.</param>
/// <param name="Line">The line on which it starts, from 0.</param>
/// <param name="Section">The heading above it, which becomes a class.</param>
/// <param name="Name">Its name, which becomes a member of that class.</param>
/// <param name="Parameters">The names of its values, in the order of that member's parameters. Only English lists them.</param>
internal sealed record Entry(CatalogueFile File, int Line, string Section, string Name, string[] Parameters)
{
    /// <summary>What is said to every reader.</summary>
    public string Statement { get; init; } = "";

    /// <summary>What to do about it, in words that suit a C# caller and the reader of a report.</summary>
    public string Advice { get; init; } = "";

    /// <summary>What the tool advises instead, in terms of the case file and the command line; null if it is the same.</summary>
    public string? ToolAdvice { get; init; }

    public string Key => $"{Section}.{Name}";

    /// <summary>English defines the phrases, and the other languages follow it.</summary>
    public bool IsEnglish => File.Language == "en";

    public string Text => Template.Join(Statement, Advice);

    public string ToolText => Template.Join(Statement, ToolAdvice ?? Advice);

    public IEnumerable<Placeholder> Placeholders => Template.Placeholders(Text + ToolText);
}
