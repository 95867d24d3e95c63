using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>
/// Evaluates half of the state vector of <see cref="ComplianceRecursion{TNumber}"/> from a layer's coefficients: the traction and the
/// displacement in one direction. The two choices are structs, so that the loop over wavenumbers is compiled for each.
/// </summary>
internal interface IStateComponents
{
    (Vector<double> Traction, Vector<double> Displacement) Evaluate(in LayerCoefficients layer, in ScaledHyperbolics hyperbolics);
}

/// <summary>−S and W: the vertical stress and the downward displacement times k, whose coefficients are the stored ones.</summary>
internal readonly struct VerticalComponents : IStateComponents
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<double> Traction, Vector<double> Displacement) Evaluate(in LayerCoefficients layer, in ScaledHyperbolics hyperbolics) =>
        (hyperbolics.Combine(layer.Stress), hyperbolics.Combine(layer.Displacement));
}

/// <summary>
/// −T and −U: the shear stress, and the sum of the horizontal strains with compression positive. All four equations of the state
/// have the same four unknowns, so these coefficients follow from the stored ones and the layer's 2μ, in kPa.
/// </summary>
internal readonly struct HorizontalComponents(double twiceShear) : IStateComponents
{
    public (Vector<double> Traction, Vector<double> Displacement) Evaluate(in LayerCoefficients layer, in ScaledHyperbolics hyperbolics)
    {
        var stress = layer.Stress;
        var displacement = layer.Displacement;
        var shear = new HyperbolicCoefficients
        {
            Cosh = stress.Sinh,
            Sinh = (2 * stress.XSinh) + stress.Cosh,
            XSinh = stress.XCoshLessSinh,
            XCoshLessSinh = stress.XSinh,
        };
        var strainSum = new HyperbolicCoefficients
        {
            Cosh = displacement.Sinh - (2 * displacement.XCoshLessSinh) - (2 / twiceShear * stress.Cosh),
            Sinh = displacement.Cosh - (2 / twiceShear * stress.Sinh),
            XSinh = -displacement.XCoshLessSinh,
            XCoshLessSinh = -displacement.XSinh,
        };
        return (hyperbolics.Combine(shear), hyperbolics.Combine(strainSum));
    }
}
