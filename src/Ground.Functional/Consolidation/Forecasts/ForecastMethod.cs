namespace Ground.Functional;

/// <summary>How settlement readings are extrapolated.</summary>
public enum ForecastMethod
{
    /// <summary>
    /// Asaoka's: each reading against the one an interval before is a straight line. It gives the end of primary consolidation.
    /// </summary>
    Asaoka,

    /// <summary>Time over settlement, against time, is a straight line. It takes in some creep, and so gives more.</summary>
    Hyperbolic,
}
