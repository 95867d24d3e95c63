namespace Ground.Functional;

/// <summary>
/// The whole change of stress and strain at a point under a circle or a strip, with compression positive. Radial is the
/// horizontal direction away from the centre or the centre line; tangential is round the circle or along the strip.
/// </summary>
public readonly record struct StressState
{
    /// <summary>σz.</summary>
    public Pressure Vertical { get; internal init; }

    /// <summary>σr.</summary>
    public Pressure Radial { get; internal init; }

    /// <summary>σθ.</summary>
    public Pressure Tangential { get; internal init; }

    /// <summary>τrz, the only shear stress. It is positive in homogeneous ground.</summary>
    public Pressure Shear { get; internal init; }

    /// <summary>εz.</summary>
    public double VerticalStrain { get; internal init; }

    /// <summary>εr.</summary>
    public double RadialStrain { get; internal init; }

    /// <summary>εθ; zero under a strip.</summary>
    public double TangentialStrain { get; internal init; }

    /// <summary>γrz, the engineering shear strain.</summary>
    public double ShearStrain { get; internal init; }
}
