using CommunityToolkit.HighPerformance;
using Ground.Functional.Kernels;

namespace Ground.Functional;

/// <summary>Picks the kernels of a footing's shape. Depths are n = 2z/B, and m = L/B is read for rectangles only.</summary>
internal static class CentreLine
{
    public static void I(FootingShape shape, ReadOnlySpan<double> m, ReadOnlySpan<double> n, ReadOnlySpan<double> poisson, Span<double> destination)
    {
        switch (shape)
        {
            case FootingShape.Rectangle: RectangleKernels.I(m, n, poisson, destination); break;
            case FootingShape.Circle: CircleKernels.I(n, poisson, destination); break;
            default: StripKernels.I(n, poisson, destination); break;
        }
    }

    public static void IOverLayers(
        FootingShape shape, ReadOnlySpan<double> m, ReadOnlySpan2D<double> n, ReadOnlySpan<double> poisson, ReadOnlySpan2D<double> weights, Span<double> destination)
    {
        switch (shape)
        {
            case FootingShape.Rectangle: RectangleKernels.IOverLayers(m, n, poisson, weights, destination); break;
            case FootingShape.Circle: CircleKernels.IOverLayers(n, poisson, weights, destination); break;
            default: StripKernels.IOverLayers(n, poisson, weights, destination); break;
        }
    }

    public static double IOverLayers(FootingShape shape, double m, ReadOnlySpan<double> n, double poisson, ReadOnlySpan<double> weights, Span<double> terms) => shape switch
    {
        FootingShape.Rectangle => RectangleKernels.IOverLayers(m, n, poisson, weights, terms),
        FootingShape.Circle => CircleKernels.IOverLayers(n, poisson, weights, terms),
        _ => StripKernels.IOverLayers(n, poisson, weights, terms),
    };

    public static void Stress(FootingShape shape, double m, ReadOnlySpan<double> n, Span<double> destination)
    {
        switch (shape)
        {
            case FootingShape.Rectangle: RectangleKernels.Stress(m, n, destination); break;
            case FootingShape.Circle: CircleKernels.Stress(n, destination); break;
            default: StripKernels.Stress(n, destination); break;
        }
    }
}
