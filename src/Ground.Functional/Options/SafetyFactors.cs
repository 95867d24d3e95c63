namespace Ground.Functional;

/// <summary>The factors of safety and the limits of the checks on stability.</summary>
/// <remarks>
/// The defaults are usual values, not quotations of a standard. Under <see cref="Eurocode7"/>, only <see cref="Eccentricity"/> and
/// <see cref="Fill"/> are used.
/// </remarks>
public sealed record SafetyFactors
{
    /// <summary>Against sliding in the long term; by default 1.5.</summary>
    /// <value>From 1 to 10.</value>
    public double Sliding { get; init => field = Valid.SafetyFactor.Check(value); } = 1.5;

    /// <summary>Against sliding in the short term; by default 1.2.</summary>
    /// <value>From 1 to 10.</value>
    public double ShortTermSliding { get; init => field = Valid.SafetyFactor.Check(value); } = 1.2;

    /// <summary>The greatest tan φ that is counted on between the base and the ground; by default 0.6.</summary>
    /// <value>From 0.01 to 2.</value>
    public double BaseFriction { get; init => field = Valid.FrictionCoefficient.Check(value); } = 0.6;

    /// <summary>The greatest eccentricity over the footing's size in its direction; by default 1/3.</summary>
    /// <value>From 0.01 to 0.5.</value>
    public double Eccentricity { get; init => field = Valid.EccentricityLimit.Check(value); } = 1.0 / 3;

    /// <summary>Against uplift; by default 1.1.</summary>
    /// <value>From 1 to 10.</value>
    public double Uplift { get; init => field = Valid.SafetyFactor.Check(value); } = 1.1;

    /// <summary>A fill with a lower factor of safety, on its cross-section or else in bearing, draws a warning; by default 1.3.</summary>
    /// <value>From 1 to 10.</value>
    public double Fill { get; init => field = Valid.SafetyFactor.Check(value); } = 1.3;
}
