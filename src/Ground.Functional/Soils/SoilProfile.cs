namespace Ground.Functional;

/// <summary>Where water can leave the clay. The surface and layers of sand always drain.</summary>
public enum Drainage
{
    /// <summary>A rigid base is watertight.</summary>
    Top,

    /// <summary>A rigid base drains too.</summary>
    Both,
}

/// <summary>Level, layered ground and its water table. Profiles with equal contents are equal.</summary>
/// <remarks>A last layer with no thickness is a half-space; with one, it rests on a rigid base.</remarks>
public sealed record SoilProfile
{
    /// <summary>Ground made of 1 to 1,000 layers, listed from the surface down.</summary>
    /// <exception cref="ArgumentException">Lists every layer whose values contradict each other.</exception>
    public SoilProfile(ValueList<Layer> layers) => Layers = layers;

    /// <summary>The layers from the surface down.</summary>
    public ValueList<Layer> Layers
    {
        get;
        init
        {
            field = Valid.Items(value, 1, Valid.MostLayers);
            Fault.ThrowIfAny(LayerRules.Faults(value), nameof(Layers));
        }
    }

    /// <summary>
    /// The depth of the water table below the surface; null for dry ground. Water above the surface acts like water at it.
    /// </summary>
    /// <value>From -10000 to 1E+07 m.</value>
    public Length? WaterTable { get; init => field = value is { } given ? Valid.WaterTable.Check(given) : null; }

    /// <summary>Whether a rigid base drains; by default it does not.</summary>
    public Drainage Drainage { get; init => field = Valid.Defined(value); }

    /// <summary>A screw-weight sounding at the site, for <see cref="BearingMethod.Sounding"/>.</summary>
    public Sounding? Sounding { get; init; }

    /// <summary>A plate load test at the level of the bases, for <see cref="BearingMethod.PlateTest"/>.</summary>
    public PlateTest? PlateTest { get; init; }

    /// <summary>The depth of the rigid base; null if the last layer is a half-space.</summary>
    public Length? RigidBaseDepth => Layers[^1].Thickness is null
        ? null
        : Length.FromMeters(Rounding.To15Digits(Layers.Sum(layer => layer.Thickness?.Meters ?? 0)));

    /// <summary>The effective overburden σ' at a depth below the surface, with water at 9.81 kN/m³.</summary>
    /// <exception cref="NoResultException">A layer above that depth has no unit weight.</exception>
    public Pressure EffectiveStressAt(Length depth)
    {
        var metres = Valid.Depth.Check(depth, nameof(depth)).Meters;
        var column = new SoilColumn(this, 0);
        column.RequireWithin(metres, nameof(depth));
        return Pressure.FromKilopascals(new Overburden(column, metres, Phrases.Result.EffectiveOverburden).At(metres));
    }
}
