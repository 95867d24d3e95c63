namespace Ground.Functional.Files;

/// <summary>
/// The schemas of the kinds of value that <see cref="CaseField"/> reads. Each allows null, which stands for an absent value, and every
/// spelling that the reader takes.
/// </summary>
internal static class SchemaValues
{
    /// <summary>A quantity in a usual unit of one of these is refused where another is wanted.</summary>
    private static readonly Dimension[] Dimensions =
    [
        Dimension.Length, Dimension.Stress, Dimension.UnitWeight, Dimension.Force, Dimension.LineLoad, Dimension.Angle, Dimension.Time,
        Dimension.Compressibility, Dimension.Velocity, Dimension.StrainRate, Dimension.SubgradeModulus, Dimension.Diffusivity,
        Dimension.Moment, Dimension.StressGradient,
    ];

    public static MappingSchema Mapping => new();

    public static SchemaNode Anything => [];

    /// <summary>Any single value, which is read as it is written.</summary>
    public static SchemaNode Text => new() { ["type"] = OrNull("string", "number", "boolean") };

    public static SchemaNode Flag => Either(new() { ["type"] = OrNull("boolean") }, AnySpellingOf(Vocabulary.Flags)).Named("flag");

    public static SchemaNode Distance => Quantity(Dimension.Length);

    public static SchemaNode Stress => Quantity(Dimension.Stress);

    public static SchemaNode Time => Quantity(Dimension.Time);

    /// <summary>The path of another file, alone or with how to read it.</summary>
    public static SchemaNode Pointer => Either(Text, PointerWithOptions).Named("pointer");

    private static SchemaNode PointerWithOptions => Mapping
        .Required("file", Text, "Its path, from the case file's folder.")
        .Optional("hole", Text, "Which hole.")
        .Optional("units", new() { ["type"] = OrNull("object"), ["additionalProperties"] = Text }, "For columns that state none.")
        .Optional("test", Text, "CD or UU, for triaxial curves.");

    public static string[] OrNull(params string[] types) => [.. types, "null"];

    public static SchemaNode NotNull(SchemaNode value)
    {
        // NJsonSchema accepts null wherever a type lists it, whatever stands beside that type, so it is taken out of the list.
        if (value.Name is null && value.GetValueOrDefault("type") is string[] types)
        {
            return value.With("type", Array.FindAll(types, type => type != "null"));
        }

        return new() { ["allOf"] = new[] { value, SchemaConditions.IsNotNull } };
    }

    public static SchemaNode Either(params SchemaNode[] forms) => new() { ["anyOf"] = forms };

    public static SchemaNode Number(ValidRange range) => Within(range, "number", NumberAsText);

    public static SchemaNode Integer(ValidRange range) => Within(range, "integer", NumberAsText);

    /// <summary>A number that may also be written as 0.2% or 1/500.</summary>
    public static SchemaNode Fraction(ValidRange range) => Within(range, "number", FractionAsText);

    /// <summary>A number with its unit. Its range is not checked, because that takes a conversion of units.</summary>
    public static SchemaNode Quantity(Dimension dimension)
    {
        var remedy = $"Write {dimension.Name} such as '2.5 {dimension.Unit}' (or in {dimension.OtherUnits}).";
        var quantity = new SchemaNode
        {
            ["type"] = OrNull("string"),
            ["pattern"] = SchemaPatterns.NumberAndUnit,
            ["not"] = InWrongUnit(dimension),
            ["errorMessage"] = remedy,
        };

        // "a force per length" is defined as force-per-length.
        var wordsAfterArticle = dimension.Name.Split(' ')[1..];
        return quantity.Named(string.Join('-', wordsAfterArticle));
    }

    /// <summary>Text that is a bare number, or a number in a usual unit of another dimension.</summary>
    private static SchemaNode InWrongUnit(Dimension dimension)
    {
        var wrongUnits = Dimensions
            .Where(other => other.Powers != dimension.Powers)
            .SelectMany(other => other.OtherUnits.Split(", ").Prepend(other.Unit))
            .Distinct();
        return new() { ["type"] = "string", ["pattern"] = SchemaPatterns.NumberBareOrIn(wrongUnits) };
    }

    /// <summary>A member of an enum, by its name.</summary>
    public static SchemaNode Member<T>()
        where T : struct, Enum => Choice(Vocabulary.Of<T>());

    /// <summary>One of some words. An editor offers them as they are listed, and accepts their other spellings.</summary>
    public static SchemaNode Choice<T>(Keyword<T>[] keywords, string? name = null)
    {
        string?[] offered = [.. keywords.Select(keyword => keyword.Word), null];
        return Either(new() { ["enum"] = offered }, AnySpellingOf(keywords)).Named(name ?? typeof(T).Name);
    }

    /// <summary>A list, none of whose items may be null.</summary>
    public static SchemaNode ListOf(SchemaNode item, int least = 0, int most = Valid.MostPoints)
    {
        var list = new SchemaNode { ["type"] = OrNull("array"), ["maxItems"] = most, ["items"] = NotNull(item) };
        if (least > 0)
        {
            list.Insert(1, "minItems", least);
        }

        return list;
    }

    public static SchemaNode PairOf(SchemaNode item) => ListOf(item, least: 2, most: 2);

    private static SchemaNode NumberAsText => TextMatching(SchemaPatterns.PlainNumber, "Write a plain number.").Named("number-as-text");

    private static SchemaNode FractionAsText =>
        TextMatching(SchemaPatterns.Fraction, "Write it as 0.002, 0.2% or 1/500.").Named("fraction-as-text");

    private static SchemaNode Within(ValidRange range, string type, SchemaNode asText) =>
        Either(new() { ["type"] = OrNull(type), ["minimum"] = range.Minimum, ["maximum"] = range.Maximum }, asText);

    private static SchemaNode AnySpellingOf<T>(Keyword<T>[] keywords)
    {
        var words = Array.ConvertAll(keywords, keyword => keyword.Word);
        var pattern = $"{SchemaPatterns.AnySpellingOf(words)}|{SchemaPatterns.OutsideAscii}";
        return TextMatching(pattern, $"Use one of: {string.Join(", ", words)}.");
    }

    private static SchemaNode TextMatching(string pattern, string remedy) =>
        new() { ["type"] = "string", ["pattern"] = pattern, ["patternErrorMessage"] = remedy };
}
