namespace Ground.Functional;

/// <summary>
/// Stiff material, such as cement-mixed columns or walls, that takes up part of a layer's area. The layer then acts with
/// the equivalent modulus ratio·Ep + (1 − ratio)·Es, and its soil consolidates under the share Es/E of the stress.
/// </summary>
/// <remarks>Like any layer it is endless in plan, which flatters improvement that ends near the footing's edge.</remarks>
/// <param name="Ratio">The improved share of the area, from 0 to 1.</param>
/// <param name="Modulus">Ep, the modulus of the improved material.</param>
public sealed record Improvement(double Ratio, Pressure Modulus)
{
    /// <summary>The improved share of the area.</summary>
    /// <value>From 0 to 1.</value>
    public double Ratio { get; init => field = Valid.Share.Check(value); } = Valid.Share.Check(Ratio, nameof(Ratio));

    /// <summary>Ep, the modulus of the improved material.</summary>
    /// <value>From 0.001 to 1E+13 kPa.</value>
    public Pressure Modulus { get; init => field = Valid.Modulus.Check(value); } = Valid.Modulus.Check(Modulus, nameof(Modulus));

    /// <summary>Its shear strength, which is then averaged by area with the soil's. If null, the improvement adds no strength.</summary>
    /// <value>From 0 to 1E+07 kPa.</value>
    public Pressure? Cohesion { get; init => field = value is { } given ? Valid.Stress.Check(given) : null; }
}
