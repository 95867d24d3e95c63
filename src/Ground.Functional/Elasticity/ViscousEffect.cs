namespace Ground.Functional;

/// <summary>What viscosity does to the stress under a growing load.</summary>
public enum ViscousEffect
{
    /// <summary>Nothing: the layers lag equally.</summary>
    Neutral,

    /// <summary>It spreads the load, and lowers the stress under the centre.</summary>
    Spreads,

    /// <summary>It concentrates the load under the centre.</summary>
    Concentrates,
}
