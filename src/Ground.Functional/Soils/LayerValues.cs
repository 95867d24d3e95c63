namespace Ground.Functional;

/// <summary>
/// A layer's numbers in kN, m and degrees; null where one was not given. A <see cref="SoilColumn"/> holds its own copy, which a
/// simulation overwrites for each sample.
/// </summary>
internal struct LayerValues(Layer layer)
{
    public double? UnitWeight = layer.UnitWeight?.Value;
    public double? SoilModulus = layer.Modulus?.Value;
    public double? Poisson = layer.Poisson;
    public double? SoilFriction = layer.Friction?.Value;
    public double? SoilCohesion = layer.Cohesion?.Value;
    public double? CompressionIndex = layer.CompressionIndex;
    public double? SwellingIndex = layer.SwellingIndex;
    public double? VoidRatio = layer.VoidRatio;
    public double? Ocr = layer.Ocr;
    public double? YieldStress = layer.YieldStress?.Value;
    public double? VolumeCompressibility = layer.VolumeCompressibility?.Value;

    private readonly Improvement? improvement = layer.Improvement;

    /// <summary>Soil and improved material shorten equally, so their moduli add by area.</summary>
    public readonly double? Modulus => improvement is null ? SoilModulus : (improvement.Ratio * improvement.Modulus.Value) + ((1 - improvement.Ratio) * SoilModulus);

    /// <summary>The stress in the soil over the mean stress.</summary>
    public readonly double? StressShare => improvement is null ? 1 : SoilModulus / Modulus;

    public readonly double Cohesion => improvement?.Cohesion is { } strength ? double.Lerp(SoilCohesion ?? 0, strength.Value, improvement.Ratio) : SoilCohesion ?? 0;

    public readonly double Friction => improvement?.Cohesion is null
        ? SoilFriction ?? 0
        : double.RadiansToDegrees(Math.Atan((1 - improvement.Ratio) * Math.Tan(double.DegreesToRadians(SoilFriction ?? 0))));
}
