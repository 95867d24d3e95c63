namespace Ground.Functional.Reports;

/// <summary>The heading of a table's column. A string converts to one that is not translated: a symbol, such as N_{c}.</summary>
/// <param name="FirstLine">What the column holds; null if that needs no saying.</param>
/// <param name="SecondLine">Its unit, or the rest of a long heading.</param>
internal sealed record ColumnHeading(Phrase? FirstLine, Phrase? SecondLine = null)
{
    public static readonly ColumnHeading None = new(FirstLine: null);

    public static implicit operator ColumnHeading(Phrase words) => new(words);

    public static implicit operator ColumnHeading(string symbol) => new(Phrase.Verbatim(symbol));

    /// <summary>This heading with the symbol of a unit under it.</summary>
    public ColumnHeading WithUnit(string symbol) => this with { SecondLine = Phrase.Verbatim(symbol) };

    public string ToHtml(Catalogue catalogue, string? columnStyle)
    {
        Phrase?[] lines = [FirstLine, SecondLine];
        var html = lines.OfType<Phrase>().Select(line => HtmlMarkup.Formula(catalogue[line]));
        return HtmlMarkup.Element("th", string.Join(HtmlMarkup.LineBreak, html), columnStyle);
    }
}
