using System.Diagnostics;
using CommunityToolkit.HighPerformance;
using Ground.Functional.Kernels;

namespace Ground.Functional;

/// <summary>
/// The kernels of one shape of footing, for the line under its centre on a homogeneous half-space. Depths are n = 2z/B, and
/// m = L/B is read for rectangles only.
/// </summary>
internal abstract class InfluenceFunctions
{
    private static readonly OfRectangle Rectangle = new();
    private static readonly OfCircle Circle = new();
    private static readonly OfStrip Strip = new();

    public static InfluenceFunctions Of(FootingShape shape) => shape switch
    {
        FootingShape.Rectangle => Rectangle,
        FootingShape.Circle => Circle,
        FootingShape.Strip => Strip,
        FootingShape.Polygon => throw new UnreachableException("A polygon has no influence functions, and is refused before this."),
    };

    /// <summary>The vertical stress at each depth as a fraction of the pressure (eqs 22 and 23).</summary>
    public abstract void Stress(double m, ReadOnlySpan<double> n, Span<double> destination);

    /// <summary>The compression factor I (eq. 14) of each element.</summary>
    public abstract void I(ReadOnlySpan<double> m, ReadOnlySpan<double> n, ReadOnlySpan<double> poisson, Span<double> destination);

    /// <summary>For one stack of layers with n at their bottoms, each layer's weight × (I at its bottom − I at its top).</summary>
    public abstract void IAcrossLayers(double m, ReadOnlySpan<double> n, double poisson, ReadOnlySpan<double> weights, Span<double> terms);

    /// <summary>The sum of those terms for each of many stacks. The tables have a row for each layer and a column for each stack.</summary>
    public abstract void IOverStacks(
        ReadOnlySpan<double> m, ReadOnlySpan2D<double> n, ReadOnlySpan<double> poisson, ReadOnlySpan2D<double> weights, Span<double> sums);

    private sealed class OfRectangle : InfluenceFunctions
    {
        public override void Stress(double m, ReadOnlySpan<double> n, Span<double> destination) =>
            RectangleKernels.Stress(m, n, destination);

        public override void I(ReadOnlySpan<double> m, ReadOnlySpan<double> n, ReadOnlySpan<double> poisson, Span<double> destination) =>
            RectangleKernels.I(m, n, poisson, destination);

        public override void IAcrossLayers(
            double m, ReadOnlySpan<double> n, double poisson, ReadOnlySpan<double> weights, Span<double> terms) =>
            RectangleKernels.IOverLayers(m, n, poisson, weights, terms);

        public override void IOverStacks(
            ReadOnlySpan<double> m,
            ReadOnlySpan2D<double> n,
            ReadOnlySpan<double> poisson,
            ReadOnlySpan2D<double> weights,
            Span<double> sums) =>
            RectangleKernels.IOverLayers(m, n, poisson, weights, sums);
    }

    private sealed class OfCircle : InfluenceFunctions
    {
        public override void Stress(double m, ReadOnlySpan<double> n, Span<double> destination) =>
            CircleKernels.Stress(n, destination);

        public override void I(ReadOnlySpan<double> m, ReadOnlySpan<double> n, ReadOnlySpan<double> poisson, Span<double> destination) =>
            CircleKernels.I(n, poisson, destination);

        public override void IAcrossLayers(
            double m, ReadOnlySpan<double> n, double poisson, ReadOnlySpan<double> weights, Span<double> terms) =>
            CircleKernels.IOverLayers(n, poisson, weights, terms);

        public override void IOverStacks(
            ReadOnlySpan<double> m,
            ReadOnlySpan2D<double> n,
            ReadOnlySpan<double> poisson,
            ReadOnlySpan2D<double> weights,
            Span<double> sums) =>
            CircleKernels.IOverLayers(n, poisson, weights, sums);
    }

    private sealed class OfStrip : InfluenceFunctions
    {
        public override void Stress(double m, ReadOnlySpan<double> n, Span<double> destination) =>
            StripKernels.Stress(n, destination);

        public override void I(ReadOnlySpan<double> m, ReadOnlySpan<double> n, ReadOnlySpan<double> poisson, Span<double> destination) =>
            StripKernels.I(n, poisson, destination);

        public override void IAcrossLayers(
            double m, ReadOnlySpan<double> n, double poisson, ReadOnlySpan<double> weights, Span<double> terms) =>
            StripKernels.IOverLayers(n, poisson, weights, terms);

        public override void IOverStacks(
            ReadOnlySpan<double> m,
            ReadOnlySpan2D<double> n,
            ReadOnlySpan<double> poisson,
            ReadOnlySpan2D<double> weights,
            Span<double> sums) =>
            StripKernels.IOverLayers(n, poisson, weights, sums);
    }
}
