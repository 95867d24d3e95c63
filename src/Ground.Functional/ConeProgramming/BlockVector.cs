using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Ground.Functional;

/// <summary>The four unknowns of one block of a cone programme, or their coefficients. Those that a block does not use are zero.</summary>
internal readonly struct BlockVector
{
    private readonly Vector256<double> lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BlockVector(double first, double second, double third = 0, double fourth = 0) =>
        lanes = Vector256.Create(first, second, third, fourth);

    private BlockVector(Vector256<double> lanes) => this.lanes = lanes;

    public double First => lanes[0];

    public double Second => lanes[1];

    public double Third => lanes[2];

    public double Fourth => lanes[3];

    public double SumOfMagnitudes => Vector256.Sum(Vector256.Abs(lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BlockVector operator +(BlockVector left, BlockVector right) => new(left.lanes + right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BlockVector operator -(BlockVector left, BlockVector right) => new(left.lanes - right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BlockVector operator *(double scale, BlockVector vector) => new(scale * vector.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(BlockVector other) => Vector256.Sum(lanes * other.lanes);
}
