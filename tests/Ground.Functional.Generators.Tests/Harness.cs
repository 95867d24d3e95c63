using Ground.Functional.Kernels;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ground.Functional.Generators.Tests;

/// <summary>Compiles a user's source with the kernel generator.</summary>
internal static class Harness
{
    private const string Usings = "using System; using Ground.Functional.Kernels; ";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Append(typeof(KernelAttribute).Assembly.Location)
            .Distinct()
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpCompilation Compile(string source)
    {
        var file = CSharpSyntaxTree.ParseText(Usings + source);
        return CSharpCompilation.Create("User", [file], References, new(OutputKind.DynamicallyLinkedLibrary));
    }

    /// <summary>A driver that records which steps were cached.</summary>
    public static GeneratorDriver Driver()
    {
        var options = new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true);
        return CSharpGeneratorDriver.Create([new KernelGenerator().AsSourceGenerator()], driverOptions: options);
    }

    /// <summary>Each of the generator's diagnostics, with the text that it points at.</summary>
    public static (string Id, string Text)[] Findings(string source)
    {
        string TextAt(Location location) => (Usings + source).Substring(location.SourceSpan.Start, location.SourceSpan.Length);

        var result = Driver().RunGenerators(Compile(source)).GetRunResult();
        return [.. result.Diagnostics.Select(diagnostic => (diagnostic.Id, TextAt(diagnostic.Location)))];
    }
}
