using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>
/// The four functions of which every stress and displacement within a layer is a linear combination: cosh x, sinh x, x·sinh x and
/// x·cosh x − sinh x, where x is the wavenumber k times the height above the layer's bottom. They are the general solution of the
/// transformed biharmonic equation. Each is scaled by e^−x, so that none grows exponentially in a thick layer.
/// </summary>
internal readonly struct ScaledHyperbolics
{
    /// <summary>At this k·depth a wave has died out, to 1e-11, so a layer that is thicker is solved as if it were this thick.</summary>
    public const double MaxArgument = 32;

    /// <summary>Below this x, the Taylor series of sinh x up to x¹¹ is right to the last digit.</summary>
    private const double SeriesLimit = 0.25;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScaledHyperbolics(Vector<double> x)
    {
        Decay = Vector.Exp(-x);
        var half = new Vector<double>(0.5);
        var halfDecaySquared = 0.5 * Decay * Decay;
        Cosh = half + halfDecaySquared;

        // A very stiff layer multiplies sinh by a huge number, so it must keep its digits when x is small.
        var isSmall = Vector.LessThan(x, new(SeriesLimit));
        Sinh = Vector.ConditionalSelect(isSmall, x * SinhOverX(x) * Decay, half - halfDecaySquared);

        XSinh = x * Sinh;
        XCoshLessSinh = (x * Cosh) - Sinh;
    }

    /// <summary>The scale e^−x itself.</summary>
    public Vector<double> Decay { get; }

    public Vector<double> Cosh { get; }

    public Vector<double> Sinh { get; }

    public Vector<double> XSinh { get; }

    public Vector<double> XCoshLessSinh { get; }

    /// <summary>The linear combination of the four functions with these coefficients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Combine(in HyperbolicCoefficients coefficients) =>
        (Cosh * coefficients.Cosh)
        + (Sinh * coefficients.Sinh)
        + ((XSinh * coefficients.XSinh) + (XCoshLessSinh * coefficients.XCoshLessSinh));

    /// <summary>1 + x²/3! + … + x¹⁰/11!, by Horner's rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> SinhOverX(Vector<double> x)
    {
        var square = x * x;
        var series = Vector.MultiplyAddEstimate(square, new(1.0 / 39916800), new(1.0 / 362880));
        series = Vector.MultiplyAddEstimate(square, series, new(1.0 / 5040));
        series = Vector.MultiplyAddEstimate(square, series, new(1.0 / 120));
        series = Vector.MultiplyAddEstimate(square, series, new(1.0 / 6));
        return Vector.MultiplyAddEstimate(square, series, Vector<double>.One);
    }
}
