namespace Ground.Functional.Reports;

/// <summary>One step of a calculation, set out so that a reader can repeat it.</summary>
/// <param name="Formula">In symbols, with x_{k} for a subscript and x^{2} for a power.</param>
internal sealed record CalculationStep(string Formula)
{
    /// <summary>A further line that defines symbols of the formula.</summary>
    public string? Definitions { get; init; }

    /// <summary>The formula with numbers in place of its symbols.</summary>
    public string? Numbers { get; init; }

    /// <summary>The answer, with its unit.</summary>
    public string? Result { get; init; }

    /// <summary>Where the formula comes from. It is printed in the margin.</summary>
    public Phrase? Source { get; init; }

    public string ToHtml(Catalogue catalogue)
    {
        var working = HtmlMarkup.Formula(Formula);
        if (Definitions is not null)
        {
            working += HtmlMarkup.LineBreak + HtmlMarkup.Formula(Definitions);
        }

        if (Numbers is not null)
        {
            working += $"{HtmlMarkup.LineBreak}= {HtmlMarkup.Formula(Numbers)}";
        }

        if (Result is not null)
        {
            working += " = " + HtmlMarkup.Element("b", HtmlMarkup.Escape(Result));
        }

        var source = Source is null ? "" : HtmlMarkup.Escape(catalogue[Source]);
        var columns = HtmlMarkup.Element("div", working) + HtmlMarkup.Element("div", source, CssClass.Note);
        return HtmlMarkup.Element("div", columns, CssClass.Step);
    }
}
