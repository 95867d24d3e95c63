namespace Ground.Functional;

/// <summary>Which branch of its compression curve a clay follows.</summary>
public enum ClayState
{
    /// <summary>The layer is described by mv.</summary>
    Linear,

    /// <summary>It stays below the yield stress: Cs alone.</summary>
    Overconsolidated,

    /// <summary>It passes the yield stress: Cs, then Cc.</summary>
    Yielding,

    /// <summary>It starts at the yield stress: Cc alone.</summary>
    NormallyConsolidated,

    /// <summary>It starts from a yield stress below the overburden: Cc alone.</summary>
    Underconsolidated,
}
