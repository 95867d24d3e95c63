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

    /// <summary>Completes the state in elastic ground from the vertical stress, in kPa, and the horizontal strains.</summary>
    internal static StressState ByHookesLaw(double verticalStress, HorizontalResponse horizontal, ComplexModuli moduli)
    {
        var twiceShear = moduli.TwiceShear.Real;
        var gamma = moduli.Gamma.Real;
        var verticalStrain = ((1 - (2 * gamma)) * horizontal.StrainSum) + (2 * (1 - gamma) * verticalStress / twiceShear);
        var radialStrain = horizontal.StrainSum - horizontal.HoopStrain;

        // Two normal stresses differ by 2μ times the difference of their strains, which holds at ν = 0.5 too.
        return new()
        {
            Vertical = Pressure.FromKilopascals(verticalStress),
            Radial = Pressure.FromKilopascals(verticalStress + (twiceShear * (radialStrain - verticalStrain))),
            Tangential = Pressure.FromKilopascals(verticalStress + (twiceShear * (horizontal.HoopStrain - verticalStrain))),
            Shear = Pressure.FromKilopascals(horizontal.ShearStress),
            VerticalStrain = verticalStrain,
            RadialStrain = radialStrain,
            TangentialStrain = horizontal.HoopStrain,
            ShearStrain = 2 * horizontal.ShearStress / twiceShear,
        };
    }
}
