namespace Ground.Functional;

/// <summary>A force or a moment split by its cause. Every one is linear in the footing's pressure, which is what is solved for.</summary>
/// <param name="Cohesion">From cohesion.</param>
/// <param name="Weight">From the weight of the ground below the base.</param>
/// <param name="Surcharge">From the overburden beside the footing.</param>
/// <param name="Load">From each kPa on the footing.</param>
internal readonly record struct Terms(double Cohesion = 0, double Weight = 0, double Surcharge = 0, double Load = 0)
{
    public static Terms operator +(Terms a, Terms b) => new(a.Cohesion + b.Cohesion, a.Weight + b.Weight, a.Surcharge + b.Surcharge, a.Load + b.Load);

    public static Terms operator *(double factor, Terms a) => new(factor * a.Cohesion, factor * a.Weight, factor * a.Surcharge, factor * a.Load);

    public double At(double pressure) => Cohesion + Weight + Surcharge + (pressure * Load);
}

/// <summary>A horizontal thrust on a vertical, and its first moment about the level of the base.</summary>
internal readonly record struct Thrust(Terms Force, Terms Moment)
{
    /// <summary>Adds a pressure that is linear between two depths.</summary>
    public Thrust Plus(double top, Terms atTop, double bottom, Terms atBottom)
    {
        var height = bottom - top;
        return new(Force + (height / 2 * (atTop + atBottom)), Moment + (height * ((2 * top) + bottom) / 6 * atTop) + (height * (top + (2 * bottom)) / 6 * atBottom));
    }

    public Terms About(double depth) => Moment + (-depth * Force);
}
