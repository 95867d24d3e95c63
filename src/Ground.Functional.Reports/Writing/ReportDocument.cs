using System.Text;

namespace Ground.Functional.Reports;

/// <summary>A report being written, from the top down. It numbers the chapters, sections and figures, and words each phrase.</summary>
/// <param name="locale">The language and the units.</param>
/// <param name="ownTitle">The title that the case gives itself, if any.</param>
internal sealed class ReportDocument(ReportLocale locale, Phrase? ownTitle)
{
    private readonly StringBuilder body = new();
    private readonly Phrase title = ownTitle ?? Phrases.ReportPage.DefaultTitle;
    private int chapterNumber;
    private int sectionNumber;
    private int figureNumber;

    public ReportLocale Locale => locale;

    public DisplayUnitSet Units => locale.Units;

    public void AddTitle() => AddElement("h1", Escaped(title));

    public void AddChapter(Phrase heading, bool onNewPage = false)
    {
        chapterNumber++;
        sectionNumber = 0;
        AddElement("h2", $"{chapterNumber} {Escaped(heading)}", onNewPage ? CssClass.NewPage : null);
    }

    /// <summary>The sections of the first page come before any chapter, and have no number.</summary>
    public void AddSection(Phrase heading)
    {
        sectionNumber++;
        var number = chapterNumber == 0 ? "" : $"{chapterNumber}.{sectionNumber} ";
        AddElement("h3", number + Escaped(heading));
    }

    /// <summary>Adds a paragraph, with any of <see cref="CssClass"/>.</summary>
    public void AddParagraph(Phrase text, params IEnumerable<string> styles) => AddElement("p", Escaped(text), styles);

    /// <summary>Adds a paragraph in small print.</summary>
    public void AddNote(Phrase text) => AddParagraph(text, CssClass.Note);

    /// <summary>Adds a paragraph that stays on a page with what follows it. It may hold formulas, but no user's text.</summary>
    public void AddLead(Phrase text) => AddElement("p", HtmlMarkup.Formula(locale.Catalogue[text]), CssClass.Lead);

    public void AddStep(CalculationStep step) => AddLine(step.ToHtml(locale.Catalogue));

    /// <summary>A table with no rows is left out.</summary>
    public void AddTable<TRow>(ReportTable<TRow> table)
    {
        if (table.IsEmpty)
        {
            return;
        }

        AddLine(table.ToHtml(locale.Catalogue));
        if (table.IsCutShort)
        {
            AddNote(Phrases.ReportPage.TableCutShort(ReportTable<TRow>.MostRows));
        }
    }

    /// <summary>A null chart, which has nothing to draw, is left out.</summary>
    public void AddFigure(Chart? chart)
    {
        if (chart is null)
        {
            return;
        }

        figureNumber++;

        // Every chart numbers its clipping paths from 1, and on one page they would stand for each other.
        var svg = chart.ToSvg(withTitle: false)
            .Replace("\"clipPath", $"\"f{figureNumber}clip", StringComparison.Ordinal)
            .Replace("(#clipPath", $"(#f{figureNumber}clip", StringComparison.Ordinal);
        var caption = Phrases.ReportPage.FigureCaption(figureNumber, chart.Title);
        AddElement("figure", svg + HtmlMarkup.Element("figcaption", Escaped(caption)));
    }

    /// <summary>The whole file. Its security policy lets it load nothing and run nothing.</summary>
    public string ToHtml()
    {
        var html = $"""
            <!DOCTYPE html>
            <html lang="{locale.Catalogue.Language}">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Escaped(title)}</title>
            <style>
            {StyleSheet()}</style>
            </head>
            <body>
            {body}</body>
            </html>

            """;
        return html.ReplaceLineEndings("\n");
    }

    private static string StyleSheet()
    {
        using var reader = new StreamReader(typeof(ReportDocument).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private string Escaped(Phrase text) => HtmlMarkup.Escape(locale.Catalogue[text]);

    private void AddElement(string name, string content, params IEnumerable<string?> styles) =>
        AddLine(HtmlMarkup.Element(name, content, styles));

    private void AddLine(string html) => body.Append(html).Append('\n');
}
