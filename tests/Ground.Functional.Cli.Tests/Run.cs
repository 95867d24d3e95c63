using System.Text;
using System.Text.Json.Nodes;

namespace Ground.Functional.Cli.Tests;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record Run(int Exit, string Output, string Errors)
{
    /// <summary>The output of a run that must have succeeded.</summary>
    public JsonNode Json => Exit == 0 ? JsonNode.Parse(Output) : throw new InvalidOperationException($"Exit {Exit}: {Errors}");

    /// <summary>The path of one of the manual's examples.</summary>
    public static string Example(string name) => Path.Combine(Repository.Root, "docs", "examples", name);

    public static Run Of(params string[] arguments)
    {
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        var exit = new Tool(output, errors).Run(arguments);
        return new(exit, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
    }

    /// <summary>Runs a command on a temporary file that holds this text.</summary>
    public static Run OnText(string command, string text, params string[] options)
    {
        var path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, text);
            return Of([command, path, .. options]);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
