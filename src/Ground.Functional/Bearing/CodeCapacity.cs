namespace Ground.Functional;

/// <summary>
/// The code formula on layered ground: the load is spread to the top of each layer, 1 horizontal to 2 vertical, and the weakest layer
/// governs.
/// </summary>
public sealed record CodeCapacity : BearingCapacity
{
    private CodeCapacity(LayerBearing governing)
        : base(governing.FootingPressure.Kilopascals) => Governing = governing;

    /// <summary>The formula used.</summary>
    public BearingFormula Formula { get; private init; }

    /// <summary>The layer that fails first.</summary>
    public LayerBearing Governing { get; }

    /// <summary>The layers below the base, from the top down.</summary>
    public ValueList<LayerBearing> Layers { get; private init; }

    /// <summary>The capacity under the footing's inclination and eccentricity.</summary>
    /// <exception cref="NoResultException">A layer lacks its unit weight, or a layer below the base its strength.</exception>
    public static CodeCapacity Of(SoilProfile ground, Footing footing, BearingFormula formula) =>
        Of(new BearingGround(SoilColumn.Under(ground, footing), footing), Valid.Defined(formula, nameof(formula)));

    internal static CodeCapacity Of(BearingGround ground, BearingFormula formula)
    {
        var layers = new LayerBearing[ground.Column.Count - ground.Column.BearingLayer];
        var governing = CodeFormula.WeakestLayer(ground, formula, layers);
        return new(governing) { Formula = formula, Layers = new(layers), Warnings = ground.Warnings };
    }
}
