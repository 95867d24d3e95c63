using System.CommandLine;
using System.Text;
using System.Text.Json;
using Ground.Functional.Reports;

namespace Ground.Functional.Cli;

/// <summary>The options that ask for a report or its figures, and the writing of them.</summary>
internal sealed class ReportFiles
{
    private readonly Option<string> report = new("--report") { Description = "Also write the calculation report to this HTML file." };
    private readonly Option<string> figures = new("--figures") { Description = "Also write each of the report's figures into this folder, as SVG." };
    private readonly Option<string> language = new Option<string>("--lang") { Description = "The report's language. The default is en." }.AcceptOnlyFromAmong("en", "ja");
    private readonly Option<string> units = new Option<string>("--display") { Description = "The report's units. The default is si." }.AcceptOnlyFromAmong("si", "us");
    private readonly Option<string[]> footings = new("--detail") { Description = "A footing whose steps the report shows, by name. It may be repeated." };

    public Option[] OfWhole => [report, figures, language, units];

    public Option[] All => [.. OfWhole, footings];

    /// <summary>Checks the options before the work, and gives what writes the files after it.</summary>
    public Action<Func<ReportOptions, string>, Func<Figure, ReportOptions, string?>> Prepare(ParseResult parsed, string input, DesignCase? designCase)
    {
        var (path, folder) = (parsed.GetValue(report), parsed.GetValue(figures));
        if (path is null && folder is null && new Option[] { language, units, footings }.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle)
        {
            throw new UsageException($"{idle.Name}: It applies to a report. Add --report FILE.html, or leave it out.");
        }

        // No file that a case reads has this ending, so the report cannot replace one.
        if (path is not null && Path.GetExtension(path).ToUpperInvariant() is not (".HTML" or ".HTM"))
        {
            throw new UsageException($"--report: '{path}' does not end in .html. Name an HTML file.");
        }

        if (folder is not null && !Directory.Exists(folder))
        {
            throw new UsageException($"--figures: There is no folder '{folder}'. Make it first.");
        }

        OutputFile.Open(path, input, report.Name)?.Dispose();
        var names = (designCase?.Footings ?? []).Select((_, index) => designCase!.NameOf(index)).ToList();
        var options = new ReportOptions
        {
            Language = parsed.GetValue(language) == "ja" ? ReportLanguage.Japanese : ReportLanguage.English,
            Units = parsed.GetValue(units) == "us" ? DisplayUnits.UsCustomary : DisplayUnits.Si,
            Footings = [.. (parsed.GetValue(footings) ?? []).Select(name => names.IndexOf(name) is >= 0 and var index ? index : throw new UsageException($"--detail: There is no footing '{name}'. Use one of: {string.Join(", ", names.Take(100))}."))],
        };
        return (html, svg) =>
        {
            Save(path, report, path is null ? null : html(options));
            foreach (var figure in Enum.GetValues<Figure>().Where(_ => folder is not null))
            {
                Save(Path.Combine(folder!, $"{JsonNamingPolicy.KebabCaseLower.ConvertName(figure.ToString())}.svg"), figures, svg(figure, options));
            }
        };

        void Save(string? target, Option option, string? text)
        {
            using var file = OutputFile.Open(text is null ? null : target, input, option.Name);
            file?.Stream.Write(Encoding.UTF8.GetBytes(text!));
            file?.Commit();
        }
    }
}
