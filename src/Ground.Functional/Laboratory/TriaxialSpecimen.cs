namespace Ground.Functional;

/// <summary>What one triaxial curve shows, in kPa.</summary>
/// <param name="CellPressure">The effective cell pressure.</param>
/// <param name="Strength">The deviator stress at failure.</param>
/// <param name="Modulus">E50, the secant modulus at half the strength.</param>
internal readonly record struct TriaxialSpecimen(double CellPressure, double Strength, double Modulus)
{
    /// <summary>A specimen that has not failed by 15% strain is taken to fail there. The margin lets in a rounded 15%.</summary>
    private const double FailureStrain = 0.15 + 1e-9;

    private const int FewestPoints = 3;

    /// <summary>s, the centre of Mohr's circle at failure.</summary>
    public double S => CellPressure + T;

    /// <summary>t, the radius of Mohr's circle at failure.</summary>
    public double T => Strength / 2;

    /// <exception cref="NoResultException">A curve does not rise.</exception>
    public static List<TriaxialSpecimen> Of(ValueList<TriaxialCurve> curves)
    {
        const string Argument = nameof(curves);
        return [.. Valid.Items(curves, 1, Valid.MostCurvePoints, Argument).Select(curve => Of(curve, Argument))];
    }

    private static TriaxialSpecimen Of(TriaxialCurve curve, string argument)
    {
        // The origin is added, so that there is always a point below half the strength.
        List<StressStrainPoint> points = [new(Strain: 0, Deviator: 0)];
        foreach (var (strain, deviator) in curve.Points)
        {
            var point = new StressStrainPoint(Valid.Share.Check(strain, argument), Valid.Stress.Check(deviator, argument).Kilopascals);
            if (point.Strain <= FailureStrain)
            {
                points.Add(point);
            }
        }

        var measuredCount = points.Count - 1;
        if (measuredCount < FewestPoints)
        {
            throw DoesNotRise();
        }

        var strength = points.Max(point => point.Deviator);
        var modulus = SecantModulus(points, strength / 2);
        if (!Valid.Modulus.Contains(modulus))
        {
            throw DoesNotRise();
        }

        return new(Valid.Stress.Check(curve.CellPressure, argument).Kilopascals, strength, modulus);
    }

    /// <summary>A deviator stress over the strain at which the curve first reaches it.</summary>
    private static double SecantModulus(List<StressStrainPoint> points, double deviator)
    {
        var reached = Math.Max(1, points.FindIndex(point => point.Deviator >= deviator));
        var before = points[reached - 1];
        var after = points[reached];
        var share = (deviator - before.Deviator) / (after.Deviator - before.Deviator);
        return deviator / double.Lerp(before.Strain, after.Strain, share);
    }

    private static NoResultException DoesNotRise() => new(WarningCodes.MissingInput, Phrases.Laboratory.CurveDoesNotRise);

    private readonly record struct StressStrainPoint(double Strain, double Deviator);
}
