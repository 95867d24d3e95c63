using System.Diagnostics;
using System.Runtime.InteropServices;
using Ground.Functional.Kernels;

namespace Ground.Functional.Benchmarks;

/// <summary>The generated kernel against the same formula in C, vectorised by gcc and glibc. An operation is one element.</summary>
public unsafe class KernelBenchmarks : Measured
{
    private const string VectorisingFlags = "-O3 -ffast-math -fopenmp-simd -march=native -mprefer-vector-width=512";

    /// <summary>The two must agree to this relative difference, or their times say nothing.</summary>
    private const double Tolerance = 1e-12;

    private delegate* unmanaged<double*, double*, double*, double*, nuint, void> native;

    [GlobalSetup(Target = nameof(VectorC))]
    public void CompileAndCompare()
    {
        native = (delegate* unmanaged<double*, double*, double*, double*, nuint, void>)CompileC();

        VectorC();
        var expected = Results.ToArray();
        GeneratedK();

        var worst = expected.Zip(Results, (c, ours) => Math.Abs((ours / c) - 1)).Max();
        var agrees = worst <= Tolerance;
        if (!agrees)
        {
            throw new InvalidOperationException($"K differs from C by {worst}.");
        }

        Console.WriteLine($"// Largest relative difference from C: {worst:G2}");
    }

    [Benchmark(OperationsPerInvoke = Count, Description = "K in vectorised C (gcc, libmvec), an element")]
    public void VectorC()
    {
        fixed (double* m = Aspect, n = Depth, poisson = Poisson, k = Results)
        {
            native(m, n, poisson, k, Count);
        }
    }

    [Benchmark(OperationsPerInvoke = Count, Description = "`RectangleKernels.K`, an element")]
    public void GeneratedK() => RectangleKernels.K(Aspect, Depth, Poisson, Results);

    /// <summary>Builds and loads rectangle_k.c, and gives the address of its function.</summary>
    private static nint CompileC()
    {
        var folder = Directory.CreateTempSubdirectory();
        var source = Path.Combine(AppContext.BaseDirectory, "rectangle_k.c");
        Gcc(folder, $"{VectorisingFlags} -fPIC -c \"{source}\"");
        Gcc(folder, "-shared rectangle_k.o -o librectangle_k.so -lmvec -lm");

        var library = NativeLibrary.Load(Path.Combine(folder.FullName, "librectangle_k.so"));
        folder.Delete(recursive: true);
        return NativeLibrary.GetExport(library, "rectangle_k");
    }

    private static void Gcc(DirectoryInfo folder, string arguments)
    {
        using var gcc = Process.Start(new ProcessStartInfo("gcc", arguments) { WorkingDirectory = folder.FullName });
        gcc.WaitForExit();
    }
}
