using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>
/// The linear equations of one step toward the central path, in Nesterov and Todd's scaling W. With Ĝ = W⁻¹·G, each block has
/// H = Ĝᵀ·Ĝ + δ·I. Eliminating the blocks leaves the <see cref="NormalEquations"/>, bordered by the load.
/// </summary>
/// <remarks>δ is a proximal term. It holds an unknown that no cone constrains, such as the mean stress in undrained clay.</remarks>
internal sealed class NewtonSystem(ConeProgramme programme, ConeIterate point, ConeResiduals residuals)
{
    /// <summary>δ is as weak as the barrier of a limit this many times as far away as the block is large.</summary>
    private const double ProximalReach = 10;

    /// <summary>No block counts as smaller than this share of the largest unknowns.</summary>
    private const double LeastBlockShare = 0.1;

    private readonly NormalEquations normalEquations = new(programme);
    private readonly double[] loads = [.. programme.Loads];

    // For each cone: W, and the scaled point W·z.
    private readonly ConeScaling[] scalings = new ConeScaling[programme.Cones.Length];
    private readonly ConeVector[] scaledPoints = new ConeVector[programme.Cones.Length];

    /// <summary>For each cone, what W·Δz + W⁻¹·Δs is to be.</summary>
    private readonly ConeVector[] targets = new ConeVector[programme.Cones.Length];

    /// <summary>For each block, L⁻¹, where H = L·Lᵀ.</summary>
    private readonly BlockMatrix[] inverseFactors = new BlockMatrix[programme.BlockCount];

    /// <summary>The solution of the normal equations with f on their right.</summary>
    private readonly double[] responseToLoad = new double[programme.EquationCount];

    private readonly double[] correction = new double[programme.EquationCount];

    /// <summary>Prepares the equations at the present point. False if they cannot be factorised.</summary>
    public bool Factorise(double gapPerCone, double unknownSize, CancellationToken cancellation)
    {
        ScaleBlocks(gapPerCone, unknownSize);
        if (!normalEquations.Factorise(inverseFactors, cancellation))
        {
            return false;
        }

        loads.CopyTo(responseToLoad, 0);
        normalEquations.Solve(responseToLoad);
        return true;
    }

    /// <summary>Finds the affine direction, which aims at no gap at all.</summary>
    public void Predict(ConeIterate direction)
    {
        for (var cone = 0; cone < targets.Length; cone++)
        {
            targets[cone] = -1 * scaledPoints[cone];
        }

        Solve(direction, refinements: 0);
    }

    /// <summary>Replaces the affine direction with Mehrotra's, which aims at a gap for each cone and allows for the path's curve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Correct(ConeIterate direction, double gapPerCone, int refinements)
    {
        for (var cone = 0; cone < targets.Length; cone++)
        {
            var slackStep = scalings[cone].InverseTimes(direction.Slacks[cone]);
            var multiplierStep = targets[cone] - slackStep;
            var aim = new ConeVector(gapPerCone, 0, 0) - slackStep.JordanProduct(multiplierStep);
            targets[cone] += aim.DividedBy(scaledPoints[cone]);
        }

        Solve(direction, refinements);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScaleBlocks(double gapPerCone, double unknownSize)
    {
        var cones = programme.Cones;
        var starts = programme.ConeStarts;
        for (var block = 0; block < inverseFactors.Length; block++)
        {
            var size = point.Blocks[block].SumOfMagnitudes + point.Slacks[starts[block]].Axis + (LeastBlockShare * unknownSize);
            var reach = ProximalReach * size;
            var proximalTerm = gapPerCone / (reach * reach);
            var hessian = BlockMatrix.Diagonal(proximalTerm);
            for (var cone = starts[block]; cone < starts[block + 1]; cone++)
            {
                var scaling = new ConeScaling(point.Slacks[cone], point.ConeMultipliers[cone]);
                scalings[cone] = scaling;
                scaledPoints[cone] = scaling.Times(point.ConeMultipliers[cone]);

                var scaledMap = scaling.InverseTimes(cones[cone].Map);
                hessian = hessian.PlusOuterProduct(scaledMap.Axis).PlusOuterProduct(scaledMap.U).PlusOuterProduct(scaledMap.V);
            }

            inverseFactors[block] = hessian.InverseCholeskyFactor(leastPivot: proximalTerm);
        }
    }

    /// <summary>Until the last stage, the direction's blocks hold Lᵀ·Δx. Each pass after the first is iterative refinement.</summary>
    private void Solve(ConeIterate direction, int refinements)
    {
        StartBlocks(direction);
        direction.LoadFactor = 0;
        Array.Clear(direction.EquationMultipliers);
        for (var pass = 0; pass <= refinements; pass++)
        {
            SatisfyEquations(direction);
        }

        FinishBlocks(direction);
    }

    /// <summary>The step that each block would take if the multipliers of the equations stayed as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StartBlocks(ConeIterate direction)
    {
        var cones = programme.Cones;
        var starts = programme.ConeStarts;
        for (var block = 0; block < inverseFactors.Length; block++)
        {
            var gradient = residuals.OfDual[block];
            for (var cone = starts[block]; cone < starts[block + 1]; cone++)
            {
                gradient += cones[cone].Map.TransposeTimes(MultiplierStep(cone, residuals.OfSlacks[cone]));
            }

            direction.Blocks[block] = inverseFactors[block].Times(gradient);
        }
    }

    /// <summary>Adds to Δy and Δλ what makes A·Δx − f·Δλ and fᵀ·Δy cancel their residuals.</summary>
    private void SatisfyEquations(ConeIterate direction)
    {
        var multipliers = direction.EquationMultipliers;
        TensorPrimitives.MultiplyAdd(loads, direction.LoadFactor, residuals.OfEquations, correction);
        normalEquations.SubtractProduct(direction.Blocks, correction);
        normalEquations.Solve(correction);

        var loadResidual = residuals.OfLoad - TensorPrimitives.Dot(loads, multipliers) - TensorPrimitives.Dot(loads, correction);
        var loadStep = loadResidual / TensorPrimitives.Dot(loads, responseToLoad);
        TensorPrimitives.MultiplyAdd(responseToLoad, loadStep, correction, correction);

        direction.LoadFactor += loadStep;
        TensorPrimitives.Add(multipliers, correction, multipliers);
        normalEquations.AddTransposeProduct(correction, direction.Blocks);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FinishBlocks(ConeIterate direction)
    {
        var cones = programme.Cones;
        var starts = programme.ConeStarts;
        for (var block = 0; block < inverseFactors.Length; block++)
        {
            var step = inverseFactors[block].TransposeTimes(direction.Blocks[block]);
            direction.Blocks[block] = step;
            for (var cone = starts[block]; cone < starts[block + 1]; cone++)
            {
                direction.Slacks[cone] = cones[cone].Map.Times(step) + residuals.OfSlacks[cone];
                direction.ConeMultipliers[cone] = MultiplierStep(cone, direction.Slacks[cone]);
            }
        }
    }

    /// <summary>The Δz that meets a cone's target, given its Δs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ConeVector MultiplierStep(int cone, ConeVector slackStep)
    {
        ref var scaling = ref scalings[cone];
        return scaling.InverseTimes(targets[cone] - scaling.InverseTimes(slackStep));
    }
}
