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
    /// <summary>A form feed, printed between the blocks to tell their output apart.</summary>
    private const char Separator = '\f';

    /// <summary>The compiler's remark that a package was built for an older framework, which the SDK also silences.</summary>
    private const string AssemblyVersionWarning = "CS1701";

    /// <summary>Those of a console project, and those of a web project that the manual uses.</summary>
    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks",
        "Microsoft.AspNetCore.Builder", "Microsoft.AspNetCore.Http", "Microsoft.Extensions.Logging",
    ];

    private static readonly List<MetadataReference> References = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
        .Split(Path.PathSeparator)
        .Select(MetadataReference (path) => MetadataReference.CreateFromFile(path))
        .ToList();

    /// <summary>What each block prints.</summary>
    public static string[] Run(IEnumerable<string> blocks)
    {
        var program = Compile(Join(blocks));
        return OutputOf(program).Split(Separator);
    }

    /// <summary>One source file. C# wants all usings first, then all statements, and then all types.</summary>
    private static string Join(IEnumerable<string> blocks)
    {
        var units = blocks.Select(Parse).ToList();
        var usings = units.SelectMany(unit => unit.Usings);
        var statements = units.Select(unit => string.Join('\n', unit.Members.OfType<GlobalStatementSyntax>()));
        var types = units.SelectMany(unit => unit.Members.OfType<BaseTypeDeclarationSyntax>());

        var printSeparator = $"\nConsole.Write((char){(int)Separator});\n";
        return string.Concat(usings) + string.Join(printSeparator, statements) + string.Concat(types);
    }

    /// <summary>Lines that start with <c>#:</c> are directives for <c>dotnet run</c>, and are left out.</summary>
    private static CompilationUnitSyntax Parse(string block)
    {
        var lines = block.Split('\n').Where(line => !line.StartsWith("#:", StringComparison.Ordinal));
        return SyntaxFactory.ParseCompilationUnit(string.Join('\n', lines));
    }

    /// <summary>Compiles with the kernel generator, and allows no warning.</summary>
    private static Assembly Compile(string source)
    {
        var globalUsings = string.Concat(ImplicitUsings.Select(name => $"global using {name};"));
        var options = new CSharpCompilationOptions(
            OutputKind.ConsoleApplication,
            optimizationLevel: OptimizationLevel.Release,
            nullableContextOptions: NullableContextOptions.Enable);
        SyntaxTree[] files = [CSharpSyntaxTree.ParseText(source), CSharpSyntaxTree.ParseText(globalUsings)];
        var written = CSharpCompilation.Create($"Page{Guid.NewGuid():N}", files, References, options);

        var driver = CSharpGeneratorDriver.Create(new KernelGenerator());
        driver.RunGeneratorsAndUpdateCompilation(written, out var withKernels, out var generatorDiagnostics);

        using var image = new MemoryStream();
        var problems = generatorDiagnostics
            .Concat(withKernels.Emit(image).Diagnostics)
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && diagnostic.Id != AssemblyVersionWarning)
            .Select(diagnostic => diagnostic.ToString());
        Assert.Empty(problems);
        return Assembly.Load(image.ToArray());
    }

    private static string OutputOf(Assembly program)
    {
        using var printed = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        var console = Console.Out;
        var culture = CultureInfo.CurrentCulture;
        Console.SetOut(printed);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            program.EntryPoint.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
            CultureInfo.CurrentCulture = culture;
        }

        return printed.ToString();
    }
}
