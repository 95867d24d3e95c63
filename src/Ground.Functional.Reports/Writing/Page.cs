using System.Text;
using System.Text.RegularExpressions;

namespace Ground.Functional.Reports;

/// <summary>A table's cell. Its text is always escaped.</summary>
/// <param name="Text">What it says.</param>
/// <param name="Style">A class of the style sheet.</param>
/// <param name="Mark">A raised letter after it.</param>
/// <param name="Below">A smaller line under it.</param>
internal sealed record Cell(string? Text, string? Style = null, string? Mark = null, string? Below = null)
{
    public static implicit operator Cell(string? text) => new(text);
}

/// <summary>Builds the HTML. It takes no markup, so no text can become any; in the report's own formulas and headings, x_{k} and x^{2} are set low and high.</summary>
internal sealed partial class Page(Voice say)
{
    private const int MostRows = 2_000;
    private const int MostRowsKeptTogether = 14;

    private readonly StringBuilder html = new();
    private int chapter;
    private int part;
    private int figures;

    public Voice Say => say;

    public void Title(string text) => Add("h1", null, Escape(text));

    public void Chapter(string text, bool onNewPage = false)
    {
        part = 0;
        Add("h2", onNewPage ? "page" : null, $"{++chapter} {Escape(text)}");
    }

    public void Part(string text) => Add("h3", null, chapter == 0 ? Escape(text) : $"{chapter}.{++part} {Escape(text)}");

    public void Paragraph(string text, string? style = null) => Add("p", style, Escape(text));

    /// <summary>A paragraph of the report's own that leads into what follows.</summary>
    public void Lead(string text) => Add("p", "lead", Math(text));

    /// <summary>One step: its formula, which a | breaks, the same with numbers, its result and its source.</summary>
    public void Step(string formula, string? numbers, string? result, string source = "") => Add("div", "step",
        $"<div>{Math(formula).Replace("|", "<br>", StringComparison.Ordinal)}{(numbers is null ? "" : $"<br>= {Math(numbers)}")}{(result is null ? "" : $" = <b>{Escape(result)}</b>")}</div><div class=\"note\">{Escape(source)}</div>");

    /// <summary>A heading that starts with &lt; is over text, any other over numbers; a | breaks it. An empty table is left out.</summary>
    public void Table(string[] headings, IEnumerable<Cell[]> rows)
    {
        if (rows.Take(MostRows + 1).ToList() is not [_, ..] all)
        {
            return;
        }

        string Style(int column, string? more) => $"{(headings[column].StartsWith('<') ? "text " : "")}{more}".Trim() is not "" and var style ? $" class=\"{style}\"" : "";
        var head = string.Concat(headings.Select((heading, i) => $"<th{Style(i, null)}>{Math(heading.TrimStart('<')).Replace("|", "<br>", StringComparison.Ordinal)}</th>"));
        var body = all.Take(MostRows).Select(row => "<tr>" + string.Concat(row.Select((cell, i) =>
            $"<td{Style(i, cell?.Style)}>{Escape(cell?.Text)}{(cell?.Mark is null ? "" : $"<sup>{Escape(cell.Mark)}</sup>")}{(cell?.Below is null ? "" : $"<div class=\"note\">{Escape(cell.Below)}</div>")}</td>")) + "</tr>\n");
        Add("table", (all.Count <= MostRowsKeptTogether ? "short" : "long") + (headings.Length <= 3 && !headings[^1].StartsWith('<') ? " narrow" : ""), $"{(headings.Any(heading => heading.Length > 1) ? $"<thead><tr>{head}</tr></thead>" : "")}\n{string.Concat(body)}");
        if (all.Count > MostRows)
        {
            Paragraph(say["Only the first 2,000 rows are shown.", "最初の2,000行のみを示す。"], "note");
        }
    }

    public void Figure(Chart? chart)
    {
        if (chart is not null)
        {
            // Every figure numbers its clipping paths from 1, and on one page they would stand for each other.
            var svg = chart.ToSvg(withTitle: false).Replace("\"clipPath", $"\"f{++figures}clip", StringComparison.Ordinal).Replace("(#clipPath", $"(#f{figures}clip", StringComparison.Ordinal);
            Add("figure", null, $"{svg}<figcaption>{say["Figure ", "図"]}{figures}{say[". ", "　"]}{Escape(chart.Title)}</figcaption>");
        }
    }

    public string Finish(string? title)
    {
        using var style = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        return $"""
            <!DOCTYPE html>
            <html lang="{say["en", "ja"]}">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Escape(title ?? say["Foundation calculation", "基礎の計算書"])}</title>
            <style>
            {style.ReadToEnd()}</style>
            </head>
            <body>
            {html}</body>
            </html>

            """.ReplaceLineEndings("\n");
    }

    private static string Escape(string? text) => new StringBuilder(Voice.Clean(text)).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();

    private static string Math(string text) => Script().Replace(Escape(text), found => found.Value[0] == '_' ? $"<sub>{found.Groups[1].Value}</sub>" : $"<sup>{found.Groups[1].Value}</sup>");

    [GeneratedRegex(@"[_^]\{([^}]*)\}")]
    private static partial Regex Script();

    private void Add(string element, string? style, string content) => html.Append('<').Append(element).Append(style is null ? "" : $" class=\"{style}\"").Append('>').Append(content).Append("</").Append(element).Append(">\n");
}
