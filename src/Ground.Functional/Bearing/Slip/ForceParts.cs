namespace Ground.Functional;

/// <summary>
/// A stress, a force or a moment, split by its cause. Every one is linear in the footing's pressure, which is what is solved for.
/// </summary>
/// <param name="Cohesion">From cohesion.</param>
/// <param name="Weight">From the weight of the ground below the base.</param>
/// <param name="Surcharge">From the overburden beside the footing.</param>
/// <param name="Load">From each kPa on the footing.</param>
internal readonly record struct ForceParts(double Cohesion = 0, double Weight = 0, double Surcharge = 0, double Load = 0)
{
    /// <summary>The whole, with no pressure on the footing.</summary>
    public double WithoutLoad => Cohesion + Weight + Surcharge;

    public static ForceParts operator +(ForceParts a, ForceParts b) =>
        new(a.Cohesion + b.Cohesion, a.Weight + b.Weight, a.Surcharge + b.Surcharge, a.Load + b.Load);

    public static ForceParts operator -(ForceParts a, ForceParts b) =>
        new(a.Cohesion - b.Cohesion, a.Weight - b.Weight, a.Surcharge - b.Surcharge, a.Load - b.Load);

    public static ForceParts operator *(double factor, ForceParts a) =>
        new(factor * a.Cohesion, factor * a.Weight, factor * a.Surcharge, factor * a.Load);

    /// <summary>The parts that do not come from the load, each times its factor.</summary>
    public ForceParts Times(TermFactors factors) =>
        new(factors.Cohesion * Cohesion, factors.Weight * Weight, factors.Surcharge * Surcharge);

    /// <summary>The whole, under a pressure on the footing.</summary>
    public double Under(double pressure) => WithoutLoad + (pressure * Load);
}
