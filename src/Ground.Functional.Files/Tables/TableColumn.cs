namespace Ground.Functional.Files;

/// <summary>A column of a <see cref="SiteTable"/>.</summary>
/// <param name="Index">Its place in a row, from 0.</param>
/// <param name="Heading">Its heading, without the unit.</param>
/// <param name="Key">What it means, as in <see cref="HeadingSynonyms"/>; null if the heading is unknown.</param>
/// <param name="Unit">Its unit; empty if it states none.</param>
internal sealed record TableColumn(int Index, string Heading, string? Key, string Unit)
{
    /// <summary>Whether it holds values, rather than labels, dates, remarks or something unknown.</summary>
    public bool HoldsValues => Key is not (null or "hole" or "sample" or "name" or "soil" or "layer" or "note" or "date" or "test");

    public static TableColumn Of(int index, string heading, string unit)
    {
        var isInDays = unit == "" && Headings.Bare(heading) is "DAYS" or "ELAPSEDDAYS" or "経過日数" or "日数";
        return new(index, heading, Headings.Key(heading, unit), isInDays ? "d" : unit);
    }

    /// <summary>The column that two headings name together, or else the lower one alone.</summary>
    public static TableColumn Of(StackedHeading heading)
    {
        var (groupName, groupUnit) = Headings.Split(heading.Group);
        var (name, unit) = Headings.Split(heading.Lower);

        var together = Of(heading.Index, $"{groupName} {name}".Trim(), unit == "" ? groupUnit : unit);
        if (together.Key is not null)
        {
            return together;
        }

        // Alone, the lower heading takes a unit only from the cell straight above it.
        var alone = Of(heading.Index, name, unit == "" && heading.Upper != "" ? groupUnit : unit);
        return alone.Key is null ? together : alone;
    }
}
