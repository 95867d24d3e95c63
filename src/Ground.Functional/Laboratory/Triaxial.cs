namespace Ground.Functional;

/// <summary>One specimen's curve in triaxial compression.</summary>
/// <param name="CellPressure">The effective cell pressure of a drained test; an undrained test does not use it.</param>
/// <param name="Points">The axial strain, as a fraction, and the deviator stress, in the order of the test.</param>
public sealed record TriaxialCurve(Pressure CellPressure, ValueList<(double Strain, Pressure Deviator)> Points);

/// <summary>Strength and stiffness from triaxial curves. Failure is the greatest deviator stress up to 15% strain.</summary>
public sealed record Triaxial
{
    private Triaxial(double modulus, double cohesion, double degrees) => (Modulus, Cohesion, Friction) = (Pressure.FromKilopascals(modulus), Pressure.FromKilopascals(cohesion), Angle.FromDegrees(degrees));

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
        var specimens = Specimens(curves);
        return new(specimens.Average(each => each.Modulus), specimens.Average(each => each.Strength) / 2, 0);
    }

    /// <summary>Drained tests: the least-squares line through the tops of the circles at failure, with c not below zero, and E50 at the lowest cell pressure.</summary>
    /// <exception cref="NoResultException">A curve does not rise, or the line gives no friction angle from 0° to 60°.</exception>
    public static Triaxial Drained(ValueList<TriaxialCurve> curves)
    {
        var specimens = Specimens(curves);
        var tops = specimens.ConvertAll(each => (S: each.Cell + (each.Strength / 2), T: each.Strength / 2));
        var (s, t) = (tops.Average(top => top.S), tops.Average(top => top.T));
        var sine = tops.Sum(top => (top.S - s) * (top.T - t)) / tops.Sum(top => (top.S - s) * (top.S - s));
        var hasCohesion = specimens.Max(each => each.Cell) > 1.1 * specimens.Min(each => each.Cell) && t > sine * s;
        var angle = Math.Asin(hasCohesion ? sine : tops.Sum(top => top.S * top.T) / tops.Sum(top => top.S * top.S));
        return Valid.Friction.Contains(double.RadiansToDegrees(angle))
            ? new(specimens.MinBy(each => each.Cell).Modulus, hasCohesion ? (t - (sine * s)) / Math.Cos(angle) : 0, double.RadiansToDegrees(angle))
            : throw new NoResultException(WarningCodes.NotApplicable, "The triaxial tests give no friction angle from 0° to 60°. Check the cell pressures.");
    }

    private static List<(double Cell, double Strength, double Modulus)> Specimens(ValueList<TriaxialCurve> curves) => [.. Valid.Items(curves, 1, Valid.MostCurvePoints, nameof(curves)).Select(curve =>
    {
        var points = curve.Points.Select(point => (Strain: Valid.Share.Check(point.Strain, nameof(curves)), Q: Valid.Stress.Check(point.Deviator, nameof(curves)).Value))
            .Where(point => point.Strain <= 0.15 + 1e-9).Prepend((Strain: 0, Q: 0)).ToList();
        var half = points.Max(point => point.Q) / 2;
        var past = Math.Max(1, points.FindIndex(point => point.Q >= half));
        var modulus = points.Count < 4 ? 0 : half / double.Lerp(points[past - 1].Strain, points[past].Strain, (half - points[past - 1].Q) / (points[past].Q - points[past - 1].Q));
        return Valid.Modulus.Contains(modulus)
            ? (Valid.Stress.Check(curve.CellPressure, nameof(curves)).Value, 2 * half, modulus)
            : throw new NoResultException(WarningCodes.MissingInput, "A triaxial curve needs at least three points within 15% strain, and a deviator stress that rises from zero.");
    })];
}
