namespace Ground.Functional;

/// <summary>What a report's title block says. Each part is printed as it is given, and changes no result.</summary>
public sealed record TitleBlock
{
    /// <summary>The project's name or number.</summary>
    public string? Project { get; init; }

    /// <summary>Who made the calculation.</summary>
    public string? Author { get; init; }

    /// <summary>Who checks it.</summary>
    public string? Checker { get; init; }

    /// <summary>Its date, in any form.</summary>
    public string? Date { get; init; }
}
