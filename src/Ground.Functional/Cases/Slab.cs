namespace Ground.Functional;

/// <summary>A level course of elastic material, or a shaft's lining.</summary>
/// <param name="Thickness">Its thickness.</param>
/// <param name="Modulus">Its Young's modulus.</param>
/// <param name="Poisson">Its Poisson's ratio.</param>
public sealed record Slab(Length Thickness, Pressure Modulus, double Poisson)
{
    internal static readonly ValidRange ValidThickness = new(0.01, 1000, "m");

    /// <summary>Its thickness.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length Thickness { get; init => field = ValidThickness.Check(value); } = ValidThickness.Check(Thickness, nameof(Thickness));

    /// <summary>Its Young's modulus.</summary>
    /// <value>From 0.001 to 1E+13 kPa.</value>
    public Pressure Modulus { get; init => field = Valid.Modulus.Check(value); } = Valid.Modulus.Check(Modulus, nameof(Modulus));

    /// <summary>Its Poisson's ratio.</summary>
    /// <value>From 0 to 0.5.</value>
    public double Poisson { get; init => field = Valid.Poisson.Check(value); } = Valid.Poisson.Check(Poisson, nameof(Poisson));
}
