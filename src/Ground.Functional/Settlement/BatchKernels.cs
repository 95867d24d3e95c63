namespace Ground.Functional.Kernels;

/// <summary>
/// The steps of a batch. Depths called <c>top</c> are metres below the footing's base, negative above it;
/// <c>perMetre</c> is 2/B, which turns them into n. A value out of range gives NaN, on which the driver throws.
/// </summary>
internal static partial class BatchKernels
{
    [Kernel(Fuse = true)]
    public static double PerMetre(double width, double length) =>
        width is >= Valid.LeastSize and <= Valid.MostSize && length is >= Valid.LeastSize and <= Valid.MostSize ? 2 / double.MinNative(width, length) : double.NaN;

    [Kernel(Fuse = true)]
    public static double Aspect(double width, double length) => double.MaxNative(width, length) / double.MinNative(width, length);

    [Kernel(Fuse = true)]
    public static double Surface(double depth) => depth is >= 0 and <= Valid.MostDepth ? -depth : double.NaN;

    [Kernel(Fuse = true)]
    public static double Compliance(double modulus, double poisson) =>
        modulus is >= Valid.LeastModulus and <= Valid.MostModulus && poisson is >= 0 and <= 0.5 ? 1 / modulus : double.NaN;

    [Kernel(Fuse = true)]
    public static double SharedCompliance(double thickness, double n, double perMetre, double lastModulus) => 1 / Equivalence.Modulus(thickness, n / perMetre, lastModulus);

    /// <summary>The next layer's top.</summary>
    [Kernel(Fuse = true)]
    public static double Pass(double top, double thickness) => thickness is >= 0 and <= Valid.MostDepth ? top + thickness : double.NaN;

    /// <summary>n at a layer's bottom. Only the part of the layer below the base counts.</summary>
    [Kernel(Fuse = true)]
    public static double Descend(double above, double top, double thickness, double perMetre) => above + (perMetre * double.MaxNative(thickness + double.MinNative(top, 0), 0));

    [Kernel(Fuse = true)]
    public static double DescendStretched(double above, double top, double thickness, double perMetre, double modulus, double poisson, double lastModulus, double lastPoisson) =>
        Descend(above, top, thickness, perMetre * Equivalence.Stretch(modulus, poisson, lastModulus, lastPoisson));

    [Kernel(Fuse = true)]
    public static double DescendLast(double above, double top, double thickness, double perMetre, double depth) =>
        thickness > 0 && top + thickness > SoilColumn.DepthTolerance(depth) ? Descend(above, top, thickness, perMetre) : double.NaN;

    [Kernel(Fuse = true)]
    public static double AddLayer(double sum, double weight, double above, double below) => sum + (weight * (below - above));

    [Kernel(Fuse = true)]
    public static double Settlement(double sum, double pressure, double perMetre) =>
        pressure is >= 0 and <= Valid.MostStress && sum < double.PositiveInfinity ? 2 * sum * pressure / perMetre : double.NaN;
}
