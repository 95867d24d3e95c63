namespace Ground.Functional;

/// <summary>
/// Reads a block's unknowns as a stress (σx, σz, τ, σθ) or a strain rate (εx, εz, γ, εθ), with compression positive. The last is the hoop
/// component, which only axial symmetry uses.
/// </summary>
internal static class Component
{
    public static readonly BlockVector Horizontal = new(1, 0, 0, 0);
    public static readonly BlockVector Vertical = new(0, 1, 0, 0);
    public static readonly BlockVector Shear = new(0, 0, 1, 0);
    public static readonly BlockVector Hoop = new(0, 0, 0, 1);

    /// <summary>A pressure of 1 in all directions.</summary>
    public static readonly BlockVector Isotropic = new(1, 1, 0, 1);

    /// <summary>The coefficients that give the x component of σ·n.</summary>
    public static BlockVector TractionX(Direction n) => new(n.X, 0, n.Z);

    /// <summary>The coefficients that give the z component of σ·n.</summary>
    public static BlockVector TractionZ(Direction n) => new(0, n.Z, n.X);

    /// <summary>The coefficients that give the normal stress on a plane whose unit normal is n.</summary>
    public static BlockVector NormalStress(Direction n) => (n.X * TractionX(n)) + (n.Z * TractionZ(n));

    /// <summary>The coefficients that give the shear stress on that plane, along <see cref="Direction.Tangent"/>.</summary>
    public static BlockVector ShearStress(Direction n) => (n.Tangent.X * TractionX(n)) + (n.Tangent.Z * TractionZ(n));
}

/// <summary>A vector in the section, such as a normal or a gradient.</summary>
internal readonly record struct Direction(double X, double Z)
{
    public double Size => double.Hypot(X, Z);

    /// <summary>The vector turned by a right angle. For the upward normal it is toward +x.</summary>
    public Direction Tangent => new(-Z, X);
}
