using System.Globalization;
using System.Reflection;
using Ground.Functional.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ground.Functional.Manual.Tests;

/// <summary>Compiles a page's C# blocks as one program, as a new project would, and runs it.</summary>
internal static class Snippets
{
    private static readonly string[] Implicit =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks", "Microsoft.AspNetCore.Builder", "Microsoft.AspNetCore.Http", "Microsoft.Extensions.Logging"];

    private static readonly List<MetadataReference> References = [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    /// <summary>What each block prints.</summary>
    public static string[] Run(IEnumerable<string> blocks)
    {
        // Directives for `dotnet run` are its own business, and types must follow all statements.
        var units = blocks.Select(block => SyntaxFactory.ParseCompilationUnit(string.Join('\n', block.Split('\n').Where(line => !line.StartsWith("#:", StringComparison.Ordinal))))).ToList();
        var source = string.Concat(units.SelectMany(unit => unit.Usings))
            + string.Join("\nConsole.Write('\\f');\n", units.Select(unit => string.Join('\n', unit.Members.OfType<GlobalStatementSyntax>())))
            + string.Concat(units.SelectMany(unit => unit.Members.OfType<BaseTypeDeclarationSyntax>()));
        CSharpGeneratorDriver.Create(new KernelGenerator()).RunGeneratorsAndUpdateCompilation(
            CSharpCompilation.Create($"Page{Guid.NewGuid():N}", [CSharpSyntaxTree.ParseText(source), CSharpSyntaxTree.ParseText(string.Concat(Implicit.Select(name => $"global using {name};")))], References,
                new(OutputKind.ConsoleApplication, optimizationLevel: OptimizationLevel.Release, nullableContextOptions: NullableContextOptions.Enable)),
            out var compilation, out var generated);
        using var image = new MemoryStream();
        Assert.Empty(generated.Concat(compilation.Emit(image).Diagnostics).Where(each => each.Severity >= DiagnosticSeverity.Warning && each.Id != "CS1701").Select(each => each.ToString()));

        using var printed = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        var (console, culture) = (Console.Out, CultureInfo.CurrentCulture);
        Console.SetOut(printed);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            Assembly.Load(image.ToArray()).EntryPoint.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
            CultureInfo.CurrentCulture = culture;
        }

        return printed.ToString().Split('\f');
    }
}
