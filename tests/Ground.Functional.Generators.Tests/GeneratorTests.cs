using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Ground.Functional.Generators.Tests;

public class GeneratorTests
{
    private const string Influence = """
        namespace Site;
        public static partial class Westergaard
        {
            [Kernel(Depth = nameof(n), Integrate = true, Fuse = true)]
            public static double I(double n, double eta) => n >= 0 ? 1 + eta * n - Math.Sqrt(1 + eta * n * (eta * n)) : throw new ArgumentOutOfRangeException(nameof(n));
        }
        """;

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task The_output_is_unchanged() => Verify(Harness.Driver().RunGenerators(Harness.Compile(Influence)));

    [Theory]
    [InlineData(Influence)]
    [InlineData("partial class A { [Kernel] static double K(double x) => x; [Kernel] static double k(double x) => -(-x); [Kernel] static double K(double x, double y) => x - -y; }")]
    [InlineData("namespace N.@class { partial record R { internal partial record struct S { [Kernel(Depth = \"in\", Integrate = true)] internal static double @do(double @in, double y) => Math.Sqrt(@in); } } }")]
    [InlineData("partial struct A { [Kernel] public static double F(double x) { if (x > 0) return double.NaN; else if (x < 0) return 1 / 0.0; throw new Exception(); } }")]
    [InlineData("partial class A { [Kernel] public static double F(double x) { bool big = x > 1; if (big) big = x < 5; const int n = 3; return big == (x != 2) ? n * x : -0.0; } }")]
    [InlineData("partial class A { [Kernel] public static double F(double x) { Check(x, nameof(x)); return B.Twice(x); } static void Check(double v, string name) { if (v > 0) return; throw new ArgumentException(name); } }"
        + " static class B { public static double Twice(double x) => 2 * x; }")]
    [InlineData("partial class A { [Kernel] public static double F(double x) => Ground.Functional.Kernels.Runtime.VectorMath.Cbrt(x); }")]
    [InlineData("namespace Acme.Math { class X; } namespace Acme.Unsafe { class X; } namespace Acme.Geo { partial class A { [Kernel] public static double F(double x) => 1 / System.Math.Cbrt(double.Sqrt(x)) / x; } }")]
    [InlineData("partial class A { [Kernel] public static double F(double x) => B<int>.Square(x); } static class B<T> { public static double Square(double x) => x * x; }")]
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
    public void Every_fault_of_a_kernel_is_reported() =>
        Assert.Equal(["GFK003", "GFK004"], Harness.Findings("partial class A { [Kernel] static double F(double x) => x % 2 + Math.Acosh(x); }").Select(finding => finding.Id));

    [Fact]
    public void Code_that_does_not_compile_is_left_to_the_compiler() =>
        Assert.Empty(Harness.Findings("partial class A { [Kernel] static double F(double x) => x + nothing; }"));

    [Fact]
    public void An_edit_that_leaves_the_formula_alone_emits_nothing_again()
    {
        IncrementalStepRunReason After(string edited) => Harness.Driver().RunGenerators(Harness.Compile(Influence)).RunGenerators(Harness.Compile(edited))
            .GetRunResult().Results[0].TrackedSteps["Kernels"].Single().Outputs.Single().Reason;

        Assert.True(After("// A comment.\n" + Influence + "\nclass Other;") is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged);
        Assert.True(After(Influence.Replace("1 + eta", "2 + eta", StringComparison.Ordinal)) is IncrementalStepRunReason.Modified or IncrementalStepRunReason.New);
    }
}
