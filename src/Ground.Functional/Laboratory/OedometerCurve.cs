namespace Ground.Functional;

/// <summary>The e–log p curve of an oedometer test, told apart into first loading and unloading. Stresses are in kPa.</summary>
/// <param name="points">Its points in the order of the test.</param>
internal sealed class OedometerCurve(List<OedometerPoint> points)
{
    /// <summary>A stress below this share of the greatest so far is an unloading, not scatter in the reading.</summary>
    private const double UnloadedShare = 0.99;

    public double InitialVoidRatio => points[0].VoidRatio;

    /// <summary>The points at a new greatest stress.</summary>
    public List<OedometerPoint> FirstLoading { get; } = AtNewGreatestStress(points);

    /// <summary>The chords of first loading. None crosses an unloading loop, unless all would.</summary>
    public List<OedometerChord> LoadingChords()
    {
        var unbroken = LoadingRuns().SelectMany(Chords).ToList();
        return unbroken.Count > 0 ? unbroken : [.. Chords(FirstLoading)];
    }

    /// <summary>The void ratio of first loading at a stress: linear in the stress up to the first load, then in its logarithm.</summary>
    public double VoidRatioAt(double stress)
    {
        var first = FirstLoading[0];
        if (stress < first.Stress)
        {
            return double.Lerp(InitialVoidRatio, first.VoidRatio, stress / first.Stress);
        }

        double[] logStresses = [.. FirstLoading.Select(point => Math.Log(point.Stress))];
        double[] voidRatios = [.. FirstLoading.Select(point => point.VoidRatio)];
        return Table.At(logStresses, voidRatios, Math.Log(stress));
    }

    /// <summary>The slope from the peak to the end of the first unloading that is long enough for a chord; null if none is.</summary>
    public double? FirstUnloadingSlope()
    {
        var peak = points[0];
        for (var i = 1; i < points.Count; i++)
        {
            var point = points[i];
            if (point.Stress >= peak.Stress)
            {
                peak = point;
            }

            if (point.Stress > 0 && OedometerChord.CanJoin(point, peak) && EndsUnloading(i))
            {
                return OedometerChord.Between(point, peak).Slope;
            }
        }

        return null;
    }

    private static List<OedometerPoint> AtNewGreatestStress(List<OedometerPoint> points)
    {
        List<OedometerPoint> found = [];
        var greatest = 0.0;
        foreach (var point in points)
        {
            if (point.Stress > greatest)
            {
                found.Add(point);
                greatest = point.Stress;
            }
        }

        return found;
    }

    /// <summary>For each point of a run, the shortest chord that ends at it.</summary>
    private static IEnumerable<OedometerChord> Chords(List<OedometerPoint> run)
    {
        var start = 0;
        foreach (var end in run.Skip(1))
        {
            while (OedometerChord.CanJoin(run[start + 1], end))
            {
                start++;
            }

            if (OedometerChord.CanJoin(run[start], end))
            {
                yield return OedometerChord.Between(run[start], end);
            }
        }
    }

    /// <summary>First loading in unbroken runs. A run ends at an unloading, and the next starts where its stress is regained.</summary>
    private List<List<OedometerPoint>> LoadingRuns()
    {
        List<List<OedometerPoint>> runs = [[]];
        var greatest = 0.0;
        foreach (var point in points.Where(point => point.Stress > 0))
        {
            if (point.Stress < UnloadedShare * greatest)
            {
                runs.Add([]);
            }
            else
            {
                runs[^1].Add(point);
            }

            greatest = Math.Max(greatest, point.Stress);
        }

        return runs;
    }

    /// <summary>Whether the test ends at a point, reloads from it, or goes on to zero stress, which has no logarithm.</summary>
    private bool EndsUnloading(int index)
    {
        if (index == points.Count - 1)
        {
            return true;
        }

        var next = points[index + 1].Stress;
        return next > points[index].Stress || next == 0;
    }
}
