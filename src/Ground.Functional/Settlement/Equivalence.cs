using Ground.Functional.Kernels;

namespace Ground.Functional;

/// <summary>Hirai and Kamei's replacement of each layer by one of the last layer's material with the same bending stiffness.</summary>
internal static partial class Equivalence
{
    /// <summary>Equivalent over real thickness, eq. 16.</summary>
    [Kernel(Fuse = true)]
    public static double Stretch(double modulus, double poisson, double lastModulus, double lastPoisson)
    {
        // (own/last)^(1/3), with no division.
        var (own, last) = (modulus * (1 - (lastPoisson * lastPoisson)), lastModulus * (1 - (poisson * poisson)));
        return own * Elementary.InverseCubeRoot(own * own * last);
    }

    /// <summary>The equivalent modulus E_H of eq. 5, from the real and the equivalent thickness of all layers but the last.</summary>
    public static double Modulus(double thickness, double equivalentThickness, double lastModulus) =>
        thickness > 0 ? lastModulus * Math.Pow(equivalentThickness / thickness, 3) : lastModulus;

    /// <summary>
    /// Warns of the worst layer that has a layer at least twice as stiff somewhere below it. At that ratio the error is
    /// already about −10%, and it grows to −90% at a ratio of 100.
    /// </summary>
    public static ValueList<DesignWarning> SoftOverStiff(SoilColumn column, double[] modulus)
    {
        var (stiffest, soft, stiff) = (modulus.Length - 1, 0, 0);
        for (var i = modulus.Length - 2; i >= 0; i--)
        {
            (soft, stiff) = modulus[stiffest] / modulus[i] > modulus[stiff] / modulus[soft] ? (i, stiffest) : (soft, stiff);
            stiffest = modulus[i] > modulus[stiffest] ? i : stiffest;
        }

        var ratio = modulus[stiff] / modulus[soft];
        return ratio < 2 ? [] : [new(WarningCodes.SoftOverStiff, Invariant(
            $"Soft ground lies over stiff: {column.OldLabel(column.BearingLayer + stiff)} is {ratio:0.#} times as stiff as {column.OldLabel(column.BearingLayer + soft)}. The equivalent-thickness and equivalent-modulus methods can give far too little immediate settlement here; design on the exact solution."))];
    }
}
