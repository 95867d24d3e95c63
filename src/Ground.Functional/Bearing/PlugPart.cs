namespace Ground.Functional;

/// <summary>The side of a punched plug within one strong layer, in m, kPa and degrees.</summary>
/// <param name="Layer">The layer's index.</param>
/// <param name="Thickness">Its thickness below the base.</param>
/// <param name="CapacityRatio">q2/q1, against which the charts are read.</param>
/// <param name="Adhesion">ca.</param>
/// <param name="ShearCoefficient">Ks.</param>
/// <param name="Friction">φ.</param>
/// <param name="OverburdenIntegral">∫σ' dz through it.</param>
internal readonly record struct PlugPart(
    int Layer, double Thickness, double CapacityRatio, double Adhesion, double ShearCoefficient, double Friction, double OverburdenIntegral)
{
    /// <summary>∫(ca + σ'·Ks·tan φ) dz, in kN for each metre of the plug's perimeter.</summary>
    public double Shear => (Adhesion * Thickness) + (ShearCoefficient * Math.Tan(double.DegreesToRadians(Friction)) * OverburdenIntegral);
}
