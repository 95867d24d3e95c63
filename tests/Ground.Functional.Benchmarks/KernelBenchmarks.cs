using System.Diagnostics;
using System.Runtime.InteropServices;
using Ground.Functional.Kernels;

namespace Ground.Functional.Benchmarks;

/// <summary>The generated kernel against the same formula in C, vectorised by gcc and glibc. An operation is one element.</summary>
public unsafe class KernelBenchmarks : Measured
{
    private delegate* unmanaged<double*, double*, double*, double*, nuint, void> native;

    [GlobalSetup(Target = nameof(VectorC))]
    public void CompileAndCompare()
    {
        var folder = Directory.CreateTempSubdirectory();
        void Gcc(string arguments)
        {
            using var gcc = Process.Start(new ProcessStartInfo("gcc", arguments) { WorkingDirectory = folder.FullName });
            gcc.WaitForExit();
        }

        Gcc($"-O3 -ffast-math -fopenmp-simd -march=native -mprefer-vector-width=512 -fPIC -c \"{Path.Combine(AppContext.BaseDirectory, "rectangle_k.c")}\"");
        Gcc("-shared rectangle_k.o -o librectangle_k.so -lmvec -lm");
        native = (delegate* unmanaged<double*, double*, double*, double*, nuint, void>)NativeLibrary.GetExport(
            NativeLibrary.Load(Path.Combine(folder.FullName, "librectangle_k.so")), "rectangle_k");
        folder.Delete(recursive: true);

        VectorC();
        var expected = Results.ToArray();
        GeneratedK();
        var worst = expected.Zip(Results, (c, ours) => Math.Abs((ours / c) - 1)).Max();
        Console.WriteLine(worst <= 1e-12 ? $"// Largest relative difference from C: {worst:G2}" : throw new InvalidOperationException($"K differs from C by {worst}."));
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
}
