namespace Ground.Functional.Reports;

/// <summary>A unit in which a report shows a kind of value. Values are always given to it in the library's own unit.</summary>
/// <param name="Symbol">Such as <c>psf</c>.</param>
/// <param name="Factor">How many of it make the library's own unit.</param>
/// <param name="NumberFormat">The .NET format of its numbers.</param>
internal sealed record DisplayUnit(string Symbol, double Factor, string NumberFormat)
{
    /// <summary>Whether its numbers are rounded down to a tenth, and not to the nearest digit.</summary>
    public bool RoundsDown { get; init; }

    /// <summary>The number alone: "12.5".</summary>
    public string Number(double? value)
    {
        var shown = value * Factor;
        if (RoundsDown && shown is { } exact)
        {
            shown = Rounding.DownToTenth(exact);
        }

        return ReportFormat.Number(shown, NumberFormat);
    }

    /// <summary>The number and the symbol: "12.5 kPa".</summary>
    public string Quantity(double? value) => value is null ? ReportFormat.Absent : $"{Number(value)} {Symbol}";
}
