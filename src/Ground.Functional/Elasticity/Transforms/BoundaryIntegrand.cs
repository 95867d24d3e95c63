namespace Ground.Functional;

/// <summary>Which integral round a load's outline is wanted.</summary>
internal enum BoundaryIntegrand
{
    /// <summary>Over the angle seen from the point: vertical stress, displacement, and the sum of the horizontal strains.</summary>
    SubtendedAngle,

    /// <summary>The horizontal strain across the radial direction.</summary>
    HoopStrain,

    /// <summary>The shear stress in the radial plane.</summary>
    ShearStress,
}
