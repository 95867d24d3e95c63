using Ground.Functional.Kernels;

namespace Ground.Functional;

/// <summary>
/// Hirai and Kamei's generalisation of Barber's method: each layer, taken as a plate, is replaced by one of the last layer's
/// material that has the same bending stiffness E·H³/(12(1 − ν²)) (eq. 1).
/// </summary>
internal static partial class EquivalentLayers
{
    /// <summary>A layer's equivalent thickness over its real thickness, eq. 16.</summary>
    [Kernel(Fuse = true)]
    public static double ThicknessRatio(double modulus, double poisson, double lastModulus, double lastPoisson)
    {
        var numerator = modulus * (1 - (lastPoisson * lastPoisson));
        var denominator = lastModulus * (1 - (poisson * poisson));

        // The cube root of their quotient, with no division.
        return numerator * Elementary.InverseCubeRoot(numerator * numerator * denominator);
    }

    /// <summary>
    /// The equivalent modulus E_H of eq. 5, found by way of eq. 6 from the real and the equivalent thickness of the ground
    /// between the base and the last layer. If there is no such ground, it is the last layer's modulus.
    /// </summary>
    public static double Modulus(double thickness, double equivalentThickness, double lastModulus) =>
        thickness > 0 ? lastModulus * Math.Pow(equivalentThickness / thickness, 3) : lastModulus;
}
