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
    /// <exception cref="NoResultException">A layer below the base lacks a modulus or Poisson's ratio, or a strip stands on a half-space.</exception>
    public static ImmediateSettlement Of(SoilProfile ground, Footing footing, Pressure pressure, SettlementMethod method) =>
        ElasticResponse.Of(SoilColumn.Under(ground, footing), footing, method).UnitSettlement().Times(Valid.Stress.Check(pressure, nameof(pressure)).Value);

    internal ImmediateSettlement Times(double factor)
    {
        var layers = Layers.AsSpan().ToArray();
        foreach (ref var layer in layers.AsSpan())
        {
            layer = layer with { Settlement = Length.FromMillimeters(factor * layer.Settlement.Value) };
        }

        return this with { Total = Length.FromMillimeters(factor * Total.Value), Layers = new(layers) };
    }
}

/// <summary>One layer's part of an <see cref="ImmediateSettlement"/>.</summary>
public readonly record struct LayerCompression
{
    /// <summary>The layer's index in <see cref="SoilProfile.Layers"/>.</summary>
    public int Layer { get; internal init; }

    /// <summary>Its thickness below the base; null for a half-space.</summary>
    public Length? Thickness { get; internal init; }

    /// <summary>The thickness that the method gives it (eq. 16, or the real one); null for a half-space and in the exact solution.</summary>
    public Length? EquivalentThickness { get; internal init; }

    /// <summary>Its settlement over B·q/E: in the paper's methods, I at its bottom less I at its top.</summary>
    public double Influence { get; internal init; }

    /// <summary>How much the layer shortens, in mm.</summary>
    public Length Settlement { get; internal init; }
}
