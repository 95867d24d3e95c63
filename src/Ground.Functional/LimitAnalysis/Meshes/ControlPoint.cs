namespace Ground.Functional;

/// <summary>
/// A control point of a quadratic in Bernstein's form, f = Σi Σj fij·Li·Lj, where L are a triangle's area coordinates. It is a corner if
/// I = J, and otherwise the middle of the side between two.
/// </summary>
/// <remarks>
/// Everywhere in the triangle, f is a weighted mean of the control values fij. A convex condition that holds for them therefore holds
/// throughout. The gradient at corner i is 2·Σj fij·∇Lj, and the product of two linear functions has fij = (ai·bj + aj·bi)/2.
/// </remarks>
internal readonly record struct ControlPoint(int I, int J)
{
    /// <summary>The corners, and then the middle of the side opposite each.</summary>
    public static readonly ControlPoint[] All = [new(0, 0), new(1, 1), new(2, 2), new(1, 2), new(2, 0), new(0, 1)];

    /// <summary>Its place in <see cref="All"/>.</summary>
    public int Index => I == J ? I : 6 - I - J;

    public AreaCoordinates Place => AreaCoordinates.AtCorner(I).Toward(AreaCoordinates.AtCorner(J), 0.5);

    /// <summary>Its basis function at a place.</summary>
    public double Basis(AreaCoordinates place) => (I == J ? 1 : 2) * place[I] * place[J];
}
