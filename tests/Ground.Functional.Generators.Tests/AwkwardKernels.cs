namespace Ground.Functional.Generators.Tests;

/// <summary>Valid kernels for which it would be easy to generate code that does not compile.</summary>
internal static class AwkwardKernels
{
    /// <summary>Names that differ only in case, an overload, and signs that must not run together.</summary>
    public const string SimilarNames = """
        partial class A
        {
            [Kernel] static double K(double x) => x;
            [Kernel] static double k(double x) => -(-x);
            [Kernel] static double K(double x, double y) => x - -y;
        }
        """;

    /// <summary>Keywords as names, in nested records.</summary>
    public const string KeywordsAsNames = """
        namespace N.@class
        {
            partial record R
            {
                internal partial record struct S
                {
                    [Kernel(Depth = "in", Integrate = true)] internal static double @do(double @in, double y) => Math.Sqrt(@in);
                }
            }
        }
        """;

    /// <summary>Constants that have no literal.</summary>
    public const string NonFiniteConstants = """
        partial struct A
        {
            [Kernel] public static double F(double x)
            {
                if (x > 0) return double.NaN;
                else if (x < 0) return 1 / 0.0;
                throw new Exception();
            }
        }
        """;

    /// <summary>A bool that is assigned in a branch, a whole constant, and negative zero.</summary>
    public const string AssignedBool = """
        partial class A
        {
            [Kernel] public static double F(double x)
            {
                bool big = x > 1;
                if (big) big = x < 5;
                const int n = 3;
                return big == (x != 2) ? n * x : -0.0;
            }
        }
        """;

    /// <summary>A guard that takes a string, and a method of another type.</summary>
    public const string GuardAndCall = """
        partial class A
        {
            [Kernel] public static double F(double x) { Check(x, nameof(x)); return B.Twice(x); }
            static void Check(double v, string name) { if (v > 0) return; throw new ArgumentException(name); }
        }
        static class B { public static double Twice(double x) => 2 * x; }
        """;

    /// <summary>A method that has vector overloads.</summary>
    public const string VectorOverloads = """
        partial class A { [Kernel] public static double F(double x) => Ground.Functional.Kernels.Runtime.VectorMath.Cbrt(x); }
        """;

    /// <summary>Namespaces that hide the names of the base library.</summary>
    public const string HiddenLibraryNames = """
        namespace Acme.Math { class X; }
        namespace Acme.Unsafe { class X; }
        namespace Acme.Geo
        {
            partial class A { [Kernel] public static double F(double x) => 1 / System.Math.Cbrt(double.Sqrt(x)) / x; }
        }
        """;

    /// <summary>A method of a generic type.</summary>
    public const string GenericCallee = """
        partial class A { [Kernel] public static double F(double x) => B<int>.Square(x); }
        static class B<T> { public static double Square(double x) => x * x; }
        """;
}
