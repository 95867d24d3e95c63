using Ground.Functional.Kernels;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ground.Functional.Generators.Tests;

internal static class Harness
{
    private const string Usings = "using System; using Ground.Functional.Kernels; ";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Append(typeof(KernelAttribute).Assembly.Location).Distinct()
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpCompilation Compile(string source) =>
        CSharpCompilation.Create("User", [CSharpSyntaxTree.ParseText(Usings + source)], References, new(OutputKind.DynamicallyLinkedLibrary));

    public static GeneratorDriver Driver() =>
        CSharpGeneratorDriver.Create([new KernelGenerator().AsSourceGenerator()], driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    /// <summary>Each of the generator's diagnostics, with the text that it points at.</summary>
    public static (string Id, string Text)[] Findings(string source) =>
        [.. Driver().RunGenerators(Compile(source)).GetRunResult().Diagnostics.Select(each => (each.Id, (Usings + source).Substring(each.Location.SourceSpan.Start, each.Location.SourceSpan.Length)))];
}
