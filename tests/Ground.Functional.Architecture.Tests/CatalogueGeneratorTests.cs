using Ground.Functional.Catalogues;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Ground.Functional.Architecture.Tests;

public class CatalogueGeneratorTests
{
    private const string English = """
        [Water]
        Deep(layer, depthM) = {$layer} is wet
            from {$depthM:0.#} m, where u_{w} > 0.
            advice: Drain it.
            tool advice: Set { drains: true }.
        """;

    private const string Japanese = """
        [Water]
        Deep = 深さ {$depthM:0.#} m から
            {$layer}は飽和している。
        """;

    [Fact]
    public void A_phrase_becomes_a_typed_method_and_a_template_in_each_language()
    {
        var result = Generate(English, Japanese);
        var code = string.Concat(result.GeneratedTrees);

        Assert.Empty(result.Diagnostics);
        Assert.Contains("public static Phrase Deep(Phrase @layer, double @depthM)", code, StringComparison.Ordinal);
        Assert.Contains("\"{0} is wet from {1:0.#} m, where u_{{w}} > 0. Drain it.\"", code, StringComparison.Ordinal);
        Assert.Contains("> 0. Set {{ drains: true }}.\"", code, StringComparison.Ordinal);
        Assert.Contains("\"深さ {1:0.#} m から{0}は飽和している。\"", code, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("GFC001", Japanese + "\nno equals sign")]
    [InlineData("GFC002", Japanese + "\n" + Japanese)]
    [InlineData("GFC003", "[Water]")]
    [InlineData("GFC003", Japanese + "\nDry = 乾燥")]
    [InlineData("GFC004", "[Water]\nDeep = {$layer}")]
    [InlineData("GFC004", "[Water]\nDeep = {$layer} {$depthM}")]
    [InlineData("GFC004", Japanese + "{$other}")]
    public void A_catalogue_that_does_not_match_the_English_fails_the_build(string id, string japanese) =>
        Assert.Equal(id, Assert.Single(Generate(English, japanese).Diagnostics).Id);

    private static GeneratorDriverRunResult Generate(string english, string japanese)
    {
        AdditionalText[] files = [new FileInMemory("en.catalogue", english), new FileInMemory("ja.catalogue", japanese)];
        var driver = CSharpGeneratorDriver.Create([new CatalogueGenerator().AsSourceGenerator()], files);
        return driver.RunGenerators(CSharpCompilation.Create("Empty")).GetRunResult();
    }

    private sealed class FileInMemory(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
