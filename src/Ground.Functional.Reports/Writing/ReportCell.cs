namespace Ground.Functional.Reports;

/// <summary>A cell of a table. A string converts to one that is not translated: a formatted number, a symbol or a user's name.</summary>
/// <param name="Content">What it says; null for a value that is absent.</param>
internal sealed record ReportCell(Phrase? Content)
{
    public static readonly ReportCell Blank = "";

    /// <summary>One of <see cref="CssClass"/>.</summary>
    public string? Style { get; init; }

    /// <summary>A raised letter after the content.</summary>
    public Phrase? Mark { get; init; }

    /// <summary>A smaller line under the content.</summary>
    public Phrase? Remark { get; init; }

    public static implicit operator ReportCell(Phrase? content) => new(content);

    public static implicit operator ReportCell(string text) => Verbatim(text);

    public static ReportCell Verbatim(string text) => new(Phrase.Verbatim(text));

    public string ToHtml(Catalogue catalogue, string? columnStyle)
    {
        var html = Content is null ? ReportFormat.Absent : HtmlMarkup.Escape(catalogue[Content]);
        if (Mark is not null)
        {
            html += HtmlMarkup.Element("sup", HtmlMarkup.Escape(catalogue[Mark]));
        }

        if (Remark is not null)
        {
            html += HtmlMarkup.Element("div", HtmlMarkup.Escape(catalogue[Remark]), CssClass.Note);
        }

        return HtmlMarkup.Element("td", html, columnStyle, Style);
    }
}
