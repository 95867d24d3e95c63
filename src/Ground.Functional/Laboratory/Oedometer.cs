namespace Ground.Functional;

/// <summary>A clay's constants from the e–log p curve of an oedometer test, with the yield stress by Pacheco Silva's construction.</summary>
public sealed record Oedometer
{
    // A chord spans nearly a doubling of the stress, so that closely spaced readings do not turn noise into slope.
    private const double ShortestChord = 1.8;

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

    /// <summary>Interprets up to 100,000 points in the order of the test. The first may have zero stress, and there may be unloading loops.</summary>
    /// <exception cref="NoResultException">There are fewer than three loads, or the specimen does not compress.</exception>
    public static Oedometer Of(ValueList<(Pressure Stress, double VoidRatio)> curve)
    {
        var points = Valid.Items(curve, 0, Valid.MostCurvePoints, nameof(curve))
            .Select(point => (P: Valid.Stress.Check(point.Stress, nameof(curve)).Value, E: Valid.VoidRatio.Check(point.VoidRatio, nameof(curve)))).ToList();
        var (envelope, runs) = FirstLoading(points);
        var chords = runs.SelectMany(Chords).ToList() is { Count: > 0 } unbroken ? unbroken : [.. Chords(envelope)];
        var virgin = chords.DefaultIfEmpty().MaxBy(chord => chord.Slope);
        if (envelope.Count < 3 || !Valid.CompressionIndex.Contains(virgin.Slope) || virgin.E >= points[0].E)
        {
            throw new NoResultException(WarningCodes.MissingInput, "An oedometer curve needs at least three rising loads, under which the void ratio falls.");
        }

        // From where the virgin line meets e0, down to the curve, and across to the line again.
        double OnLine(double voids) => virgin.P * Math.Pow(10, (virgin.E - voids) / virgin.Slope);
        var (start, first) = (OnLine(points[0].E), envelope[0]);
        var onCurve = start < first.P
            ? double.Lerp(points[0].E, first.E, start / first.P)
            : Table.At([.. envelope.Select(point => Math.Log(point.P))], [.. envelope.Select(point => point.E)], Math.Log(start));
        var before = chords.LastOrDefault(chord => chord.P * ShortestChord <= virgin.P);
        return new()
        {
            VoidRatio = points[0].E,
            CompressionIndex = virgin.Slope,
            SwellingIndex = Swelling(points) is > 0 and var slope && slope <= virgin.Slope ? slope : null,
            YieldStress = Pressure.FromKilopascals(Math.Clamp(OnLine(onCurve), Valid.YieldStress.Minimum, virgin.P)),
            Warnings = virgin.P == envelope[^1].P && virgin.Slope > 1.25 * before.Slope
                ? [new(WarningCodes.ShortTest, Invariant($"The oedometer curve is still steepening at its last load, {virgin.P:G4} kPa, so Cc and the yield stress may both be too low."))]
                : [],
        };
    }

    /// <summary>The points at a new greatest stress, and the same in unbroken runs. A run starts where reloading regains that stress.</summary>
    private static (List<(double P, double E)> Envelope, List<List<(double P, double E)>> Runs) FirstLoading(List<(double P, double E)> points)
    {
        List<(double P, double E)> envelope = [];
        List<List<(double P, double E)>> runs = [[]];
        foreach (var point in points.Where(point => point.P > 0))
        {
            var greatest = envelope.Count == 0 ? 0 : envelope[^1].P;
            if (point.P > greatest)
            {
                envelope.Add(point);
            }

            if (point.P < 0.99 * greatest)
            {
                runs.Add([]);
            }
            else
            {
                runs[^1].Add(point);
            }
        }

        return (envelope, runs);
    }

    private static IEnumerable<(double P, double E, double Slope)> Chords(List<(double P, double E)> run)
    {
        for (var (from, to) = (0, 1); to < run.Count; to++)
        {
            while (run[from + 1].P * ShortestChord <= run[to].P)
            {
                from++;
            }

            if (run[from].P * ShortestChord <= run[to].P)
            {
                yield return (run[to].P, run[to].E, (run[from].E - run[to].E) / Math.Log10(run[to].P / run[from].P));
            }
        }
    }

    private static double? Swelling(List<(double P, double E)> points)
    {
        for (var (peak, end) = (0, 1); end < points.Count; end++)
        {
            peak = points[end].P >= points[peak].P ? end : peak;
            if (points[end].P > 0 && points[end].P * ShortestChord <= points[peak].P && (end == points.Count - 1 || points[end + 1].P > points[end].P || points[end + 1].P == 0))
            {
                return (points[end].E - points[peak].E) / Math.Log10(points[peak].P / points[end].P);
            }
        }

        return null;
    }
}
