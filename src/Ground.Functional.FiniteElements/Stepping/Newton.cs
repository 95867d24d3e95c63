namespace Ground.Functional.FiniteElements;

/// <summary>
/// Balances a step by Newton's method with a line search. The consistent tangent is not symmetric, so each correction comes from GMRES,
/// with the factors of an earlier symmetric tangent as the preconditioner. They are renewed once their age has cost as much as new ones.
/// </summary>
internal sealed class Newton(Body body, SystemMatrix matrix, double tolerance, CancellationToken cancellation)
{
    private const int MostIterations = 40, MostRounds = 15, RoundsForFactors = 20, MostCuts = 5;
    private const double LeastDamping = 1e-3, MostDamping = 0.3, Forcing = 0.1, PressureError = 3e-4, DisplacementError = 3e-3;

    /// <summary>The rounds of GMRES that the age of the factors has cost.</summary>
    private int waste = int.MaxValue / 2;

    /// <summary>Whether the factors are old enough to be renewed between two steps.</summary>
    public bool IsStale => waste > RoundsForFactors / 2;

    public void Renew() => waste = int.MaxValue / 2;

    /// <summary>The change of the unknowns that balances the step, which is then the body's latest trial; null if none is found.</summary>
    /// <param name="end">Where the step ends.</param>
    /// <param name="change">A first guess.</param>
    /// <param name="before">The greatest force and pore pressure so far, which errors are measured against.</param>
    public double[]? Solve(StepEnd end, double[] change, Standing before)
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
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var (size, wanted) = (Lines.Norm(residual), tolerance * Math.Max(before.Force, body.Force));
            if (!double.IsFinite(size + wanted) || (size <= wanted && !body.IsCoupled))
            {
                return double.IsFinite(size + wanted) ? change : null;
            }

            if (waste > RoundsForFactors && !Factorise(end))
            {
                return null;
            }

            // A permeable layer behind a tight one can be far out of balance as a whole, and yet nearly in balance at each node.
            var (correction, rounds) = size <= wanted ? (Precondition(residual), RoundsForFactors / 4)
                : Gmres.Solve(vector => Lines.Times(weights, body.Product(vector, end.FlowDays)), Precondition, residual, Math.Max(wanted / 2, body.IsLinear ? 0 : Forcing * size), MostRounds);
            if (size <= wanted && IsSmall(correction, Lines.Sum(body.Total, 1, change), before.Pressure))
            {
                return change;
            }

            waste += rounds == MostRounds ? RoundsForFactors : Math.Max(0, rounds - 2);
            (var share, residual) = Search(share => Residual(Lines.Sum(change, share, correction)), correction, residual, Math.Max(size, wanted));
            (change, damping) = (Lines.Sum(change, share, correction), share == 1 ? Math.Max(LeastDamping, damping / 2) : Math.Min(MostDamping, damping / share));
        }

        return null;
    }

    private bool Factorise(StepEnd end)
    {
        waste = 0;
        return matrix.Solver.Factorise(matrix.Assemble(end.FlowDays, cancellation), cancellation) is null;
    }

    /// <summary>
    /// The share of a correction to take, and the residual there. The work that the forces do along it falls as the step's energy does,
    /// so where the residual grows, the zero of that work is sought.
    /// </summary>
    private (double Share, double[] Residual) Search(Func<double, double[]> residualAt, double[] correction, double[] residual, double enough)
    {
        double[] push = [.. correction.Select((value, i) => body.Unknowns.IsPressure(i) ? 0 : value)];
        for (var (cut, start, share) = (0, Dense.Dot(push, residual), 1.0); ; cut++)
        {
            residual = residualAt(share);
            var work = Dense.Dot(push, residual);
            if (cut == MostCuts || Lines.Norm(residual) < enough || (start > 0 && work > -0.3 * start))
            {
                return (share, residual);
            }

            share *= start > 0 && double.IsFinite(work) ? Math.Clamp(start / (start - work), 0.2, 0.8) : 0.4;
        }
    }

    private bool IsSmall(double[] correction, double[] total, double pressure) =>
        body.Unknowns.Greatest(correction, ofPressure: true) <= 1e-9 + (PressureError * Math.Max(pressure, body.Unknowns.Greatest(total, ofPressure: true)))
        && body.Unknowns.Greatest(correction, ofPressure: false) <= 1e-12 + (DisplacementError * body.Unknowns.Greatest(total, ofPressure: false));
}
