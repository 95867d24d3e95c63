using System.Diagnostics;

namespace Ground.Functional.Pages;

/// <summary>Runs another program to its end.</summary>
internal static class ExternalProgram
{
    /// <summary>The lines that it prints, trimmed, without the blank ones.</summary>
    public static string[] Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed:\n{output}");
        }

        return output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }
}
