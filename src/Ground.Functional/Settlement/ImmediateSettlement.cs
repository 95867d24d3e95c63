namespace Ground.Functional;

/// <summary>The elastic settlement at the centre of a flexible footing, and how each layer adds to it.</summary>
public sealed record ImmediateSettlement
{
    internal ImmediateSettlement()
    {
    }

    /// <summary>The method used.</summary>
    public SettlementMethod Method { get; internal init; }

    /// <summary>The settlement, in mm.</summary>
    public Length Total { get; internal init; }

    /// <summary>E_H of eq. 5, which stands for every layer but the last; null for the other methods.</summary>
    public Pressure? EquivalentModulus { get; internal init; }

    /// <summary>The layers below the base, from the top down.</summary>
    public ValueList<LayerCompression> Layers { get; internal init; }

    /// <summary>Where the method does not apply.</summary>
    public ValueList<DesignWarning> Warnings { get; internal init; }

    /// <summary>The settlement under a uniform pressure. Ground above the footing's base is left out.</summary>
    /// <exception cref="NoResultException">
    /// A layer below the base lacks a modulus or Poisson's ratio, or a strip stands on a half-space.
    /// </exception>
    public static ImmediateSettlement Of(SoilProfile ground, Footing footing, Pressure pressure, SettlementMethod method)
    {
        var column = SoilColumn.Under(ground, footing);
        var underUnitPressure = ElasticResponse.Of(column, footing, method).UnitSettlement();
        return underUnitPressure.Times(Valid.Stress.Check(pressure, nameof(pressure)).Kilopascals);
    }

    /// <summary>The settlement under a multiple of the pressure, to which it is proportional.</summary>
    internal ImmediateSettlement Times(double factor)
    {
        var layers = Layers.AsSpan().ToArray();
        foreach (ref var layer in layers.AsSpan())
        {
            layer = layer with { Settlement = Length.FromMillimeters(factor * layer.Settlement.Millimeters) };
        }

        return this with
        {
            Total = Length.FromMillimeters(factor * Total.Millimeters),
            Layers = new(layers),
        };
    }
}
