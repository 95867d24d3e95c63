namespace Ground.Functional;

/// <summary>
/// A direct solver for matrices of one pattern, which are positive definite or quasi-definite. One thread uses it at a time.
/// </summary>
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
