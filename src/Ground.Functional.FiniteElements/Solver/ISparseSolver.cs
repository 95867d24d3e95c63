namespace Ground.Functional.FiniteElements;

/// <summary>Where a symmetric matrix has entries, and what its unknowns are.</summary>
/// <param name="Starts">Where each column starts in <paramref name="Rows"/>, and at the end its length.</param>
/// <param name="Rows">The rows of the lower triangle's entries, column by column.</param>
/// <param name="Places">Three coordinates for each unknown, to order them by. A mesh's own indexes serve best.</param>
/// <param name="IsNegative">Which unknowns, such as pore pressures, belong to the negative definite block.</param>
internal sealed record SparsePattern(int[] Starts, int[] Rows, double[] Places, bool[] IsNegative)
{
    public int Size => Starts.Length - 1;
}

/// <summary>A direct solver for matrices of one pattern, which are positive definite or quasi-definite. One thread uses it at a time.</summary>
internal interface ISparseSolver
{
    /// <summary>The memory that factorising will take, known before any of it is taken.</summary>
    long Bytes { get; }

    /// <summary>Null if it succeeds; otherwise an unknown whose pivot vanishes or has the wrong sign.</summary>
    /// <param name="values">One for each of the pattern's entries.</param>
    /// <param name="cancellation">Stops the work.</param>
    int? Factorise(double[] values, CancellationToken cancellation = default);

    /// <summary>Replaces a right-hand side with its solution.</summary>
    void Solve(Span<double> vector);
}
