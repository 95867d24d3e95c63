namespace Ground.Functional;

/// <summary>A Gauss–Legendre rule on [−1, 1], and the polynomial through its nodes.</summary>
internal sealed class Gauss
{
    private readonly double[] toPowers;

    public Gauss(int count)
    {
        (Nodes, Weights) = (new double[count], new double[count]);
        for (var i = 0; i < count; i++)
        {
            double x = -Math.Cos(Math.PI * (i + 0.75) / (count + 0.5)), slope = 1;
            for (var step = 0; step < 8; step++)
            {
                var (value, before) = (x, 1.0);
                for (var k = 2; k <= count; k++)
                {
                    (value, before) = (((((2 * k) - 1) * x * value) - ((k - 1) * before)) / k, value);
                }

                slope = count * ((x * value) - before) / ((x * x) - 1);
                x -= value / slope;
            }

            (Nodes[i], Weights[i]) = (x, 2 / ((1 - (x * x)) * slope * slope));
        }

        toPowers = [.. Enumerable.Range(0, count).SelectMany(Lagrange)];
    }

    public double[] Nodes { get; }

    public double[] Weights { get; }

    public int Count => Nodes.Length;

    public static double Polynomial(ReadOnlySpan<double> coefficients, double x)
    {
        var sum = 0.0;
        for (var k = coefficients.Length - 1; k >= 0; k--)
        {
            sum = double.MultiplyAddEstimate(sum, x, coefficients[k]);
        }

        return sum;
    }

    /// <summary>The coefficients, lowest power first, of the polynomial with these values at the nodes. Meant for rules of about eight nodes.</summary>
    public void Fit(ReadOnlySpan<double> values, Span<double> coefficients)
    {
        coefficients.Clear();
        for (var i = 0; i < values.Length; i++)
        {
            var basis = toPowers.AsSpan(i * Count, coefficients.Length);
            for (var k = 0; k < basis.Length; k++)
            {
                coefficients[k] += values[i] * basis[k];
            }
        }
    }

    private double[] Lagrange(int node)
    {
        var product = new double[Count];
        product[0] = 1;
        foreach (var other in Nodes.Where((_, index) => index != node))
        {
            for (var k = Count - 1; k >= 0; k--)
            {
                product[k] = ((k > 0 ? product[k - 1] : 0) - (other * product[k])) / (Nodes[node] - other);
            }
        }

        return product;
    }
}
