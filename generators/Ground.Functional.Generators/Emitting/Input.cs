namespace Ground.Functional.Generators;

/// <summary>How many values a span form takes for one parameter.</summary>
internal enum Extent
{
    /// <summary>One value for all elements.</summary>
    One,

    /// <summary>One value for each element.</summary>
    Span,

    /// <summary>A row for each layer and a column for each case.</summary>
    Table,
}

/// <summary>A parameter of a span form, and how one element or one vector is read from it.</summary>
internal sealed record Input(string Name, Extent Extent)
{
    public string Type => Extent switch
    {
        Extent.One => "double",
        Extent.Span => "ReadOnlySpan<double>",
        Extent.Table => "ReadOnlySpan2D<double>",
    };

    public string Declaration => $"{Type} {Name}";

    public string Field => "__in_" + Name.TrimStart('@');

    public static string List(IEnumerable<Input> inputs, Func<Input, string> spell) => string.Join(", ", inputs.Select(spell));

    /// <summary>The value at an index and a layer; a null width reads a scalar.</summary>
    public string Read(Width? width, string index = "__index", string layer = "__layer") => (Extent, width) switch
    {
        (Extent.One, null) => Field,
        (Extent.Span, null) => $"{Field}[{index}]",
        (Extent.Table, null) => $"{Field}[{layer}, {index}]",
        (Extent.One, _) => $"{width.Class}.Create({Field})",
        (Extent.Span, _) => $"{width.Class}.LoadUnsafe(ref MemoryMarshal.GetReference({Field}), (nuint)(uint){index})",
        (Extent.Table, _) => $"{width.Class}.LoadUnsafe(ref {Field}.DangerousGetReferenceAt({layer}, {index}))",
    };
}
