namespace Ground.Functional;

/// <summary>An element at one strain or time, in effective stress. Compression is positive.</summary>
public readonly record struct ElementState
{
    /// <summary>The axial strain, with the sign that it was asked for with.</summary>
    public double AxialStrain { get; internal init; }

    /// <summary>The time since the start; null if the soil is not viscous.</summary>
    public Duration? Time { get; internal init; }

    /// <summary>The loss of volume, as a fraction.</summary>
    public double VolumetricStrain { get; internal init; }

    /// <summary>The axial stress.</summary>
    public Pressure Axial { get; internal init; }

    /// <summary>The radial stress.</summary>
    public Pressure Radial { get; internal init; }

    /// <summary>Axial less radial; negative in extension.</summary>
    public Pressure Deviator => Pressure.FromKilopascals(Axial.Kilopascals - Radial.Kilopascals);
}
