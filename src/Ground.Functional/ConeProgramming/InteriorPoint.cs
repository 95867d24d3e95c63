namespace Ground.Functional;

/// <summary>A primal-dual interior-point method for a <see cref="ConeProgramme"/>, with Mehrotra's predictor and corrector.</summary>
internal static class InteriorPoint
{
    /// <summary>Ten to twenty-five are usual.</summary>
    private const int MostIterations = 60;

    /// <summary>A step goes this share of the way to the nearest cone's surface.</summary>
    private const double StepShare = 0.97;

    /// <summary>No step aims under this share of the wanted gap. A smaller gap only makes the equations harder to solve.</summary>
    private const double LeastAim = 0.3;

    /// <summary>Under this relative gap, rounding in the normal equations calls for a pass of iterative refinement.</summary>
    private const double GapForRefinement = 1e-4;

    /// <summary>At the start, each slack lies this share of the unknowns' size within its cone, or more.</summary>
    private const double FirstSlackShare = 0.1;

    /// <summary>The gap at the start, over the load factor. It is large, so that the residuals vanish before the gap does.</summary>
    private const double FirstGap = 50;

    /// <summary>The solution, or the last point that was reached. Whoever uses it checks it.</summary>
    public static ConeIterate Solve(ConeProgramme programme, SolutionScale scale, ResidualLimits limits, CancellationToken cancellation)
    {
        var point = StartingPoint(programme, scale);
        var direction = new ConeIterate(programme);
        var residuals = new ConeResiduals(programme);
        var system = new NewtonSystem(programme, point, residuals);
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            residuals.Evaluate(point);
            var load = scale.LoadAt(point.LoadFactor);
            var size = scale.UnknownAt(point.LoadFactor);
            var gap = residuals.Gap / load;
            var isFeasible = residuals.PrimalError <= limits.Primal * size && residuals.DualError * size <= limits.Dual * load;
            if (isFeasible && gap <= scale.RelativeGap)
            {
                break;
            }

            var gapPerCone = residuals.Gap / programme.Cones.Length;
            if (!system.Factorise(gapPerCone, Math.Max(scale.Unknown, size), cancellation))
            {
                break;
            }

            // The less that the affine direction would close the gap, the more the step aims at the central path.
            system.Predict(direction);
            var shareLeft = point.GapAfter(direction, point.StepsAlong(direction, share: 1)) / residuals.Gap;
            var centring = Math.Min(1, Math.Max(shareLeft * shareLeft, LeastAim * scale.RelativeGap / gap));
            system.Correct(direction, centring * gapPerCone, refinements: gap < GapForRefinement ? 1 : 0);

            var step = point.StepsAlong(direction, StepShare);
            if (!(step.Primal > 0 && step.Dual > 0))
            {
                break;
            }

            point.Advance(direction, step);
        }

        return point;
    }

    /// <summary>No load, and each cone well inside with an equal share of the gap.</summary>
    private static ConeIterate StartingPoint(ConeProgramme programme, SolutionScale scale)
    {
        var point = new ConeIterate(programme);
        var cones = programme.Cones;
        var gapPerCone = FirstGap * scale.LoadFactor / cones.Length;
        for (var cone = 0; cone < cones.Length; cone++)
        {
            var constant = cones[cone].Constant;
            var leastAxis = double.Hypot(constant.U, constant.V) + (FirstSlackShare * scale.Unknown);
            point.Slacks[cone] = constant with { Axis = Math.Max(constant.Axis, leastAxis) };
            point.ConeMultipliers[cone] = gapPerCone * point.Slacks[cone].Inverse;
        }

        return point;
    }
}
