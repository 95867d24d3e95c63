namespace Ground.Functional.Files;

/// <summary>
/// One record of a boring exchange file. A value is found by its element's name after the first underscore, because
/// converters between versions leave one version's prefix on another's records.
/// </summary>
internal sealed class BoringRecord(BoringDocument document, string name, int line)
{
    private Dictionary<string, (string Element, string Text, int Line)>? values;

    public string Name { get; } = name;

    public int Line { get; } = line;

    public bool IsEmpty => values is null;

    public void Add(string element, string text, int at)
    {
        // A dash is how a blank is often typed.
        if (Typing.Fold(text).Trim('-', '―', '—', 'ー') != "")
        {
            (values ??= []).TryAdd(element[(element.IndexOf('_', StringComparison.Ordinal) + 1)..], (element, text.Trim(), at));
        }
    }

    /// <summary>The first of these values that is filled in.</summary>
    public string? Text(params ReadOnlySpan<string> keys) => Find(keys)?.Text;

    /// <summary>Null if it is blank, or is not a number, which is recorded as a problem.</summary>
    public double? Number(params ReadOnlySpan<string> keys)
    {
        if (Find(keys) is not var (element, text, at))
        {
            return null;
        }

        var parsed = NumberText.Parse(text);
        if (parsed.Cause is not null)
        {
            document.Problems.Add(at, element, parsed.Cause, parsed.Remedy);
            return null;
        }

        return parsed.Value;
    }

    /// <summary>A number times a scale. An impossible one is left out with a warning.</summary>
    public double? Possible(ValidRange range, string key, double scale = 1)
    {
        var value = Number(key) * scale;
        if (value is { } number && !range.Contains(number) && Find([key]) is var (element, text, at))
        {
            document.Warn(at, $"{element} is {Problems.Quote(text)}, which is impossible, so it is left out.");
            return null;
        }

        return value;
    }

    private (string Element, string Text, int Line)? Find(ReadOnlySpan<string> keys)
    {
        foreach (var key in keys)
        {
            if (values is not null && values.TryGetValue(key, out var value))
            {
                return value;
            }
        }

        return null;
    }
}
