namespace Ground.Functional.Cli;

/// <summary>How the tool ends. Scripts rely on these numbers, which docs/tool.md lists.</summary>
internal enum ExitCode
{
    Done = 0,
    ComputationFailed = 1,
    BadInput = 2,

    /// <summary>With <c>--check</c>, a check fails or cannot be made.</summary>
    CheckFailed = 3,

    /// <summary>What a shell gives for Ctrl-C: 128 plus the number of SIGINT.</summary>
    Cancelled = 130,
}
