namespace Ground.Functional;

/// <summary>Strength and stiffness from triaxial curves. Failure is the greatest deviator stress up to 15% strain.</summary>
public sealed record Triaxial
{
    /// <summary>Cell pressures must differ by more than this ratio to tell a cohesion from friction.</summary>
    private const double LeastCellPressureRatio = 1.1;

    private Triaxial(double modulusKilopascals, double cohesionKilopascals, double frictionDegrees)
    {
        Modulus = Pressure.FromKilopascals(modulusKilopascals);
        Cohesion = Pressure.FromKilopascals(cohesionKilopascals);
        Friction = Angle.FromDegrees(frictionDegrees);
    }

    /// <summary>E50, the secant modulus at half the strength.</summary>
    public Pressure Modulus { get; }

    /// <summary>c.</summary>
    public Pressure Cohesion { get; }

    /// <summary>φ; zero for undrained tests.</summary>
    public Angle Friction { get; }

    /// <summary>Unconsolidated undrained or unconfined tests: the means of half the strength, and of E50.</summary>
    /// <exception cref="NoResultException">A curve does not rise.</exception>
    public static Triaxial Undrained(ValueList<TriaxialCurve> curves)
    {
        var specimens = TriaxialSpecimen.Of(curves);
        var modulus = specimens.Average(specimen => specimen.Modulus);
        var strength = specimens.Average(specimen => specimen.Strength);
        return new(modulus, strength / 2, frictionDegrees: 0);
    }

    /// <summary>
    /// Drained tests: the least-squares line through the tops of the circles at failure, with c not below zero,
    /// and E50 at the lowest cell pressure.
    /// </summary>
    /// <exception cref="NoResultException">A curve does not rise, or the line gives no friction angle from 0° to 60°.</exception>
    public static Triaxial Drained(ValueList<TriaxialCurve> curves)
    {
        var specimens = TriaxialSpecimen.Of(curves);

        // The tops of Mohr's circles at failure lie on t = c·cos φ + s·sin φ.
        var (intercept, slope) = FailureLine(specimens);
        var friction = Math.Asin(slope);
        var degrees = double.RadiansToDegrees(friction);
        if (!Valid.Friction.Contains(degrees))
        {
            throw new NoResultException(WarningCodes.NotApplicable, Phrases.Laboratory.NoFrictionAngle);
        }

        var leastConfined = specimens.MinBy(specimen => specimen.CellPressure);
        return new(leastConfined.Modulus, intercept / Math.Cos(friction), degrees);
    }

    /// <summary>The least-squares line of t on s. It is held to the origin unless the tests show a positive intercept.</summary>
    private static (double Intercept, double Slope) FailureLine(List<TriaxialSpecimen> specimens)
    {
        var meanS = specimens.Average(each => each.S);
        var meanT = specimens.Average(each => each.T);
        var covariance = specimens.Sum(each => (each.S - meanS) * (each.T - meanT));
        var variance = specimens.Sum(each => (each.S - meanS) * (each.S - meanS));
        var slope = covariance / variance;
        var intercept = meanT - (slope * meanS);

        var highestCell = specimens.Max(each => each.CellPressure);
        var lowestCell = specimens.Min(each => each.CellPressure);
        if (highestCell > LeastCellPressureRatio * lowestCell && intercept > 0)
        {
            return (intercept, slope);
        }

        var slopeThroughOrigin = specimens.Sum(each => each.S * each.T) / specimens.Sum(each => each.S * each.S);
        return (0, slopeThroughOrigin);
    }
}
