namespace Ground.Functional.FiniteElements;

/// <summary>How evenly a base settles.</summary>
public sealed record BaseSettlement
{
    internal BaseSettlement()
    {
    }

    /// <summary>The greatest settlement within its outline, in mm.</summary>
    public Length Greatest { get; internal init; }

    /// <summary>The least, in mm.</summary>
    public Length Least { get; internal init; }

    /// <summary>Their difference, in mm.</summary>
    public Length Differential => Length.FromMillimeters(Greatest.Millimeters - Least.Millimeters);

    /// <summary>The slope along x of the plane that fits it best; positive if it settles more towards +x.</summary>
    public double TiltX { get; internal init; }

    /// <summary>That slope along y.</summary>
    public double TiltY { get; internal init; }

    /// <summary>That plane's steepest slope.</summary>
    public double Tilt => double.Hypot(TiltX, TiltY);
}
