using static Ground.Functional.FiniteElements.Vectors;

namespace Ground.Functional.FiniteElements;

/// <summary>The derivatives of the position by a cell's natural coordinates ξ, η and ζ, at one point.</summary>
/// <remarks>The rows of its inverse are the cross products of its columns, over the determinant.</remarks>
internal readonly record struct Jacobian(Vec ByXi, Vec ByEta, Vec ByZeta)
{
    /// <summary>The volume in space of a unit of volume in natural coordinates.</summary>
    public double Determinant => Dot(ByXi, Cross(ByEta, ByZeta));

    /// <summary>A gradient in space, from the one in natural coordinates: J⁻ᵀ times it.</summary>
    public Vec SpatialGradient(Vec natural)
    {
        var sum = (natural[0] * Cross(ByEta, ByZeta)) + (natural[1] * Cross(ByZeta, ByXi)) + (natural[2] * Cross(ByXi, ByEta));
        return sum / Determinant;
    }

    /// <summary>A small move in natural coordinates, from the one in space: J⁻¹ times it.</summary>
    public Vec NaturalMove(Vec move) =>
        Create(Dot(move, Cross(ByEta, ByZeta)), Dot(move, Cross(ByZeta, ByXi)), Dot(move, Cross(ByXi, ByEta))) / Determinant;
}
