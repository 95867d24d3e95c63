namespace Ground.Functional.Files;

/// <summary>
/// A mapping of a case file. The keys that a reader asks for are the known ones, and the message for an unknown key lists them in
/// that order. So a reader asks for every key before it gives up on a mistake.
/// </summary>
internal sealed class CaseMapping(MapNode map, string path, Problems problems)
{
    private readonly List<string> knownKeys = [];

    /// <summary>The keys that the file gives.</summary>
    public IEnumerable<string> Keys => map.Entries.Select(entry => entry.Key);

    public CaseField this[string key]
    {
        get
        {
            Allow(key);
            return new(map.Find(key), path, key, map.Line, problems);
        }
    }

    /// <summary>Makes a key known without reading its value.</summary>
    public void Allow(string key) => knownKeys.Add(key);

    /// <summary>Records a problem for each of these keys that is given.</summary>
    public void Forbid(ReadOnlySpan<string> keys, string cause)
    {
        foreach (var key in keys)
        {
            this[key].Forbid(cause);
        }
    }

    public void ReportUnknownKeys()
    {
        foreach (var entry in map.Entries)
        {
            if (!knownKeys.Contains(entry.Key))
            {
                var keyPath = CaseField.JoinPath(path, Problems.Unquoted(entry.Key));
                problems.Add(entry.Line, keyPath, "Unknown key.", RemedyForUnknown(entry.Key));
            }
        }
    }

    private string RemedyForUnknown(string key)
    {
        // "{ thickness: 2,5 m }" has the key "5 m".
        if (key is [>= '0' and <= '9', ..])
        {
            return "Inside { } a comma ends the value: write numbers with a decimal point and no thousands separator.";
        }

        if (key.Contains(':', StringComparison.Ordinal))
        {
            return "Put a plain colon and a space between the key and its value.";
        }

        if (Typing.Nearest(key, knownKeys) is { } nearest)
        {
            return $"Did you mean '{nearest}'?";
        }

        return $"The keys here are {string.Join(", ", knownKeys.Distinct())}.";
    }
}
