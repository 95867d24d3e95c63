namespace Ground.Functional;

/// <summary>A laboratory test on one element of soil.</summary>
public enum ElementTestKind
{
    /// <summary>Triaxial compression at a constant effective cell pressure.</summary>
    DrainedCompression,

    /// <summary>Triaxial compression at a constant volume.</summary>
    UndrainedCompression,

    /// <summary>Triaxial extension at a constant volume.</summary>
    UndrainedExtension,

    /// <summary>Compression with no radial strain.</summary>
    Oedometer,

    /// <summary>A drained oedometer test at a constant axial stress, on a viscous clay.</summary>
    Creep,
}
