using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>The demand that h + G·x lie in the second-order cone, where x is the unknowns of one block.</summary>
/// <param name="Constant">h.</param>
/// <param name="Map">G.</param>
internal readonly record struct ConeConstraint(ConeVector Constant, ConeMap Map)
{
    /// <summary>constant + coefficients·x ≥ 0.</summary>
    public static ConeConstraint NotNegative(double constant, BlockVector coefficients) =>
        new(new(constant, 0, 0), new(coefficients, default, default));

    /// <summary>least ≤ coefficients·x ≤ greatest.</summary>
    public static ConeConstraint Between(double least, BlockVector coefficients, double greatest) =>
        new(new((greatest - least) / 2, -(greatest + least) / 2, 0), new(default, coefficients, default));
}

/// <summary>G, a linear map from a block's unknowns to a <see cref="ConeVector"/>, held as its rows.</summary>
internal readonly record struct ConeMap(BlockVector Axis, BlockVector U, BlockVector V)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ConeVector Times(BlockVector x) => new(Axis.Dot(x), U.Dot(x), V.Dot(x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BlockVector TransposeTimes(ConeVector z) => (z.Axis * Axis) + (z.U * U) + (z.V * V);
}
