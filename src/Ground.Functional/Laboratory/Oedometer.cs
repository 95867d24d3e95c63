namespace Ground.Functional;

/// <summary>
/// A clay's constants from the e–log p curve of an oedometer test, with the yield stress by Pacheco Silva's construction.
/// </summary>
public sealed record Oedometer
{
    private const int FewestLoads = 3;

    /// <summary>A last chord that is this many times as steep as the one before it has not yet reached the virgin line.</summary>
    private const double SteepeningRatio = 1.25;

    private Oedometer()
    {
    }

    /// <summary>e0, the void ratio of the first point.</summary>
    public double VoidRatio { get; private init; }

    /// <summary>Cc, the steepest chord of first loading.</summary>
    public double CompressionIndex { get; private init; }

    /// <summary>Cs, the chord of the first unloading; null if there is none, or it shows no swelling.</summary>
    public double? SwellingIndex { get; private init; }

    /// <summary>The yield stress.</summary>
    public Pressure YieldStress { get; private init; }

    /// <summary>Whether the test stopped too early to rely on.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>
    /// Interprets up to 100,000 points in the order of the test. The first may have zero stress, and there may be unloading loops.
    /// </summary>
    /// <exception cref="NoResultException">There are fewer than three loads, or the specimen does not compress.</exception>
    public static Oedometer Of(ValueList<(Pressure Stress, double VoidRatio)> curve)
    {
        var test = new OedometerCurve(CheckedPoints(curve));
        var chords = test.LoadingChords();
        if (test.FirstLoading.Count < FewestLoads || chords.Count == 0)
        {
            throw NoCompression();
        }

        var virginLine = chords.MaxBy(chord => chord.Slope);
        if (!Valid.CompressionIndex.Contains(virginLine.Slope) || virginLine.End.VoidRatio >= test.InitialVoidRatio)
        {
            throw NoCompression();
        }

        List<DesignWarning> warnings = [];
        if (IsStillSteepening(test, chords, virginLine))
        {
            warnings.Add(new(WarningCodes.ShortTest, Phrases.Laboratory.StillSteepening(virginLine.End.Stress)));
        }

        var swelling = test.FirstUnloadingSlope();
        return new()
        {
            VoidRatio = test.InitialVoidRatio,
            CompressionIndex = virginLine.Slope,
            SwellingIndex = swelling > 0 && swelling <= virginLine.Slope ? swelling : null,
            YieldStress = Pressure.FromKilopascals(PachecoSilvaYieldStress(test, virginLine)),
            Warnings = [.. warnings],
        };
    }

    private static List<OedometerPoint> CheckedPoints(ValueList<(Pressure Stress, double VoidRatio)> curve)
    {
        List<OedometerPoint> points = [];
        foreach (var (stress, voidRatio) in Valid.Items(curve, 0, Valid.MostCurvePoints, nameof(curve)))
        {
            points.Add(new(Valid.Stress.Check(stress, nameof(curve)).Kilopascals, Valid.VoidRatio.Check(voidRatio, nameof(curve))));
        }

        return points;
    }

    private static NoResultException NoCompression() => new(WarningCodes.MissingInput, Phrases.Laboratory.NoCompression);

    /// <summary>From where the virgin line meets e0, down to the curve, and across to the line again. In kPa.</summary>
    private static double PachecoSilvaYieldStress(OedometerCurve test, OedometerChord virginLine)
    {
        var stressAtInitialVoidRatio = virginLine.StressAt(test.InitialVoidRatio);
        var voidRatioOnCurve = test.VoidRatioAt(stressAtInitialVoidRatio);
        var yieldStress = virginLine.StressAt(voidRatioOnCurve);
        return Math.Clamp(yieldStress, Valid.YieldStress.Minimum, virginLine.End.Stress);
    }

    private static bool IsStillSteepening(OedometerCurve test, List<OedometerChord> chords, OedometerChord steepest)
    {
        if (steepest.End.Stress != test.FirstLoading[^1].Stress)
        {
            return false;
        }

        var slopeBefore = chords
            .Where(chord => OedometerChord.CanJoin(chord.End, steepest.End))
            .Select(chord => chord.Slope)
            .LastOrDefault(defaultValue: 0);
        return steepest.Slope > SteepeningRatio * slopeBefore;
    }
}
