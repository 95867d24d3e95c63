using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>How far a point is from solving a <see cref="ConeProgramme"/> and its dual.</summary>
internal sealed class ConeResiduals
{
    private readonly ConeProgramme programme;

    /// <summary>The sum of the magnitudes of each equation's coefficients.</summary>
    private readonly double[] equationSizes;

    public ConeResiduals(ConeProgramme programme)
    {
        this.programme = programme;
        OfEquations = new double[programme.EquationCount];
        OfSlacks = new ConeVector[programme.Cones.Length];
        OfDual = new BlockVector[programme.BlockCount];
        equationSizes = new double[programme.EquationCount];
        foreach (var term in programme.Terms)
        {
            equationSizes[term.Equation] += term.Coefficients.SumOfMagnitudes;
        }
    }

    /// <summary>b + λ·f − A·x.</summary>
    public double[] OfEquations { get; }

    /// <summary>h + G·x − s.</summary>
    public ConeVector[] OfSlacks { get; }

    /// <summary>Aᵀ·y + Gᵀ·z.</summary>
    public BlockVector[] OfDual { get; }

    /// <summary>1 − fᵀ·y.</summary>
    public double OfLoad { get; private set; }

    /// <summary>sᵀ·z. Where there is no other residual, the greatest load factor is within this of λ.</summary>
    public double Gap { get; private set; }

    /// <summary>The largest error in an equation or a slack, in the units of x.</summary>
    public double PrimalError { get; private set; }

    /// <summary>The sum of the dual's errors. Times the size of x, it is in the units of λ.</summary>
    public double DualError { get; private set; }

    public void Evaluate(ConeIterate point)
    {
        var loads = CollectionsMarshal.AsSpan(programme.Loads);
        var constants = CollectionsMarshal.AsSpan(programme.Constants);
        OfLoad = 1;
        for (var equation = 0; equation < OfEquations.Length; equation++)
        {
            OfEquations[equation] = constants[equation] + (point.LoadFactor * loads[equation]);
            OfLoad -= loads[equation] * point.EquationMultipliers[equation];
        }

        SubtractTerms(point);
        EvaluateCones(point);
        for (var equation = 0; equation < OfEquations.Length; equation++)
        {
            if (Math.Abs(OfEquations[equation]) > PrimalError * equationSizes[equation])
            {
                PrimalError = Math.Abs(OfEquations[equation]) / equationSizes[equation];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractTerms(ConeIterate point)
    {
        var terms = programme.Terms;
        var starts = programme.TermStarts;
        for (var block = 0; block < OfDual.Length; block++)
        {
            var dual = default(BlockVector);
            foreach (ref readonly var term in terms[starts[block]..starts[block + 1]])
            {
                OfEquations[term.Equation] -= term.Coefficients.Dot(point.Blocks[block]);
                dual += point.EquationMultipliers[term.Equation] * term.Coefficients;
            }

            OfDual[block] = dual;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateCones(ConeIterate point)
    {
        var cones = programme.Cones;
        var starts = programme.ConeStarts;
        var gap = 0.0;
        var largestSquare = 0.0;
        var dualError = 0.0;
        for (var block = 0; block < OfDual.Length; block++)
        {
            for (var cone = starts[block]; cone < starts[block + 1]; cone++)
            {
                OfSlacks[cone] = cones[cone].Constant + cones[cone].Map.Times(point.Blocks[block]) - point.Slacks[cone];
                OfDual[block] += cones[cone].Map.TransposeTimes(point.ConeMultipliers[cone]);
                gap += point.Slacks[cone].Dot(point.ConeMultipliers[cone]);
                largestSquare = Math.Max(largestSquare, OfSlacks[cone].Dot(OfSlacks[cone]));
            }

            dualError += OfDual[block].SumOfMagnitudes;
        }

        Gap = gap;
        PrimalError = Math.Sqrt(largestSquare);
        DualError = dualError;
    }
}
