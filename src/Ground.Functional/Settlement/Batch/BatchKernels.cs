namespace Ground.Functional.Kernels;

/// <summary>
/// The steps of a <see cref="SettlementBatch"/>, each written for one case. A <c>top</c> is a layer's top in metres below the
/// footing's base, negative above it. <c>nPerMetre</c> is 2/B, which turns such a depth into n = 2z/B.
/// </summary>
/// <remarks>A value out of range gives NaN, on which the span form of a kernel throws.</remarks>
internal static partial class BatchKernels
{
    /// <summary>2/B, where B is the shorter side.</summary>
    [Kernel(Fuse = true)]
    public static double NPerMetre(double width, double length)
    {
        var isValid = width is >= Valid.LeastSize and <= Valid.MostSize && length is >= Valid.LeastSize and <= Valid.MostSize;
        return isValid ? 2 / double.MinNative(width, length) : double.NaN;
    }

    /// <summary>m = L/B.</summary>
    [Kernel(Fuse = true)]
    public static double AspectRatio(double width, double length) => double.MaxNative(width, length) / double.MinNative(width, length);

    /// <summary>The top of the first layer, which is the ground's surface.</summary>
    [Kernel(Fuse = true)]
    public static double FirstTop(double baseDepth) => baseDepth is >= 0 and <= Valid.MostDepth ? -baseDepth : double.NaN;

    /// <summary>The top of the next layer down.</summary>
    [Kernel(Fuse = true)]
    public static double NextTop(double top, double thickness) => thickness is >= 0 and <= Valid.MostDepth ? top + thickness : double.NaN;

    /// <summary>1/E. Poisson's ratio is only checked.</summary>
    [Kernel(Fuse = true)]
    public static double Compliance(double modulus, double poisson)
    {
        var isValid = modulus is >= Valid.LeastModulus and <= Valid.MostModulus && poisson is >= 0 and <= 0.5;
        return isValid ? 1 / modulus : double.NaN;
    }

    /// <summary>1/E_H (eq. 5), from the real depth of the last layer's top and the n that it is mapped to.</summary>
    [Kernel(Fuse = true)]
    public static double EquivalentCompliance(double lastTop, double nAtLastTop, double nPerMetre, double lastModulus) =>
        1 / EquivalentLayers.Modulus(lastTop, nAtLastTop / nPerMetre, lastModulus);

    /// <summary>n at the bottom of a layer that keeps its real thickness. Only the part of it below the base counts.</summary>
    [Kernel(Fuse = true)]
    public static double NAtBottom(double nAtTop, double top, double thickness, double nPerMetre)
    {
        var thicknessBelowBase = double.MaxNative(thickness + double.MinNative(top, 0), 0);
        return nAtTop + (nPerMetre * thicknessBelowBase);
    }

    /// <summary>n at the bottom of a layer that has its equivalent thickness (eq. 16).</summary>
    [Kernel(Fuse = true)]
    public static double NAtEquivalentBottom(
        double nAtTop,
        double top,
        double thickness,
        double nPerMetre,
        double modulus,
        double poisson,
        double lastModulus,
        double lastPoisson)
    {
        var thicknessRatio = EquivalentLayers.ThicknessRatio(modulus, poisson, lastModulus, lastPoisson);
        return NAtBottom(nAtTop, top, thickness, nPerMetre * thicknessRatio);
    }

    /// <summary>n at the bottom of the last layer, which must reach below the base and may be a half-space.</summary>
    [Kernel(Fuse = true)]
    public static double NAtLastBottom(double nAtTop, double top, double thickness, double nPerMetre, double baseDepth)
    {
        var isValid = thickness > 0 && top + thickness > SoilColumn.DepthTolerance(baseDepth);
        return isValid ? NAtBottom(nAtTop, top, thickness, nPerMetre) : double.NaN;
    }

    /// <summary>Adds one layer's term to the sum in eq. 20.</summary>
    [Kernel(Fuse = true)]
    public static double AddLayer(double sum, double compliance, double iAtTop, double iAtBottom) =>
        sum + (compliance * (iAtBottom - iAtTop));

    /// <summary>The sum in eq. 20 times B·q, in metres. A strip on a half-space has an infinite sum.</summary>
    [Kernel(Fuse = true)]
    public static double Settlement(double sum, double pressure, double nPerMetre)
    {
        var isValid = pressure is >= 0 and <= Valid.MostStress && sum < double.PositiveInfinity;
        return isValid ? 2 * sum * pressure / nPerMetre : double.NaN;
    }
}
