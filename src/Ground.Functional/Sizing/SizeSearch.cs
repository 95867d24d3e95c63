namespace Ground.Functional;

/// <summary>
/// Enlarging a footing mostly lessens its own settlement, so sizes are raised from the least, a step at a time, wherever a
/// check fails. A last pass takes back each step that has become needless.
/// </summary>
internal sealed class SizeSearch
{
    private readonly DesignCase given;
    private readonly IProgress<double>? progress;
    private readonly CancellationToken cancellation;
    private readonly int[] steps;

    public SizeSearch(DesignCase designCase, IProgress<double>? progress, CancellationToken cancellation)
    {
        (given, this.progress, this.cancellation) = (designCase, progress, cancellation);
        steps = [.. designCase.Footings.Select(each => Least(each.Footing))];
    }

    private SizeRange Range => given.Sizes;

    public ValueList<LoadedFooting> Footings() => [.. steps.Select((step, index) => Sized(index, step))];

    /// <summary>Null once every check passes; otherwise why none of the sizes will do.</summary>
    public string? Grow()
    {
        // Most of the way is settled by each footing alone, which is far cheaper to try.
        ParallelLoop.For(steps.Length, null, index =>
        {
            while (steps[index] < Range.LastStep && IsSizeable(index) && Analyse(given with { Footings = [Sized(index, steps[index])], Fills = [], Surcharge = null }).Checks[0].Passes is false)
            {
                steps[index]++;
            }
        }, cancellation);

        for (var round = 0; ; round++)
        {
            progress?.Report(0.8 * round / (round + 10));
            var footings = Footings();
            var analysis = Analyse(given with { Footings = footings });
            var failing = Failing(analysis).DistinctBy(each => each.Footing).ToList();
            if (Overlap.First(footings) is var (first, second))
            {
                return $"{analysis.Footings[first].Name} and {analysis.Footings[second].Name} overlap before every check passes. Consider a raft, piles or ground improvement.";
            }

            if (failing.Count == 0)
            {
                return null;
            }

            // One footing at its limit may yet be relieved as the others grow.
            var free = failing.FindAll(each => IsSizeable(each.Footing) && steps[each.Footing] < Range.LastStep);
            if (free.Count == 0)
            {
                var (index, check) = failing[0];
                var size = IsSizeable(index) ? Invariant($"even at the greatest size, {Range.LastStep * Range.Step.Value:G6} m") : "and a polygon is not resized";
                return $"{analysis.Footings[index].Name} fails on {check.Describe()}, {size}. Consider a raft, piles or ground improvement.";
            }

            free.ForEach(each => steps[each.Footing]++);
        }
    }

    public void Trim()
    {
        for (var changed = true; changed;)
        {
            changed = false;
            for (var index = 0; index < steps.Length; index++)
            {
                progress?.Report(0.8 + (0.19 * index / steps.Length));
                while (IsSizeable(index) && steps[index] > Least(given.Footings[index].Footing) && PassesSmaller(index))
                {
                    (steps[index], changed) = (steps[index] - 1, true);
                }
            }
        }
    }

    private bool PassesSmaller(int index)
    {
        var smaller = Sized(index, steps[index] - 1);
        var footings = Footings();
        var others = footings.Where((_, i) => i != index);

        // With the others as mere loads, the footing's own checks cost one line and not the whole site.
        return Analyse(given with { Footings = [smaller], Fills = [.. given.Fills, .. others] }).Passes is true
            && Analyse(given with { Footings = [.. footings.Select((each, i) => i == index ? smaller : each)] }).Passes is true;
    }

    private Analysis Analyse(DesignCase designCase)
    {
        var analysis = Analysis.Run(designCase.ChecksOnly(), null, withFills: false, cancellation);
        if (analysis.Checks.Any(check => check.Passes is null))
        {
            var causes = analysis.Warnings.Where(warning => WarningCodes.LeavesNoResult(warning.Code)).ToList();
            throw new NoResultException(causes[0].Code, $"The footings cannot be sized. {string.Join(' ', causes.Select(cause => cause.Message))}");
        }

        return analysis;
    }

    /// <summary>Each footing that should grow, and the check that says so.</summary>
    private IEnumerable<(int Footing, DesignCheck Check)> Failing(Analysis analysis)
    {
        var results = analysis.Footings;
        IEnumerable<int> Steep(DesignCheck check, Func<FootingResult, Length?> settlement) =>
            UnevenSettlement.Steepest(results, settlement).Where(each => each.Slope > (double)check.Limit!.Value).Select(each => each.Lower);

        // The footings that settle most, among those that can still grow.
        IEnumerable<int> Lowest(Func<FootingResult, double> level) =>
            Enumerable.Range(0, steps.Length).Where(i => level(results[i]) >= results.Average(level)).OrderBy(i => !IsSizeable(i) || steps[i] >= Range.LastStep).ThenByDescending(i => level(results[i])).Take(1);

        return analysis.Checks.Where(check => check.Passes is false).SelectMany(check => (check.Kind switch
        {
            CheckKind.ImmediateDistortion => Steep(check, footing => footing.TotalImmediate),
            CheckKind.ConsolidationDistortion => Steep(check, footing => footing.TotalConsolidation),
            CheckKind.Distortion => Steep(check, footing => footing.Total),
            CheckKind.Differential or CheckKind.Tilt => Lowest(footing => footing.Total!.Value.Value),
            _ => check.Footings,
        }).Select(index => (index, check)));
    }

    private bool IsSizeable(int index) => given.Footings[index].Footing.Shape != FootingShape.Polygon;

    /// <summary>The first step at which the load acts inside the footing.</summary>
    private int Least(Footing footing)
    {
        var step = Range.FirstStep;
        while (footing.Shape != FootingShape.Polygon && OutlineAt(footing, step).EccentricityFault(footing.EccentricityX.Value, footing.EccentricityY.Value) is not null)
        {
            step = step < Range.LastStep ? step + 1 : throw new NoResultException(WarningCodes.NotApplicable, "A load acts outside even the greatest footing. Raise size.maximum.");
        }

        return step;
    }

    private Outline OutlineAt(Footing footing, int step)
    {
        double Side(double side) => Rounding.To15Digits(Range.Step.Value * Math.Ceiling((step * side / footing.Outline.ShortSide) - 1e-9));
        var width = Side(footing.Outline.Width);
        return footing.Outline.Length is { } length ? Outline.Rectangle(width, Side(length)) : footing.Outline.WithWidth(width);
    }

    private LoadedFooting Sized(int index, int step)
    {
        var original = given.Footings[index];
        if (!IsSizeable(index))
        {
            return original;
        }

        var (before, after) = (original.Footing.Outline, OutlineAt(original.Footing, step));
        var pressure = original.Pressure!.Value.Value * (before.Area ?? before.Width) / (after.Area ?? after.Width);
        return original with { Footing = original.Footing with { Outline = after }, Pressure = Pressure.FromKilopascals(Math.Min(Rounding.To15Digits(pressure), Valid.MostStress)) };
    }
}
