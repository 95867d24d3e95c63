using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Ground.Functional.Catalogues;

/// <summary>
/// Compiles the library's <c>.catalogue</c> files, one for each language, into typed members of <c>Phrases</c>.
/// A phrase that a language lacks, or that is given the wrong values, then fails the build.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class CatalogueGenerator : IIncrementalGenerator
{
    /// <inheritdoc />
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context.AdditionalTextsProvider
            .Where(static file => file.Path.EndsWith(".catalogue", StringComparison.Ordinal))
            .Select(static (file, cancellation) => new CatalogueFile(file.Path, file.GetText(cancellation)?.ToString() ?? ""));

        context.RegisterSourceOutput(files.Collect(), Generate);
    }

    private static void Generate(SourceProductionContext output, ImmutableArray<CatalogueFile> files)
    {
        List<Diagnostic> errors = [];
        List<Entry> entries = [];
        foreach (var file in files.OrderBy(file => file.Path, StringComparer.Ordinal))
        {
            entries.AddRange(CatalogueParser.Parse(file, errors));
        }

        var languages = files.Select(file => file.Language).Distinct();
        errors.AddRange(CatalogueRules.Check(languages, entries));
        errors.ForEach(output.ReportDiagnostic);
        output.AddSource("Phrases.g.cs", PhrasesEmitter.Emit(entries));
        output.AddSource("Catalogue.g.cs", TemplatesEmitter.Emit(entries));
    }
}
