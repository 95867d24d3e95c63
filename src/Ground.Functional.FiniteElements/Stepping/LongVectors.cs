using System.Numerics.Tensors;

namespace Ground.Functional.FiniteElements;

/// <summary>Arithmetic on vectors of all the unknowns. Each result is a new array.</summary>
internal static class LongVectors
{
    public static double Norm(double[] x) => Math.Sqrt(Dense.Dot(x, x));

    /// <summary>a·x + y.</summary>
    public static double[] Axpy(double a, double[] x, double[] y)
    {
        var sum = (double[])y.Clone();
        Dense.Subtract(sum, -a, x);
        return sum;
    }

    /// <summary>a·x.</summary>
    public static double[] Scale(double a, double[] x)
    {
        var scaled = new double[x.Length];
        Dense.Subtract(scaled, -a, x);
        return scaled;
    }

    /// <summary>The product entry by entry.</summary>
    public static double[] Multiply(double[] x, double[] y)
    {
        var product = new double[x.Length];
        TensorPrimitives.Multiply<double>(x, y, product);
        return product;
    }
}
