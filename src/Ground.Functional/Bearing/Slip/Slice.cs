namespace Ground.Functional;

/// <summary>
/// One slice of a <see cref="SlipCapacity"/>'s arc. The radius times the sum of resisting less driving forces balances the two thrusts'
/// moments.
/// </summary>
public readonly record struct Slice
{
    /// <summary>The index in <see cref="SoilProfile.Layers"/> of the layer at its base.</summary>
    public int Layer { get; internal init; }

    /// <summary>The x of its side nearer the start of the arc.</summary>
    public Length Left { get; internal init; }

    /// <summary>The x of its other side.</summary>
    public Length Right { get; internal init; }

    /// <summary>α, the slope of its base; positive where the line runs down.</summary>
    public Angle Slope { get; internal init; }

    /// <summary>Its effective weight below the level of the footing's base.</summary>
    public ForcePerLength Weight { get; internal init; }

    /// <summary>The footing's pressure or the overburden on its top.</summary>
    public ForcePerLength Load { get; internal init; }

    /// <summary>(Weight + Load)·sin α.</summary>
    public ForcePerLength Driving { get; internal init; }

    /// <summary>The shear strength of its base.</summary>
    public ForcePerLength Resisting { get; internal init; }
}
