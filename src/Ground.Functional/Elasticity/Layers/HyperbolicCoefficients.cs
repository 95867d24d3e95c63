using System.Numerics;

namespace Ground.Functional;

/// <summary>How one quantity varies through a layer: its coefficient of each function of <see cref="ScaledHyperbolics"/>.</summary>
internal struct HyperbolicCoefficients
{
    public Vector<double> Cosh;
    public Vector<double> Sinh;
    public Vector<double> XSinh;
    public Vector<double> XCoshLessSinh;

    /// <summary>The straight line through two sets of coefficients, at a share of the way from the first to the second.</summary>
    public static HyperbolicCoefficients Lerp(in HyperbolicCoefficients from, in HyperbolicCoefficients to, Vector<double> share) => new()
    {
        Cosh = from.Cosh + (share * (to.Cosh - from.Cosh)),
        Sinh = from.Sinh + (share * (to.Sinh - from.Sinh)),
        XSinh = from.XSinh + (share * (to.XSinh - from.XSinh)),
        XCoshLessSinh = from.XCoshLessSinh + (share * (to.XCoshLessSinh - from.XCoshLessSinh)),
    };
}
