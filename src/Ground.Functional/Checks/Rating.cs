namespace Ground.Functional;

/// <summary>A demand against its limit, as plain numbers in one unit; either is null if it is unknown.</summary>
/// <param name="Demand">The demand.</param>
/// <param name="Limit">The limit.</param>
/// <param name="Failure">Why it fails with no number to compare; otherwise null.</param>
internal readonly record struct Rating(double? Demand, double? Limit, Phrase? Failure = null)
{
    /// <summary>
    /// The utilisation, extended so that it orders all checks from the safest to the worst. One that cannot be made comes between those
    /// that pass and those that fail, and one that fails with no number comes last.
    /// </summary>
    public double Severity
    {
        get
        {
            if (Failure is not null)
            {
                return double.PositiveInfinity;
            }

            if (Demand is not { } demand || Limit is not { } limit)
            {
                return 1 + DesignCheck.Tolerance;
            }

            return demand == 0 ? 0 : Math.Min(demand / limit, double.MaxValue);
        }
    }
}
