namespace Ground.Functional;

/// <summary>A Gauss–Legendre quadrature rule on [−1, 1], and the Lagrange polynomial through its nodes.</summary>
internal sealed class Gauss
{
    /// <summary>Each step of Newton's method doubles the digits of a close first guess, so this many is ample.</summary>
    private const int NewtonSteps = 8;

    // A row for each node: the coefficients of its Lagrange basis polynomial, lowest power first.
    private readonly double[] basisCoefficients;

    public Gauss(int count)
    {
        Nodes = new double[count];
        Weights = new double[count];
        for (var i = 0; i < count; i++)
        {
            // The nodes are the roots of the Legendre polynomial, found by Newton's method from their asymptotic positions.
            var x = -Math.Cos(Math.PI * (i + 0.75) / (count + 0.5));
            var slope = 0.0;
            for (var step = 0; step < NewtonSteps; step++)
            {
                var legendre = Legendre(count, x);
                slope = legendre.Slope;
                x -= legendre.Value / slope;
            }

            Nodes[i] = x;
            Weights[i] = 2 / ((1 - (x * x)) * slope * slope);
        }

        basisCoefficients = new double[count * count];
        for (var node = 0; node < count; node++)
        {
            ExpandBasisPolynomial(node, basisCoefficients.AsSpan(node * count, count));
        }
    }

    /// <summary>In rising order.</summary>
    public double[] Nodes { get; }

    public double[] Weights { get; }

    public int Count => Nodes.Length;

    /// <summary>The value of a polynomial whose coefficients run from the lowest power up, by Horner's rule.</summary>
    public static double Polynomial(ReadOnlySpan<double> coefficients, double x)
    {
        var sum = 0.0;
        for (var k = coefficients.Length - 1; k >= 0; k--)
        {
            sum = double.MultiplyAddEstimate(sum, x, coefficients[k]);
        }

        return sum;
    }

    /// <summary>
    /// Finds the coefficients, lowest power first, of the polynomial with these values at the nodes.
    /// Powers of x are an ill-conditioned basis, so this is meant for rules of about eight nodes.
    /// </summary>
    public void Fit(ReadOnlySpan<double> values, Span<double> coefficients)
    {
        coefficients.Clear();
        for (var node = 0; node < values.Length; node++)
        {
            var basis = basisCoefficients.AsSpan(node * Count, coefficients.Length);
            for (var k = 0; k < basis.Length; k++)
            {
                coefficients[k] += values[node] * basis[k];
            }
        }
    }

    /// <summary>The Legendre polynomial of a degree and its derivative, by Bonnet's recurrence.</summary>
    private static (double Value, double Slope) Legendre(int degree, double x)
    {
        var previous = 1.0;
        var value = x;
        for (var k = 2; k <= degree; k++)
        {
            var next = ((((2 * k) - 1) * x * value) - ((k - 1) * previous)) / k;
            previous = value;
            value = next;
        }

        return (value, degree * ((x * value) - previous) / ((x * x) - 1));
    }

    /// <summary>Multiplies out the product, over the other nodes, of (x − other)/(node − other).</summary>
    private void ExpandBasisPolynomial(int node, Span<double> product)
    {
        product[0] = 1;
        for (var other = 0; other < Count; other++)
        {
            if (other == node)
            {
                continue;
            }

            for (var k = Count - 1; k >= 0; k--)
            {
                var fromLowerPower = k > 0 ? product[k - 1] : 0;
                product[k] = (fromLowerPower - (Nodes[other] * product[k])) / (Nodes[node] - Nodes[other]);
            }
        }
    }
}
