using System.CommandLine;
using System.Text;
using Ground.Functional.Reports;

namespace Ground.Functional.Cli;

internal enum ExitCode
{
    Done,
    ComputationFailed,
    BadInput,
    CheckFailed,
    Cancelled = 130,
}

/// <summary>The command line cannot be followed. The message says why and what to do.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>The <c>ground</c> command: parses, calls the library, prints.</summary>
internal sealed class Tool(Stream output, TextWriter errors, bool showProgress = false, CancellationToken cancellation = default)
{
    private static readonly UTF8Encoding Plain = new(encoderShouldEmitUTF8Identifier: false);

    private readonly Argument<string> file = new("file") { Description = "A case file (YAML or JSON) or site data (AGS, boring exchange XML, CSV, xlsx or xls)." };
    private readonly Option<bool> json = new("--json") { Description = "Print JSON alone on standard output." };
    private readonly Option<bool> check = new("--check") { Description = "Exit with 3 unless every check is shown to pass." };
    private readonly Argument<string> table = new("table") { Description = "A table (CSV, xlsx or xls) with one footing and its ground in each row." };
    private readonly Option<string> sized = new("--output") { Description = "Also save the sized case as this YAML file." };
    private readonly Option<string> results = new("--output") { Description = "Write the results to this file, not to standard output." };
    private readonly CaseOptions options = new();
    private readonly ReportFiles reports = new();
    private readonly MeshOptions meshes = new();

    private ProgressLine? Progress => showProgress ? new(errors) : null;

    public int Run(string[] arguments)
    {
        using var text = new StreamWriter(output, Plain, leaveOpen: true) { NewLine = "\n" };
        var root = new RootCommand("Settlement and allowable stress of foundations on layered ground.")
        {
            Command("run", "Find everything that a case or a borehole log allows.", parsed => Analyse(parsed, text), file, [.. options.All, .. reports.All, check]),
            Command("size", "Find the smallest footings that pass bearing, settlement and distortion together.", parsed => Size(parsed, text), file, [.. options.All, .. reports.All, sized, check]),
            Command("batch", "Analyse a table of cases, one in each row.", Batch, table, [results, check]),
            Command("fem", "Analyse a case by 3D finite elements.", parsed => Fem(parsed, text), file, [.. options.All, .. meshes.OfSite, .. reports.OfWhole]),
            Command("shaft", "Analyse horizontal plate load tests in a shaft by 3D finite elements.", parsed => Shaft(parsed, text), file, [.. meshes.OfShaft, .. reports.OfWhole]),
            Command("element", "Simulate a laboratory test on one soil element.", parsed => Element(parsed, text), file, []),
            Command("import", "Print a borehole log as an editable case file, each estimate commented with its source.", parsed => Import(parsed, text), file, options.All),
        };
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction
                ? throw new UsageException(string.Join('\n', parsed.Errors.Select(error => error.Message).Append("See 'ground --help'.")))
                : parsed.Invoke(new() { Output = text, Error = errors, EnableDefaultExceptionHandler = false });
        }
        catch (OperationCanceledException)
        {
            errors.WriteLine("Cancelled.");
            return (int)ExitCode.Cancelled;
        }
        catch (NoResultException error)
        {
            errors.WriteLine(Catalogue.Tool[error.Warning.Phrase]);
            return (int)ExitCode.BadInput;
        }
        catch (Exception error)
        {
            var isInput = error is InputException or UsageException;
            errors.WriteLine(isInput ? error.Message : $"The computation failed: {error.Message}");
            return (int)(isInput ? ExitCode.BadInput : ExitCode.ComputationFailed);
        }
    }

    private Command Command(string name, string description, Func<ParseResult, ExitCode> action, Argument input, Option[] own)
    {
        var command = new Command(name, description) { input, json };
        foreach (var option in own)
        {
            command.Add(option);
        }

        command.SetAction(parsed => (int)action(parsed));
        return command;
    }

    private DesignCase Case(ParseResult parsed)
    {
        var input = InputFile.Open(parsed.GetRequiredValue(file));
        var designCase = options.Case(parsed, input);
        if (designCase is { Footings.Count: 0, Fills.Count: 0, Surcharge: null, Monitoring: null })
        {
            throw new UsageException(input.IsBoreholeLog
                ? $"{input.Name}: a borehole log holds no footing. Give one, as in --width 2m --length 3m --depth 1m --pressure 80kPa."
                : $"{input.Name}:1: footings: The case has none. Add 'footings: [{{ shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, pressure: 80 kPa }}]', or give --width, --depth and --pressure.");
        }

        return designCase;
    }

    private ExitCode Analyse(ParseResult parsed, TextWriter text)
    {
        var designCase = Case(parsed);
        var report = reports.Prepare(parsed, parsed.GetRequiredValue(file), designCase);
        var analysis = Analysis.Of(designCase, Progress, cancellation);
        report(style => Report.Html(analysis, style, cancellation), (figure, style) => Report.Svg(analysis, figure, style, cancellation));
        Print(parsed, analysis, ResultJson.Write, new Summary(text).Write);
        return parsed.GetValue(check) && analysis.Passes != true ? ExitCode.CheckFailed : ExitCode.Done;
    }

    private ExitCode Size(ParseResult parsed, TextWriter text)
    {
        using var saved = OutputFile.Open(parsed.GetValue(sized), parsed.GetRequiredValue(file));
        var designCase = Case(parsed);
        var report = reports.Prepare(parsed, parsed.GetRequiredValue(file), designCase);
        var sizing = Sizing.Of(designCase, Progress, cancellation);
        report(style => Report.Html(sizing.Analysis, style, cancellation), (figure, style) => Report.Svg(sizing.Analysis, figure, style, cancellation));
        if (sizing.IsFound)
        {
            saved?.Stream.Write(Plain.GetBytes(CaseFile.ToYaml(sizing.Analysis.Case)));
            saved?.Commit();
        }
        else if (saved is not null)
        {
            errors.WriteLine($"{parsed.GetValue(sized)} is not written, because no sizes pass.");
        }

        Print(parsed, sizing, ResultJson.Write, new Summary(text).Write);
        return parsed.GetValue(check) && !sizing.IsFound ? ExitCode.CheckFailed : ExitCode.Done;
    }

    private ExitCode Batch(ParseResult parsed)
    {
        using var saved = OutputFile.Open(parsed.GetValue(results), parsed.GetRequiredValue(table));
        using var source = CaseTable.Analyse(parsed.GetRequiredValue(table), Progress, cancellation).GetEnumerator();
        var tally = new RowTally(source, errors);
        if (parsed.GetValue(json))
        {
            ResultJson.Write(tally.Rows(), saved?.Stream ?? output);
        }
        else
        {
            // Spreadsheets need the byte order mark to read a file as UTF-8; scripts are better off without it.
            using var writer = new StreamWriter(saved?.Stream ?? output, saved is null ? Plain : Encoding.UTF8, 1 << 16, leaveOpen: true);
            ResultTable.Write(tally.Rows(), writer);
        }

        saved?.Commit();
        return tally.Bad > 0 ? ExitCode.BadInput : parsed.GetValue(check) && !tally.AllPass ? ExitCode.CheckFailed : ExitCode.Done;
    }

    private ExitCode Fem(ParseResult parsed, TextWriter text)
    {
        var (input, designCase) = (parsed.GetRequiredValue(file), meshes.Applied(parsed, Case(parsed)));
        var (report, fields) = (reports.Prepare(parsed, input, designCase), meshes.Fields(parsed, input));
        var analysis = FemAnalysis.Of(designCase, meshes.Checkpoints(parsed, input, errors), Progress, cancellation);
        Print(parsed, analysis, ResultJson.Write, new MeshSummary(text).Write);
        fields([analysis.Field]);
        report(style => Report.Html(analysis, style, cancellation), (figure, style) => Report.Svg(analysis, figure, style, cancellation));
        return Ended(analysis.Warnings);
    }

    private ExitCode Shaft(ParseResult parsed, TextWriter text)
    {
        var input = parsed.GetRequiredValue(file);
        var test = meshes.Applied(parsed, CaseFile.ReadShaftTest(input));
        var (report, fields) = (reports.Prepare(parsed, input, null), meshes.Fields(parsed, input));
        var analysis = ShaftAnalysis.Of(test, Progress, cancellation);
        Print(parsed, analysis, ResultJson.Write, new MeshSummary(text).Write);
        fields([.. analysis.Plates.Select(plate => plate.Field)]);
        report(style => Report.Html(analysis, style, cancellation), (figure, style) => Report.Svg(analysis, figure, style, cancellation));
        return Ended(analysis.Warnings);
    }

    private ExitCode Ended(ValueList<DesignWarning> warnings)
    {
        var stops = warnings.Where(warning => warning.Code == WarningCodes.NotConverged).ToList();
        stops.ForEach(stop => errors.WriteLine(Catalogue.Tool[stop.Phrase]));
        return stops.Count > 0 ? ExitCode.ComputationFailed : ExitCode.Done;
    }

    private ExitCode Element(ParseResult parsed, TextWriter text)
    {
        Print(parsed, ElementCurve.Of(CaseFile.ReadElementTest(parsed.GetRequiredValue(file))), ResultJson.Write, new Summary(text).Write);
        return ExitCode.Done;
    }

    private void Print<T>(ParseResult parsed, T result, Action<T, Stream> asJson, Action<T> asText)
    {
        if (parsed.GetValue(json))
        {
            asJson(result, output);
        }
        else
        {
            asText(result);
        }
    }

    private ExitCode Import(ParseResult parsed, TextWriter text)
    {
        var input = InputFile.Open(parsed.GetRequiredValue(file));
        if (parsed.GetValue(json))
        {
            ResultJson.Write(options.Holes(parsed, input), output);
        }
        else
        {
            text.Write(CaseFile.ToYaml(options.FromLog(parsed, input)));
        }

        return ExitCode.Done;
    }
}
