namespace Ground.Functional;

/// <summary>
/// Hirai and Kamei's method of equivalent modulus (eqs 5, 6, 13 and 15). Its depths and stresses are those of equivalent
/// thickness, but all the layers above the last shorten with one modulus, E_H.
/// </summary>
internal sealed class EquivalentModulusResponse(SoilColumn column, Footing footing)
    : EquivalentThicknessResponse(column, footing, SettlementMethod.EquivalentModulus)
{
    /// <summary>E_H of eq. 5.</summary>
    protected override double? EquivalentModulus()
    {
        // Both run from the base to the top of the last layer.
        var thickness = Column.Top(Column.Count - 1) - Column.BaseDepth;
        var equivalentThickness = DepthRatios[^2] * Width / 2;
        return EquivalentLayers.Modulus(thickness, equivalentThickness, Moduli[^1]);
    }
}
