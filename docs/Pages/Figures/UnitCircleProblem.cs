namespace Ground.Functional.Pages;

/// <summary>The problem of Hirai and Kamei's figures: a circle of radius a = 1 under q = 1, with ν = 0.5 and a last modulus of 1.</summary>
internal static class UnitCircleProblem
{
    private const double Poisson = 0.5;

    private static readonly Footing UnitCircle = Circle(diameter: 2);

    /// <summary>Layers on the half-space. One of no thickness is left out.</summary>
    public static SoilProfile Layered(params (double Thickness, double Modulus)[] layers)
    {
        var upper = layers.Where(layer => layer.Thickness > 0).Select(layer => Elastic(layer.Thickness, layer.Modulus, Poisson));
        return Dry([.. upper, Elastic(null, 1, Poisson)]);
    }

    public static double Settlement(SoilProfile ground, SettlementMethod method) =>
        ImmediateSettlement.Of(ground, UnitCircle, KPa(1), method).Total.Meters;

    /// <summary>The stress on top of the last layer.</summary>
    public static double InterfaceStress(SoilProfile ground, SettlementMethod method)
    {
        var depth = ground.Layers.Sum(layer => layer.Thickness?.Meters ?? 0);
        return VerticalStress.Of(ground, UnitCircle, KPa(1), method, M(depth)).Kilopascals;
    }
}
