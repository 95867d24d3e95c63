using System.CommandLine;
using System.Diagnostics;
using System.Text;

namespace Ground.Functional.Cli;

internal enum ExitCode
{
    Done,
    ComputationFailed,
    BadInput,
    CheckFailed,
}

/// <summary>The command line cannot be followed. The message says why and what to do.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>The <c>ground</c> command: parses, calls the library, prints.</summary>
internal sealed class Tool(Stream output, TextWriter errors, bool showProgress = false)
{
    private readonly Argument<string> file = new("file") { Description = "A case file (YAML or JSON) or a borehole log (boring exchange XML)." };
    private readonly Option<bool> json = new("--json") { Description = "Print JSON alone on standard output." };
    private readonly Option<bool> check = new("--check") { Description = "Exit with 3 unless every footing is shown to pass." };
    private readonly CaseOptions options = new();

    public int Run(string[] arguments)
    {
        using var text = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true) { NewLine = "\n" };
        var root = new RootCommand("Settlement and allowable stress of foundations on layered ground.")
        {
            Command("run", "Find everything that a case or a borehole log allows.", parsed => Analyse(parsed, text), check),
            Command("import", "Print a borehole log as an editable case file, each estimate commented with its source.", parsed => Import(parsed, text)),
        };
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction
                ? throw new UsageException(string.Join('\n', parsed.Errors.Select(error => error.Message).Append("See 'ground --help'.")))
                : parsed.Invoke(new() { Output = text, Error = errors, EnableDefaultExceptionHandler = false });
        }
        catch (Exception error)
        {
            var isInput = error is InputException or UsageException or NoResultException;
            errors.WriteLine(isInput ? error.Message : $"The computation failed: {error.Message}");
            return (int)(isInput ? ExitCode.BadInput : ExitCode.ComputationFailed);
        }
    }

    private Command Command(string name, string description, Func<ParseResult, ExitCode> action, params Option[] own)
    {
        var command = new Command(name, description) { file };
        foreach (var option in (Option[])[.. options.All, json, .. own])
        {
            command.Add(option);
        }

        command.SetAction(parsed => (int)action(parsed));
        return command;
    }

    private ExitCode Analyse(ParseResult parsed, TextWriter text)
    {
        var input = InputFile.Open(parsed.GetRequiredValue(file));
        var designCase = options.Case(parsed, input);
        if (designCase.Footings.Count == 0 && designCase.Surcharge is null)
        {
            throw new UsageException(input.IsBoreholeLog
                ? $"{input.Name}: a borehole log holds no footing. Give one, as in --width 2m --length 3m --depth 1m --pressure 80kPa."
                : $"{input.Name}:1: footings: The case has none. Add 'footings: [{{ shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, pressure: 80 kPa }}]', or give --width, --depth and --pressure.");
        }

        var analysis = Analysis.Of(designCase, showProgress ? new ProgressLine(errors) : null);
        if (parsed.GetValue(json))
        {
            ResultJson.Write(analysis, output);
        }
        else
        {
            new Summary(text).Write(analysis);
        }

        return parsed.GetValue(check) && analysis.Footings.Any(footing => footing.Passes != true) ? ExitCode.CheckFailed : ExitCode.Done;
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

    /// <summary>A percentage on one line of a terminal, shown only once the work has taken a second.</summary>
    private sealed class ProgressLine(TextWriter terminal) : IProgress<double>
    {
        private readonly long started = Stopwatch.GetTimestamp();
        private int shown = -1;

        public void Report(double value)
        {
            var percent = (int)(100 * value);
            if (percent != shown && Stopwatch.GetElapsedTime(started).TotalSeconds > 1)
            {
                shown = percent;
                terminal.Write(percent < 100 ? $"\r{percent}%" : "\r    \r");
            }
        }
    }
}
