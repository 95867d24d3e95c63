namespace Ground.Functional.FiniteElements;

/// <summary>Solves one step by an inexact Newton method with a line search.</summary>
/// <remarks>
/// The consistent tangent is not symmetric, so each correction comes from GMRES. Its preconditioner is the factorisation of an earlier,
/// symmetric tangent, which is renewed once its age has cost as much as a new one would.
/// </remarks>
/// <param name="model">The equations.</param>
/// <param name="matrix">Their symmetric tangent.</param>
/// <param name="tolerance">The residual that may remain, as a share of the internal forces.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class NewtonSolver(DiscreteModel model, SystemMatrix matrix, double tolerance, CancellationToken cancellation)
{
    /// <summary>Beyond this, a shorter step is the better hope.</summary>
    private const int MostIterations = 40;

    /// <summary>Beyond this, a new preconditioner is the better hope.</summary>
    private const int MostGmresIterations = 15;

    /// <summary>The forcing term: in a non-linear model, GMRES need only cut the residual to this share.</summary>
    private const double Forcing = 0.1;

    // Costs in iterations of GMRES: of a factorisation, of a solution that has a fresh one, and of a correction made without GMRES.
    private const int FactorisationCost = 20;
    private const int FreshCost = 2;
    private const int DirectCorrectionCost = FactorisationCost / 4;

    /// <summary>A waste that calls for a factorisation at once.</summary>
    private const int NoPreconditioner = int.MaxValue / 2;

    // The share of the elastic stiffness that is added to the tangents, since a yielding soil's may be singular.
    private const double LeastDamping = 1e-3;
    private const double MostDamping = 0.3;

    // With pore water, the next correction must be within these shares of the greatest values, or next to nothing in kPa and metres.
    private const double PressureTolerance = 3e-4;
    private const double DisplacementTolerance = 3e-3;
    private const double TinyPressure = 1e-9;
    private const double TinyDisplacement = 1e-12;

    /// <summary>The iterations of GMRES that the age of the preconditioner has cost.</summary>
    private int waste = NoPreconditioner;

    /// <summary>Whether the preconditioner is old enough to be renewed between two steps.</summary>
    public bool IsPreconditionerStale => waste > FactorisationCost / 2;

    public void DiscardPreconditioner() => waste = NoPreconditioner;

    /// <summary>
    /// The increment of the unknowns that solves the step, which is then the model's latest trial; null if none is found.
    /// </summary>
    /// <param name="target">Where the step ends.</param>
    /// <param name="predictor">A first guess.</param>
    /// <param name="before">Holds the greatest force and pore pressure so far, which errors are measured against.</param>
    public double[]? Solve(StepTarget target, double[] predictor, StepperState before)
    {
        // Every equation is weighted to be a force, so that one norm serves for equilibrium and for the water.
        var weights = model.ResidualWeights(target.FlowDays);
        var inverseWeights = Array.ConvertAll(weights, weight => 1 / weight);
        var damping = LeastDamping;
        var increment = predictor;
        var residual = ResidualAfter(increment);
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var norm = LongVectors.Norm(residual);
            var allowed = tolerance * Math.Max(before.PeakForce, model.InternalForceNorm);
            if (!double.IsFinite(norm + allowed))
            {
                return null;
            }

            var isBalanced = norm <= allowed;
            if (isBalanced && !model.IsCoupled)
            {
                return increment;
            }

            if (waste > FactorisationCost && !TryFactorise(target))
            {
                return null;
            }

            // A permeable layer behind a tight one can be far out of balance as a whole, and yet nearly in balance at each node.
            // So with pore water, a small residual is not enough: the correction that it calls for must be small too.
            var correction = isBalanced ? Precondition(residual) : SolveByGmres(norm, allowed);
            if (isBalanced)
            {
                if (IsNegligible(correction, increment, before.PeakPressure))
                {
                    return increment;
                }

                AddWaste(DirectCorrectionCost);
            }

            var found = LineSearch.Along(
                length => ResidualAfter(LongVectors.Axpy(length, correction, increment)),
                direction: DisplacementsOf(correction),
                residual,
                acceptableNorm: Math.Max(norm, allowed));
            increment = LongVectors.Axpy(found.Length, correction, increment);
            residual = found.Residual;
            damping = NextDamping(damping, found.Length);
        }

        return null;

        double[] ResidualAfter(double[] trial) => LongVectors.Multiply(weights, model.Residual(target, trial, damping));

        double[] TangentTimes(double[] vector) => LongVectors.Multiply(weights, model.TangentTimes(vector, target.FlowDays));

        double[] Precondition(double[] vector)
        {
            var solved = LongVectors.Multiply(inverseWeights, vector);
            matrix.Solver.Solve(solved);
            return solved;
        }

        double[] SolveByGmres(double norm, double allowed)
        {
            var linearTolerance = Math.Max(allowed / 2, model.IsLinear ? 0 : Forcing * norm);
            var (solution, iterations) = Gmres.Solve(TangentTimes, Precondition, residual, linearTolerance, MostGmresIterations);
            AddWaste(iterations);
            return solution;
        }
    }

    /// <summary>As in the Levenberg–Marquardt method, it falls after a whole correction and rises after one that was cut short.</summary>
    private static double NextDamping(double damping, double length) =>
        length == 1 ? Math.Max(LeastDamping, damping / 2) : Math.Min(MostDamping, damping / length);

    private bool TryFactorise(StepTarget target)
    {
        waste = 0;
        var values = matrix.Assemble(target.FlowDays, cancellation);
        return matrix.Solver.Factorise(values, cancellation) is null;
    }

    private void AddWaste(int iterations) =>
        waste += iterations == MostGmresIterations ? FactorisationCost : Math.Max(0, iterations - FreshCost);

    /// <summary>The same values, with zero for each pore pressure.</summary>
    private double[] DisplacementsOf(double[] values) =>
        [.. values.Select((value, unknown) => model.Unknowns.IsPressure(unknown) ? 0 : value)];

    private bool IsNegligible(double[] correction, double[] increment, double peakPressure)
    {
        var unknowns = model.Unknowns;
        var solution = LongVectors.Axpy(1, increment, model.Solution);
        var allowedPressure = TinyPressure + (PressureTolerance * Math.Max(peakPressure, unknowns.GreatestPressure(solution)));
        var allowedDisplacement = TinyDisplacement + (DisplacementTolerance * unknowns.GreatestDisplacement(solution));
        return unknowns.GreatestPressure(correction) <= allowedPressure && unknowns.GreatestDisplacement(correction) <= allowedDisplacement;
    }
}
