using System.Numerics;

namespace Ground.Functional;

/// <summary>
/// The multifrontal method of Duff and Reid. It factorises a matrix as L·S·Lᵀ, where S is diagonal with entries of ±1. It does not pivot,
/// which a quasi-definite matrix does not need. The ordering, the fronts and their memory serve every later factorisation.
/// </summary>
internal sealed class SupernodalSolver : ISparseSolver
{
    private readonly AssemblyTree tree;
    private readonly int entryCount;
    private readonly UpdateMatrixPool updates = new();

    /// <summary>Subtrees are factorised in parallel down to the level that has one for each core.</summary>
    private readonly int parallelLevels = BitOperations.Log2((uint)(2 * Environment.ProcessorCount) - 1);

    private bool isFactorised;

    /// <summary>A solver that orders the unknowns by a nested dissection of their coordinates.</summary>
    public SupernodalSolver(SparsePattern pattern)
        : this(pattern, NestedDissection.Of(pattern))
    {
    }

    /// <summary>A solver that eliminates the unknowns as a given tree has them.</summary>
    public SupernodalSolver(SparsePattern pattern, Supernode root)
    {
        tree = new(pattern, root);
        entryCount = pattern.Rows.Length;
        foreach (var front in tree.Fronts)
        {
            foreach (var child in front.Children)
            {
                child.RowsInParent = Array.ConvertAll(child.Border, front.RowOf);
            }
        }

        AssignEntriesToFronts(pattern);
        var factorLength = tree.Fronts.Sum(front => front.FactorLength);
        Bytes = sizeof(double) * (factorLength + UpdateMatrixPool.PeakLength(tree, parallelLevels));
    }

    /// <inheritdoc/>
    public long Bytes { get; }

    /// <summary>
    /// Whether the matrix may be only semi-definite. An equation whose pivot vanishes then repeats earlier ones, and its unknown is made
    /// zero (Wright, "Modified Cholesky factorizations in interior-point algorithms for linear programming").
    /// </summary>
    public bool SkipsDependentEquations { get; init; }

    /// <summary>The unknown that is eliminated at each position.</summary>
    public IReadOnlyList<int> Order => tree.Order;

    /// <inheritdoc/>
    public int? Factorise(double[] values, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, entryCount);

        // A factorisation that is cancelled leaves no factor to solve with.
        isFactorised = false;
        var root = FactoriseSubtree(tree.Root, values, level: 0, cancellation);
        updates.Return(root.Update);
        if (root.FailedPosition is { } position)
        {
            return tree.Order[position];
        }

        isFactorised = true;
        return null;
    }

    /// <inheritdoc/>
    public void Solve(Span<double> vector)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(vector.Length, tree.Order.Length);
        if (!isFactorised)
        {
            throw new InvalidOperationException("No matrix has been factorised.");
        }

        var permuted = new double[vector.Length];
        for (var i = 0; i < permuted.Length; i++)
        {
            permuted[i] = vector[tree.Order[i]];
        }

        var fronts = tree.Fronts;
        var workspace = new double[Front.StripHeight * fronts.Max(front => front.Strips)];
        foreach (var front in fronts)
        {
            FrontSubstitution.Forward(front, permuted, workspace);
        }

        for (var i = fronts.Count - 1; i >= 0; i--)
        {
            FrontSubstitution.Back(fronts[i], permuted, workspace);
        }

        for (var i = 0; i < permuted.Length; i++)
        {
            vector[tree.Order[i]] = permuted[i];
        }
    }

    /// <summary>An entry belongs to the front that eliminates the earlier of its two unknowns.</summary>
    private void AssignEntriesToFronts(SparsePattern pattern)
    {
        var frontAt = new Front[pattern.Size];
        foreach (var front in tree.Fronts)
        {
            Array.Fill(frontAt, front, front.First, front.Count);
        }

        for (var column = 0; column < pattern.Size; column++)
        {
            var columnPosition = tree.Position[column];
            for (var entry = pattern.Starts[column]; entry < pattern.Starts[column + 1]; entry++)
            {
                var rowPosition = tree.Position[pattern.Rows[entry]];
                var earlier = Math.Min(columnPosition, rowPosition);
                var later = Math.Max(columnPosition, rowPosition);
                var front = frontAt[earlier];

                // An offset that does not fit in 32 bits belongs to a factor that cannot be allocated.
                var offset = (int)front.Offset(front.RowOf(later), earlier - front.First);
                front.Entries.Add((entry, offset));
            }
        }
    }

    private SubtreeResult FactoriseSubtree(Front front, double[] values, int level, CancellationToken cancellation)
    {
        var children = FactoriseChildren(front, values, level, cancellation);
        var failedBelow = children.Min(child => child.FailedPosition);
        var result = failedBelow is null ? FactoriseFront(front, values, children, cancellation) : new(Update: null, failedBelow);
        foreach (var child in children)
        {
            updates.Return(child.Update);
        }

        return result;
    }

    private SubtreeResult[] FactoriseChildren(Front front, double[] values, int level, CancellationToken cancellation)
    {
        var results = new SubtreeResult[front.Children.Length];
        void FactoriseChild(int i) => results[i] = FactoriseSubtree(front.Children[i], values, level + 1, cancellation);

        if (level < parallelLevels)
        {
            Parallel.For(0, results.Length, new() { CancellationToken = cancellation }, FactoriseChild);
        }
        else
        {
            for (var i = 0; i < results.Length; i++)
            {
                FactoriseChild(i);
            }
        }

        return results;
    }

    private SubtreeResult FactoriseFront(Front front, double[] values, SubtreeResult[] children, CancellationToken cancellation)
    {
        front.Factor ??= new(front.FactorLength);
        var update = updates.Rent(front);
        var elimination = new FrontElimination(front, update, SkipsDependentEquations, cancellation);
        elimination.Assemble(values);
        for (var i = 0; i < children.Length; i++)
        {
            elimination.ExtendAdd(front.Children[i], children[i].Update!);
        }

        return new(update, elimination.Eliminate());
    }

    /// <summary>The update matrix of a subtree's root, and the position of the first pivot that failed in it, if any did.</summary>
    private readonly record struct SubtreeResult(AlignedBuffer? Update, int? FailedPosition);
}
