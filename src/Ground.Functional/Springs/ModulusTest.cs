namespace Ground.Functional;

/// <summary>The test that gave a modulus, which sets α in the road-bridge rule.</summary>
public enum ModulusTest
{
    /// <summary>A plate load test: α = 1.</summary>
    Plate,

    /// <summary>Standard penetration tests, with E0 = 2800N kPa: α = 1.</summary>
    Penetration,

    /// <summary>A load test in a borehole: α = 4.</summary>
    Borehole,

    /// <summary>An unconfined or triaxial test: α = 4.</summary>
    Laboratory,
}
