using System.CommandLine;

namespace Ground.Functional.Cli;

/// <summary><c>--check</c>, which makes the exit code say whether the design passes.</summary>
internal sealed class CheckOption
{
    public Option<bool> Option { get; } = new("--check") { Description = "Exit with 3 unless every check is shown to pass." };

    public ExitCode ExitCodeFor(ParseResult parsed, bool passes) =>
        parsed.GetValue(Option) && !passes ? ExitCode.CheckFailed : ExitCode.Done;
}
