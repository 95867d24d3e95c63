namespace Ground.Functional;

/// <summary>The integrals over the wavenumber k that turn a <see cref="TransformedResponse"/> F into the effect of a load.</summary>
/// <remarks>Those of a disc are Hankel transforms, and those of a strip are Fourier sine and cosine transforms.</remarks>
internal enum InverseTransform
{
    /// <summary>ρ∫F·J1(kρ) dk: a stress or strain under the centre of a circle of radius ρ.</summary>
    DiscStress,

    /// <summary>ρ∫F·J1(kρ) dk/k: the displacement there.</summary>
    DiscDisplacement,

    /// <summary>ρ∫F·J0(kρ) dk: the shear stress from a piece of boundary at the distance ρ.</summary>
    DiscShear,

    /// <summary>∫F·sin(kρ) dk/(πk): a stress or strain under the edge of a strip of width ρ.</summary>
    StripStress,

    /// <summary>∫F·sin(kρ) dk/(πk²): the displacement there.</summary>
    StripDisplacement,

    /// <summary>∫F·cos(kρ) dk/(πk): the shear stress from an edge at the distance ρ.</summary>
    StripShear,
}
