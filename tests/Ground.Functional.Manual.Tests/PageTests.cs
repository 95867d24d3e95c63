using System.Reflection;
using System.Text;
using Ground.Functional.Cli;
using Ground.Functional.Files;

// A page's program uses the console and the working folder, which the whole process shares.
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Ground.Functional.Manual.Tests;

/// <summary>
/// Runs what the manual shows, in a folder that has a copy of the examples. With GROUND_UPDATE_MANUAL set, it rewrites the
/// output of the pages' programs, and their figures, instead.
/// </summary>
public sealed class PageTests : IDisposable
{
    /// <summary>How a page runs the tool from a clone.</summary>
    private const string FromClone = "dotnet run --project src/Ground.Functional.Cli --";

    private static readonly bool Updates = Environment.GetEnvironmentVariable("GROUND_UPDATE_MANUAL") is not null;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public PageTests()
    {
        var examples = folder.CreateSubdirectory("docs/examples");
        foreach (var path in Directory.GetFiles(Path.Combine(Repository.Root, "docs", "examples")))
        {
            File.Copy(path, Path.Combine(examples.FullName, Path.GetFileName(path)));
        }

        Environment.CurrentDirectory = folder.FullName;
    }

    public static TheoryData<string> Programs => ManualPage.With("csharp");

    public static TheoryData<string> Commands => ManualPage.With("sh", "console");

    public static TheoryData<string> Cases => ManualPage.With("yaml");

    public void Dispose()
    {
        Environment.CurrentDirectory = AppContext.BaseDirectory;
        folder.Delete(recursive: true);
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void The_code_prints_what_the_page_shows(string name)
    {
        var page = new ManualPage(name);
        var outputs = RunPrograms(page);
        if (Updates)
        {
            page.Rewrite(outputs);
            SaveFigures();
            return;
        }

        Assert.NotEmpty(outputs);
        Assert.All(outputs, output => Assert.Equal(output.Shown.Text, output.Printed));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_commands_work_and_print_the_lines_that_the_page_shows(string name)
    {
        foreach (var block in new ManualPage(name).BlocksIn("sh", "console"))
        {
            var printed = "";
            var lines = block.Text.Replace(FromClone, "ground", StringComparison.Ordinal).Split('\n');
            foreach (var line in lines)
            {
                var words = line.TrimStart('$', ' ').Split(' ');
                if (words is ["ground", .. var arguments])
                {
                    printed = RunTool(arguments);
                }
                else if (block.Language == "console")
                {
                    Assert.Contains(line, printed, StringComparison.Ordinal);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_cases_are_read(string name) => Assert.All(new ManualPage(name).BlocksIn("yaml"), block =>
    {
        File.WriteAllText("docs/examples/page.yaml", block.Text);
        Assert.NotEmpty(CaseFile.Read("docs/examples/page.yaml").Ground.Layers);
    });

    [Fact]
    public void Every_warning_code_is_explained()
    {
        var page = new ManualPage("docs/warnings.md").Text;
        var codes = typeof(WarningCodes).GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => field.GetValue(null));
        Assert.All(codes, code => Assert.Contains($"| `{code}` |", page, StringComparison.Ordinal));
    }

    /// <summary>Runs a page's C#. Where a block of text follows one of C#, gives that text with what the C# printed.</summary>
    private static List<(FencedBlock Shown, string Printed)> RunPrograms(ManualPage page)
    {
        var blocks = page.Blocks;
        var programs = page.BlocksIn("csharp");
        var printedByProgram = Snippets.Run(programs.Select(block => block.Text));

        List<(FencedBlock Shown, string Printed)> outputs = [];
        foreach (var (program, printed) in programs.Zip(printedByProgram))
        {
            var next = blocks.ElementAtOrDefault(blocks.IndexOf(program) + 1);
            if (next?.Language == "text")
            {
                outputs.Add((next, printed));
            }
        }

        return outputs;
    }

    /// <summary>Runs the tool as a shell would, with any redirection of its output to a file. It must succeed.</summary>
    private static string RunTool(string[] words)
    {
        List<string> arguments = [.. words.TakeWhile(word => word != ">")];

        // Finite elements would take minutes on a mesh that is fine enough for design.
        if (arguments[0] is "fem" or "shaft" && !arguments.Contains("--refine"))
        {
            arguments.AddRange("--refine", "0.2");
        }

        using var output = new MemoryStream();
        using var errors = new StringWriter();
        var exit = new Tool(output, errors).Run([.. arguments]);
        Assert.True(exit == 0, errors.ToString());

        if (words is [.., ">", var path])
        {
            File.WriteAllBytes(path, output.ToArray());
        }

        return Encoding.UTF8.GetString(output.ToArray());
    }

    private void SaveFigures()
    {
        foreach (var figure in folder.GetFiles("*.svg"))
        {
            figure.CopyTo(Path.Combine(Repository.Root, "docs", "tutorials", "figures", figure.Name), overwrite: true);
        }
    }
}
