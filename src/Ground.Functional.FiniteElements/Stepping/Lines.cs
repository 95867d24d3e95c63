namespace Ground.Functional.FiniteElements;

/// <summary>Arithmetic on long vectors.</summary>
internal static class Lines
{
    public static double Norm(double[] a) => Math.Sqrt(Dense.Dot(a, a));

    /// <summary>a + factor·b.</summary>
    public static double[] Sum(double[] a, double factor, double[] b)
    {
        var sum = (double[])a.Clone();
        Dense.Subtract(sum, -factor, b);
        return sum;
    }

    public static double[] Times(double factor, double[] a) => Sum(new double[a.Length], factor, a);

    public static double[] Times(double[] a, double[] b)
    {
        var product = new double[a.Length];
        for (var i = 0; i < a.Length; i++)
        {
            product[i] = a[i] * b[i];
        }

        return product;
    }
}
