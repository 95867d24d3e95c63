namespace Ground.Functional;

/// <summary>
/// Hirai and Kamei's method of equivalent thickness (eqs 16, 20 and 21). The half-space is of the last layer's material,
/// and a layer that is stiffer than that is thicker in it.
/// </summary>
internal class EquivalentThicknessResponse(
    SoilColumn column, Footing footing, SettlementMethod method = SettlementMethod.EquivalentThickness)
    : HalfSpaceResponse(column, footing, method)
{
    /// <summary>Eq. 16. The last layer keeps its thickness.</summary>
    protected sealed override void FindThicknessRatios(Span<double> ratios)
    {
        Column.ReadElasticConstants(Moduli, PoissonRatios, Phrases.Result.StressByEquivalentThickness);

        // The kernel takes a span for every argument, and may write its results over one of them.
        var upperRatios = ratios[..^1];
        var lastModulus = upperRatios;
        var lastPoisson = Workspace.AsSpan(..^1);
        lastModulus.Fill(Moduli[^1]);
        lastPoisson.Fill(PoissonRatios[^1]);
        EquivalentLayers.ThicknessRatio(Moduli.AsSpan(..^1), PoissonRatios.AsSpan(..^1), lastModulus, lastPoisson, upperRatios);
        ratios[^1] = 1;
    }

    /// <summary>The numerators of eq. 20, all with the last layer's ν.</summary>
    protected sealed override void FindInfluences(Span<double> destination)
    {
        var weights = Workspace.AsSpan();
        weights.Fill(1);
        Functions.IAcrossLayers(AspectRatio, DepthRatios.AsSpan(1), PoissonRatios[^1], weights, destination);
    }

    protected sealed override ValueList<DesignWarning> Warnings() => SoftOverStiff.Warnings(Column, Moduli);
}
