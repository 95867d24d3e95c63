using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>
/// A material's 6 × 6 stiffness matrix in Mandel's notation, held by columns: column j is the change of stress for a unit of
/// component j of the strain. It need not be symmetric.
/// </summary>
[InlineArray(Tensor.Size)]
internal struct Stiffness
{
    private Tensor firstColumn;

    /// <summary>Isotropic elasticity, from the bulk and shear moduli: σ = K·tr(ε)·1 + 2G·dev(ε).</summary>
    public static Stiffness Isotropic(double bulk, double shear)
    {
        Stiffness columns = default;
        for (var j = 0; j < Tensor.Size; j++)
        {
            var strain = Tensor.Unit(j);
            columns[j] = (bulk * strain.Trace * Tensor.One) + (2 * shear * strain.Deviator);
        }

        return columns;
    }

    /// <summary>Isotropic elasticity, from Young's modulus and Poisson's ratio.</summary>
    public static Stiffness Young(double modulus, double poisson)
    {
        var bulk = modulus / (3 * (1 - (2 * poisson)));
        var shear = modulus / (2 * (1 + poisson));
        return Isotropic(bulk, shear);
    }

    /// <summary>The stress of a strain.</summary>
    public readonly Tensor Times(Tensor strain) =>
        (strain[0] * this[0]) + (strain[1] * this[1]) + (strain[2] * this[2])
        + (strain[3] * this[3]) + (strain[4] * this[4]) + (strain[5] * this[5]);
}
