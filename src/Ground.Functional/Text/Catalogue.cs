using System.Collections.Concurrent;

namespace Ground.Functional;

/// <summary>The wording of every <see cref="Phrase"/> in one language. It is compiled from that language's file in this folder.</summary>
internal sealed partial class Catalogue
{
    private static readonly ConcurrentDictionary<string, Catalogue> Loaded = new();

    private readonly string[] templates;

    private Catalogue(string language, bool forTool)
    {
        Language = language;
        templates = TemplatesOf(language, forTool);
    }

    /// <summary>What a C# caller reads.</summary>
    public static Catalogue English => field ??= Of("en");

    /// <summary>English, with advice in terms of the case file and the command line: what the tool prints and writes as JSON.</summary>
    public static Catalogue Tool => field ??= new("en", forTool: true);

    /// <summary>The language's code, such as <c>ja</c>.</summary>
    public string Language { get; }

    /// <summary>A phrase in this language.</summary>
    public string this[Phrase phrase] => phrase.In(this);

    public static Catalogue Of(string language) => Loaded.GetOrAdd(language, code => new(code, forTool: false));

    /// <summary>The composite format of the phrase with this number.</summary>
    public string Template(int number) => templates[number];
}
