using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>A matrix of four rows and columns, held as its columns.</summary>
internal readonly record struct BlockMatrix(BlockVector First, BlockVector Second, BlockVector Third, BlockVector Fourth)
{
    public static BlockMatrix Diagonal(double entry) =>
        new(new(entry, 0, 0, 0), new(0, entry, 0, 0), new(0, 0, entry, 0), new(0, 0, 0, entry));

    /// <summary>This matrix plus v·vᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BlockMatrix PlusOuterProduct(BlockVector v) =>
        new(First + (v.First * v), Second + (v.Second * v), Third + (v.Third * v), Fourth + (v.Fourth * v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BlockVector Times(BlockVector v) => (v.First * First) + (v.Second * Second) + (v.Third * Third) + (v.Fourth * Fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BlockVector TransposeTimes(BlockVector v) => new(First.Dot(v), Second.Dot(v), Third.Dot(v), Fourth.Dot(v));

    /// <summary>L⁻¹, where L·Lᵀ is this positive definite matrix.</summary>
    /// <param name="leastPivot">A pivot that rounding has brought under this is raised to it.</param>
    public BlockMatrix InverseCholeskyFactor(double leastPivot)
    {
        double InverseRoot(double pivot) => 1 / Math.Sqrt(pivot > leastPivot ? pivot : leastPivot);

        // The columns of L in turn, each with the reciprocal of its diagonal entry.
        var d1 = InverseRoot(First.First);
        var l1 = d1 * First;

        var rest2 = Second - (l1.Second * l1);
        var d2 = InverseRoot(rest2.Second);
        var l2 = d2 * rest2;

        var rest3 = Third - (l1.Third * l1) - (l2.Third * l2);
        var d3 = InverseRoot(rest3.Third);
        var l3 = d3 * rest3;

        var d4 = InverseRoot(Fourth.Fourth - (l1.Fourth * l1.Fourth) - (l2.Fourth * l2.Fourth) - (l3.Fourth * l3.Fourth));

        // The columns of L⁻¹, from the last to the first, by L⁻¹·L = I.
        var fourth = new BlockVector(0, 0, 0, d4);
        var third = d3 * (new BlockVector(0, 0, 1, 0) - (l3.Fourth * fourth));
        var second = d2 * (new BlockVector(0, 1, 0, 0) - (l2.Third * third) - (l2.Fourth * fourth));
        var first = d1 * (new BlockVector(1, 0, 0, 0) - (l1.Second * second) - (l1.Third * third) - (l1.Fourth * fourth));
        return new(first, second, third, fourth);
    }
}
