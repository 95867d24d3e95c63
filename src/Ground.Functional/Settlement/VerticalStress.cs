namespace Ground.Functional;

/// <summary>The vertical stress that a footing adds under its centre.</summary>
public static class VerticalStress
{
    /// <summary>
    /// The stress increase at a depth below the surface, from the footing's base to the rigid base. The paper's methods take
    /// eqs 22 and 23 at the equivalent depth, or at the real depth for <see cref="SettlementMethod.Steinbrenner"/>.
    /// </summary>
    /// <exception cref="NoResultException">The method needs a modulus or Poisson's ratio that a layer lacks.</exception>
    public static Pressure Of(SoilProfile ground, Footing footing, Pressure pressure, SettlementMethod method, Length depth)
    {
        var column = SoilColumn.Under(ground, footing);
        var metres = new ValidRange(footing.Depth.Value, Valid.Depth.Maximum, "m").Check(depth, nameof(depth)).Value;
        column.RequireWithin(metres, nameof(depth));
        Span<double> value = [Math.Max(metres, column.BaseDepth)];
        ElasticResponse.Of(column, footing, method).Stress(Math.Min(column.LayerAt(metres), column.Count - 1), value, value);
        return Pressure.FromKilopascals(value[0] * Valid.Stress.Check(pressure, nameof(pressure)).Value);
    }
}
