using System.Reflection;
using System.Text;
using Ground.Functional.Cli;
using Ground.Functional.Files;

// A page's program uses the console and the working folder, which the whole process shares.
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Ground.Functional.Manual.Tests;

/// <summary>Runs what the manual shows, in a folder that has a copy of the examples. With GROUND_UPDATE_MANUAL set, it rewrites the pages' output and figures instead.</summary>
public sealed class PageTests : IDisposable
{
    private static readonly bool Updates = Environment.GetEnvironmentVariable("GROUND_UPDATE_MANUAL") is not null;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public PageTests()
    {
        var examples = folder.CreateSubdirectory("docs/examples");
        Array.ForEach(Directory.GetFiles(Path.Combine(Repository.Root, "docs", "examples")), path => File.Copy(path, Path.Combine(examples.FullName, Path.GetFileName(path))));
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
        var (page, blocks) = (new ManualPage(name), new ManualPage(name).Blocks);
        var code = blocks.Index().Where(block => block.Item.Language == "csharp").ToList();
        var shown = code.Zip(Snippets.Run(code.Select(block => block.Item.Text.Value)), (block, printed) => (Printed: printed, Next: blocks.ElementAtOrDefault(block.Index + 1))).Where(each => each.Next.Language == "text").ToList();
        if (Updates)
        {
            File.WriteAllText(page.FullPath, shown.AsEnumerable().Reverse().Aggregate(File.ReadAllText(page.FullPath), (text, each) => text.Remove(each.Next.Text.Index, each.Next.Text.Length).Insert(each.Next.Text.Index, each.Printed)));
            Array.ForEach(folder.GetFiles("*.svg"), figure => figure.CopyTo(Path.Combine(Repository.Root, "docs", "tutorials", "figures", figure.Name), overwrite: true));
            return;
        }

        Assert.NotEmpty(shown);
        Assert.All(shown, each => Assert.Equal(each.Next.Text.Value, each.Printed));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_commands_work_and_print_the_lines_that_the_page_shows(string name)
    {
        foreach (var (language, text) in new ManualPage(name).Blocks.Where(block => block.Language is "sh" or "console"))
        {
            var printed = "";
            foreach (var line in text.Value.Replace("dotnet run --project src/Ground.Functional.Cli --", "ground", StringComparison.Ordinal).Split('\n'))
            {
                if (line.TrimStart('$', ' ').Split(' ') is ["ground", .. var arguments])
                {
                    printed = Ground(arguments);
                }
                else if (language == "console")
                {
                    Assert.Contains(line, printed, StringComparison.Ordinal);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_cases_are_read(string name) => Assert.All(new ManualPage(name).Blocks.Where(block => block.Language == "yaml"), block =>
    {
        File.WriteAllText("docs/examples/page.yaml", block.Text.Value);
        Assert.NotEmpty(CaseFile.Read("docs/examples/page.yaml").Ground.Layers);
    });

    [Fact]
    public void Every_warning_code_is_explained()
    {
        var page = File.ReadAllText(new ManualPage("docs/warnings.md").FullPath);
        Assert.All(typeof(WarningCodes).GetFields(BindingFlags.Public | BindingFlags.Static), code => Assert.Contains($"| `{code.GetValue(null)}` |", page, StringComparison.Ordinal));
    }

    private static string Ground(string[] arguments)
    {
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        string[] coarse = arguments[0] is "fem" or "shaft" && !arguments.Contains("--refine") ? ["--refine", "0.2"] : [];
        Assert.True(new Tool(output, errors).Run([.. arguments.TakeWhile(argument => argument != ">"), .. coarse]) == 0, errors.ToString());
        if (arguments is [.., ">", var path])
        {
            File.WriteAllBytes(path, output.ToArray());
        }

        return Encoding.UTF8.GetString(output.ToArray());
    }
}
