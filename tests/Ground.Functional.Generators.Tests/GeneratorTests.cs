using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Ground.Functional.Generators.Tests;

/// <summary>What the kernel generator writes, what it refuses, and what it caches.</summary>
public class GeneratorTests
{
    private const string Influence = """
        namespace Site;
        public static partial class Westergaard
        {
            [Kernel(Depth = nameof(n), Integrate = true, Fuse = true)]
            public static double I(double n, double eta) => n >= 0
                ? 1 + eta * n - Math.Sqrt(1 + eta * n * (eta * n))
                : throw new ArgumentOutOfRangeException(nameof(n));
        }
        """;

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task The_output_is_unchanged() => Verify(Harness.Driver().RunGenerators(Harness.Compile(Influence)));

    [Theory]
    [InlineData(Influence)]
    [InlineData(AwkwardKernels.SimilarNames)]
    [InlineData(AwkwardKernels.KeywordsAsNames)]
    [InlineData(AwkwardKernels.NonFiniteConstants)]
    [InlineData(AwkwardKernels.AssignedBool)]
    [InlineData(AwkwardKernels.GuardAndCall)]
    [InlineData(AwkwardKernels.VectorOverloads)]
    [InlineData(AwkwardKernels.HiddenLibraryNames)]
    [InlineData(AwkwardKernels.GenericCallee)]
    public void The_output_compiles_without_a_warning(string source)
    {
        Harness.Driver().RunGeneratorsAndUpdateCompilation(Harness.Compile(source), out var output, out var findings);
        Assert.Empty(findings);
        Assert.True(output.SyntaxTrees.Count() > 1);
        Assert.DoesNotContain(output.GetDiagnostics(), diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
    }

    [Theory]
    [InlineData("[Kernel] double F(double x) => x;", "GFK001", "F")]
    [InlineData("[Kernel] static float F(float x) => x;", "GFK001", "F")]
    [InlineData("[Kernel] static double F(double destination) => destination;", "GFK001", "F")]
    [InlineData("class Inner { [Kernel] static double F(double x) => x; }", "GFK002", "Inner")]
    [InlineData("[Kernel] static double F(double x) => 1 + x % 2;", "GFK003", "x % 2")]
    [InlineData("static double scale; [Kernel] static double F(double x) => x * scale;", "GFK003", "scale")]
    [InlineData("static readonly double[] T = [1]; [Kernel] static double F(double x) => x + T[0];", "GFK003", "T[0]")]
    [InlineData("[Kernel] static double F(double x) => 2 * Help(x); static double Help(double y) => (float)y;", "GFK003", "(float)y")]
    [InlineData("[Kernel] static double F(double x) => 1 + Math.BitIncrement(x);", "GFK004", "Math.BitIncrement(x)")]
    [InlineData("[Kernel] static double F(double x) { Console.WriteLine(x); return x; }", "GFK004", "Console.WriteLine(x)")]
    [InlineData("[Kernel] static double F(double x) { while (x > 1) x /= 2; return x; }", "GFK005", "while (x > 1) x /= 2;")]
    [InlineData("[Kernel(Depth = \"z\")] static double F(double x) => x;", "GFK006", "F")]
    [InlineData("[Kernel(Integrate = true)] static double F(double x) => x;", "GFK006", "F")]
    [InlineData("[Kernel] static double F(double x) => x > 1 ? G(x) : x; static double G(double x) => F(x / 2);", "GFK007", "F(x / 2)")]
    public void What_cannot_be_vectorised_is_pointed_at(string members, string id, string text) =>
        Assert.Equal([(id, text)], Harness.Findings($"partial class A {{ {members} }}"));

    [Fact]
    public void Every_fault_of_a_kernel_is_reported()
    {
        var findings = Harness.Findings("partial class A { [Kernel] static double F(double x) => x % 2 + Math.Acosh(x); }");
        Assert.Equal(["GFK003", "GFK004"], findings.Select(finding => finding.Id));
    }

    [Fact]
    public void Code_that_does_not_compile_is_left_to_the_compiler() =>
        Assert.Empty(Harness.Findings("partial class A { [Kernel] static double F(double x) => x + nothing; }"));

    [Fact]
    public void An_edit_that_leaves_the_formula_alone_emits_nothing_again()
    {
        var afterComment = KernelStepAfter("// A comment.\n" + Influence + "\nclass Other;");
        var afterNewFormula = KernelStepAfter(Influence.Replace("1 + eta", "2 + eta", StringComparison.Ordinal));

        Assert.True(afterComment is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged);
        Assert.True(afterNewFormula is IncrementalStepRunReason.Modified or IncrementalStepRunReason.New);
    }

    /// <summary>What the generator does with the kernel when it runs on <see cref="Influence"/> and then on an edit of it.</summary>
    private static IncrementalStepRunReason KernelStepAfter(string edited)
    {
        var result = Harness.Driver()
            .RunGenerators(Harness.Compile(Influence))
            .RunGenerators(Harness.Compile(edited))
            .GetRunResult();
        var step = result.Results[0].TrackedSteps["Kernels"].Single();
        return step.Outputs.Single().Reason;
    }
}
