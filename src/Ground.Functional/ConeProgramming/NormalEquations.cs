using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>
/// The matrix A·H⁻¹·Aᵀ of an interior-point step, and its factor. H is block diagonal, so with H = L·Lᵀ the matrix is Â·Âᵀ, where
/// Â = A·L⁻ᵀ has the pattern of A.
/// </summary>
internal sealed class NormalEquations
{
    private readonly ConeProgramme programme;
    private readonly NormalPattern pattern;
    private readonly SupernodalSolver solver;
    private readonly double[] values;
    private readonly BlockVector[] scaledTerms;

    public NormalEquations(ConeProgramme programme)
    {
        this.programme = programme;
        pattern = new(programme);
        var cliques = Enumerable.Range(0, programme.BlockCount).Select(programme.EquationsOf);
        solver = new(pattern.Matrix, MinimumDegree.Of(programme.EquationCount, cliques))
        {
            // As where four triangles meet in a cross.
            SkipsDependentEquations = true,
        };
        values = new double[pattern.Matrix.Rows.Length];
        scaledTerms = new BlockVector[programme.Terms.Length];
    }

    /// <summary>Forms the matrix from each block's L⁻¹, and factorises it. False if that fails.</summary>
    public bool Factorise(BlockMatrix[] inverseFactors, CancellationToken cancellation)
    {
        Assemble(inverseFactors);
        return solver.Factorise(values, cancellation) is null;
    }

    /// <summary>Replaces a right-hand side with its solution.</summary>
    public void Solve(double[] vector) => solver.Solve(vector);

    /// <summary>Takes Â·v from a vector that has an entry for each equation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SubtractProduct(BlockVector[] v, double[] vector)
    {
        var terms = programme.Terms;
        var starts = programme.TermStarts;
        for (var block = 0; block < v.Length; block++)
        {
            for (var term = starts[block]; term < starts[block + 1]; term++)
            {
                vector[terms[term].Equation] -= scaledTerms[term].Dot(v[block]);
            }
        }
    }

    /// <summary>Adds Âᵀ·y to a vector that has an entry for each block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTransposeProduct(double[] y, BlockVector[] vector)
    {
        var terms = programme.Terms;
        var starts = programme.TermStarts;
        for (var block = 0; block < vector.Length; block++)
        {
            var sum = vector[block];
            for (var term = starts[block]; term < starts[block + 1]; term++)
            {
                sum += y[terms[term].Equation] * scaledTerms[term];
            }

            vector[block] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(BlockMatrix[] inverseFactors)
    {
        Array.Clear(values);
        var terms = programme.Terms;
        var starts = programme.TermStarts;
        var entries = pattern.EntryOfPair;
        var pair = 0;
        for (var block = 0; block < inverseFactors.Length; block++)
        {
            for (var row = starts[block]; row < starts[block + 1]; row++)
            {
                var scaled = inverseFactors[block].Times(terms[row].Coefficients);
                scaledTerms[row] = scaled;
                for (var column = starts[block]; column <= row; column++)
                {
                    values[entries[pair++]] += scaled.Dot(scaledTerms[column]);
                }
            }
        }
    }
}
