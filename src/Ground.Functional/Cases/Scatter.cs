namespace Ground.Functional;

/// <summary>The shape of a parameter's distribution. Each is cut off at the parameter's valid range.</summary>
public enum Distribution
{
    /// <summary>Its logarithm is normal; it is always positive.</summary>
    Lognormal,

    /// <summary>Normal.</summary>
    Normal,

    /// <summary>Even between two bounds, √3 standard deviations either side of the mean.</summary>
    Uniform,
}

/// <summary>
/// The uncertainty of one value, which is the same throughout its layer and independent of the others. Its mean is the layer's value.
/// </summary>
/// <param name="Layer">The layer's index in <see cref="SoilProfile.Layers"/>.</param>
/// <param name="Parameter">Which value.</param>
/// <param name="Variation">The coefficient of variation: the standard deviation over the mean, from 0 to 3.</param>
/// <param name="Distribution">The distribution's shape.</param>
public sealed record Scatter(int Layer, SoilParameter Parameter, double Variation, Distribution Distribution = Distribution.Lognormal)
{
    /// <summary>Which value.</summary>
    public SoilParameter Parameter { get; init => field = Valid.Defined(value); } = Valid.Defined(Parameter, nameof(Parameter));

    /// <summary>The coefficient of variation.</summary>
    /// <value>From 0 to 3.</value>
    public double Variation { get; init => field = Valid.Variation.Check(value); } = Valid.Variation.Check(Variation, nameof(Variation));

    /// <summary>The distribution's shape.</summary>
    public Distribution Distribution { get; init => field = Valid.Defined(value); } = Valid.Defined(Distribution, nameof(Distribution));
}
