namespace Ground.Functional.FiniteElements;

/// <summary>
/// Balances a step by Newton's method with a line search. The consistent tangent is not symmetric, so each correction comes from GMRES,
/// with the factors of an earlier symmetric tangent as the preconditioner. They are renewed once their age has cost as much as new ones.
/// </summary>
internal sealed class Newton(Body body, SystemMatrix matrix, double tolerance, CancellationToken cancellation)
{
    private const int MostIterations = 40, MostRounds = 15, RoundsForFactors = 20;
    private const double LeastDamping = 1e-3, Forcing = 0.1;

    /// <summary>The rounds of GMRES that the age of the factors has cost.</summary>
    private int waste = int.MaxValue / 2;

    /// <summary>Whether the factors are old enough to be renewed between two steps.</summary>
    public bool IsStale => waste > RoundsForFactors / 2;

    public void Renew() => waste = int.MaxValue / 2;

    /// <summary>The change of the unknowns that balances the step, which is then the body's latest trial; null if none is found.</summary>
    /// <param name="end">Where the step ends.</param>
    /// <param name="change">A first guess.</param>
    /// <param name="force">The least force that the residual is measured against.</param>
    public double[]? Solve(StepEnd end, double[] change, double force)
    {
        var (weights, damping) = (body.Weights(end.FlowDays), LeastDamping);
        var inverse = Array.ConvertAll(weights, weight => 1 / weight);
        double[] Residual(double[] tried) => Lines.Times(weights, body.Try(end, tried, damping));
        double[] Precondition(double[] vector)
        {
            var solved = Lines.Times(inverse, vector);
            matrix.Solver.Solve(solved);
            return solved;
        }

        var residual = Residual(change);
        for (var iteration = 0; ; iteration++)
        {
            var (size, wanted) = (Lines.Norm(residual), tolerance * Math.Max(force, body.Force));
            if (size <= wanted || iteration == MostIterations || !double.IsFinite(size))
            {
                return size <= wanted && double.IsFinite(size) ? change : null;
            }

            if (waste > RoundsForFactors)
            {
                if (matrix.Solver.Factorise(matrix.Assemble(end.FlowDays, cancellation), cancellation) is not null)
                {
                    return null;
                }

                waste = 0;
            }

            var (correction, rounds) = Gmres.Solve(vector => Lines.Times(weights, body.Product(vector, end.FlowDays)), Precondition, residual, Math.Max(wanted / 2, body.IsLinear ? 0 : Forcing * size), MostRounds);
            waste += rounds == MostRounds ? RoundsForFactors : Math.Max(0, rounds - 2);
            for (var share = 1.0; ; share /= 2.5)
            {
                var tried = Lines.Sum(change, share, correction);
                residual = Residual(tried);
                if (Lines.Norm(residual) < size || share < 0.1)
                {
                    (change, damping) = (tried, share == 1 ? Math.Max(LeastDamping, damping / 3) : Math.Min(1, damping * 2 / share));
                    break;
                }
            }
        }
    }
}
