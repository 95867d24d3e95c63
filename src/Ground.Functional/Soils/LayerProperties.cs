namespace Ground.Functional;

/// <summary>One numeric value of a layer, in kN, m, days and degrees.</summary>
/// <param name="Key">Its key in a case file.</param>
/// <param name="Dimension">Null for a plain number.</param>
/// <param name="Range">The values it may take.</param>
/// <param name="Get">Reads it from a layer.</param>
/// <param name="Set">Gives a layer with it.</param>
internal sealed record LayerProperty(string Key, Dimension? Dimension, ValidRange Range, Func<Layer, double?> Get, Func<Layer, double, Layer> Set);

/// <summary>The numeric values of a layer, listed once for every reader and writer.</summary>
internal static class LayerProperties
{
    public static readonly LayerProperty[] All =
    [
        new("thickness", Dimension.Length, Valid.Thickness, layer => layer.Thickness?.Value, (layer, value) => layer with { Thickness = Length.FromMeters(value) }),
        new("unitWeight", Dimension.UnitWeight, Valid.UnitWeight, layer => layer.UnitWeight?.Value,
            (layer, value) => layer with { UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(value) }),
        new("modulus", Dimension.Stress, Valid.Modulus, layer => layer.Modulus?.Value, (layer, value) => layer with { Modulus = Pressure.FromKilopascals(value) }),
        new("poisson", null, Valid.Poisson, layer => layer.Poisson, (layer, value) => layer with { Poisson = value }),
        new("retardationTime", Dimension.Time, Valid.Time, layer => layer.RetardationTime?.Value, (layer, value) => layer with { RetardationTime = Duration.FromDays(value) }),
        new("friction", Dimension.Angle, Valid.Friction, layer => layer.Friction?.Value, (layer, value) => layer with { Friction = Angle.FromDegrees(value) }),
        new("cohesion", Dimension.Stress, Valid.Stress, layer => layer.Cohesion?.Value, (layer, value) => layer with { Cohesion = Pressure.FromKilopascals(value) }),
        new("compressionIndex", null, Valid.CompressionIndex, layer => layer.CompressionIndex, (layer, value) => layer with { CompressionIndex = value }),
        new("swellingIndex", null, Valid.SwellingIndex, layer => layer.SwellingIndex, (layer, value) => layer with { SwellingIndex = value }),
        new("secondaryCompressionIndex", null, Valid.SecondaryCompressionIndex, layer => layer.SecondaryCompressionIndex, (layer, value) => layer with { SecondaryCompressionIndex = value }),
        new("voidRatio", null, Valid.VoidRatio, layer => layer.VoidRatio, (layer, value) => layer with { VoidRatio = value }),
        new("ocr", null, Valid.Ocr, layer => layer.Ocr, (layer, value) => layer with { Ocr = value }),
        new("yieldStress", Dimension.Stress, Valid.YieldStress, layer => layer.YieldStress?.Value, (layer, value) => layer with { YieldStress = Pressure.FromKilopascals(value) }),
        new("volumeCompressibility", Dimension.Compressibility, Valid.VolumeCompressibility, layer => layer.VolumeCompressibility?.Value,
            (layer, value) => layer with { VolumeCompressibility = Compressibility.FromInverseKilopascals(value) }),
        new("cv", Dimension.Diffusivity, Valid.Cv, layer => layer.Cv?.SquareMetersPerDay,
            (layer, value) => layer with { Cv = ConsolidationCoefficient.FromSquareMetersPerDay(value) }),
        new("permeability", Dimension.Velocity, Valid.Permeability, layer => layer.Permeability?.MetersPerDay, (layer, value) => layer with { Permeability = HydraulicConductivity.FromMetersPerDay(value) }),
        new("k0", null, Valid.K0, layer => layer.K0, (layer, value) => layer with { K0 = value }),
    ];

    public static LayerProperty WithKey(string name) => All.Single(key => key.Key == name);
}
