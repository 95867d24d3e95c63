using System.Text.Json;

namespace Ground.Functional.Files;

/// <summary>One value of a case file, which may be absent. A getter gives null if it is absent, and also if it is wrong, which is recorded.</summary>
internal readonly struct Field(Node? node, string parent, string step, int parentLine, Problems problems)
{
    public bool IsGiven => node is not (null or TextNode { Text: null });

    public string Path => parent == "" || step.StartsWith('[') ? parent + step : $"{parent}.{step}";

    public bool IsList => node is ListNode;

    public bool IsMap => node is MapNode;

    /// <summary>How an enum's member is written in files.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    public void Problem(string cause, string remedy) => problems.Add(node?.Line ?? parentLine, Path, cause, remedy);

    public Field Required(string example)
    {
        if (!IsGiven)
        {
            Problem("It is missing.", $"Add it, as in '{step}: {example}'.");
        }

        return this;
    }

    public void Forbid(string cause)
    {
        if (IsGiven)
        {
            Problem(cause, "Remove it.");
        }
    }

    public string? Text() => Is<TextNode>("a single value")?.Text;

    public double? Number(ValidRange range) => Filled() is { } text ? Checked(NumberText.Parse(text), text, range) : null;

    /// <summary>A plain number, which may also be written as 1/500 or 0.2%.</summary>
    public double? Fraction(ValidRange range) => Filled() is { } text ? Checked(NumberText.Fraction(text), text, range) : null;

    public int? Integer(ValidRange range)
    {
        var number = Number(range);
        if (number % 1 is not (0 or null))
        {
            Problem("It is not a whole number.", "Round it.");
            return null;
        }

        return (int?)number;
    }

    public double? Quantity(Dimension dimension, ValidRange range) => Filled() is { } text ? Checked(QuantityText.Parse(text, dimension), text, range) : null;

    public Length? Length(ValidRange range) => Quantity(Dimension.Length, range) is { } value ? UnitsNet.Length.FromMeters(value) : null;

    public Pressure? Stress(ValidRange range) => Quantity(Dimension.Stress, range) is { } value ? Pressure.FromKilopascals(value) : null;

    public Angle? Angle(ValidRange range) => Quantity(Dimension.Angle, range) is { } value ? UnitsNet.Angle.FromDegrees(value) : null;

    public Duration? Time(ValidRange? range = null) => Quantity(Dimension.Time, range ?? Valid.Time) is { } value ? Duration.FromDays(value) : null;

    public StrainRate? StrainRate() => Quantity(Dimension.StrainRate, Valid.StrainRate) is { } value ? Functional.StrainRate.FromPerDay(value) : null;

    public bool? Flag() => Choice(("true", true), ("false", false), ("yes", true), ("no", false));

    public T? Choice<T>(params (string Word, T Value)[] more)
        where T : struct
    {
        if (Filled() is not { } text)
        {
            return null;
        }

        var typed = string.Concat(Typing.Fold(text).Where(letter => letter is not (' ' or '-' or '_')));
        if (Array.FindIndex(more, choice => choice.Word.Equals(typed, StringComparison.OrdinalIgnoreCase)) is var found and >= 0)
        {
            return more[found].Value;
        }

        var words = more.Select(choice => choice.Word).ToList();
        Problem($"{Problems.Quote(text)} is not one of its values.", $"{(Typing.Nearest(text, words) is { } near ? $"Did you mean '{near}'? " : "")}Use one of: {string.Join(", ", words)}.");
        return null;
    }

    /// <summary>A member of an enum by its name, or by a synonym.</summary>
    public T? Member<T>(params (string Word, T Value)[] synonyms)
        where T : struct, Enum => IsGiven ? Choice([.. Enum.GetValues<T>().Select(value => (Word(value), value)), .. synonyms]) : null;

    /// <summary>Reads a mapping, and reports each key that the reader did not ask for.</summary>
    public T? Map<T>(Func<Fields, T> read)
    {
        if (Is<MapNode>("a mapping of keys to values") is not { } map)
        {
            return default;
        }

        var fields = new Fields(map, Path, problems);
        var result = read(fields);
        fields.ReportUnknownKeys();
        return result;
    }

    public List<T> List<T>(Func<Field, T> read)
    {
        List<T> results = [];
        var path = Path;
        foreach (var item in Is<ListNode>("a list, with a dash before each item or in [brackets]")?.Items ?? [])
        {
            var field = new Field(item, path, $"[{results.Count}]", item.Line, problems);
            if (!field.IsGiven)
            {
                field.Problem("The item is empty.", "Fill it in or remove it.");
            }

            results.Add(read(field));
        }

        return results;
    }

    /// <summary>The items of its list that could be read; none if there are too many.</summary>
    public List<T> AtMost<T>(List<T?> items, int most)
        where T : class
    {
        if (items.Count > most)
        {
            Problem(Invariant($"The list has more than the limit of {most:N0} items."), "Split the case.");
        }

        return [.. items.OfType<T>().Where(_ => items.Count <= most)];
    }

    private T? Is<T>(string shape)
        where T : Node
    {
        if (IsGiven && node is not T)
        {
            Problem(node is TextNode { Text: "" } ? "It has no value." : "It has the wrong form.", $"Write {shape}.");
        }

        return IsGiven ? node as T : null;
    }

    /// <summary>A key with nothing after it is more likely forgotten than meant to be absent.</summary>
    private string? Filled()
    {
        var text = Text();
        if (text is not null && string.IsNullOrWhiteSpace(text))
        {
            Problem("It has no value.", "Give one, or remove the key.");
            return null;
        }

        return text;
    }

    private double? Checked(Parsed parsed, string text, ValidRange range)
    {
        if (parsed.Cause is not null || !range.Contains(parsed.Value))
        {
            Problem(parsed.Cause ?? $"{Problems.Quote(text)} is out of range.", parsed.Cause is null ? $"Give a value {range.Description}." : parsed.Remedy);
            return null;
        }

        return parsed.Value;
    }
}

/// <summary>A mapping of a case file. The keys that are asked for are the known ones.</summary>
internal sealed class Fields(MapNode map, string path, Problems problems)
{
    private readonly List<string> known = [];

    public IEnumerable<string> Keys => map.Entries.Select(entry => entry.Key);

    public Field this[string key]
    {
        get
        {
            known.Add(key);
            return new(map.Find(key), path, key, map.Line, problems);
        }
    }

    public void ReportUnknownKeys()
    {
        foreach (var (key, line, _) in map.Entries.Where(entry => !known.Contains(entry.Key)))
        {
            var remedy = key is [>= '0' and <= '9', ..] ? "Inside { } a comma ends the value: write numbers with a decimal point and no thousands separator."
                : key.Contains(':', StringComparison.Ordinal) ? "Put a plain colon and a space between the key and its value."
                : Typing.Nearest(key, known) is { } near ? $"Did you mean '{near}'?"
                : $"The keys here are {string.Join(", ", known.Distinct())}.";
            problems.Add(line, new Field(null, path, Problems.Quote(key).Trim('\''), line, problems).Path, "Unknown key.", remedy);
        }
    }
}
