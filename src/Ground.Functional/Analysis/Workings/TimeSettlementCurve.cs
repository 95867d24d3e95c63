namespace Ground.Functional;

/// <summary>The consolidation that has taken place by one time.</summary>
/// <param name="Days">The time.</param>
/// <param name="Primary">In millimetres.</param>
/// <param name="Secondary">In millimetres.</param>
internal readonly record struct TimeSettlementPoint(double Days, double Primary, double Secondary);

/// <summary>The consolidation under a footing's centre, under all loads, at times evenly spaced on a logarithmic axis.</summary>
internal static class TimeSettlementCurve
{
    private const int Steps = 120;

    // The degrees of consolidation at which it is taken to start, and to have died away.
    private const double FirstDegree = 0.03;
    private const double LastDegree = 0.99;

    /// <summary>The curve runs to this multiple of the time at which consolidation or loading ends, to show it level off.</summary>
    private const double Overrun = 3;

    /// <summary>Empty if nothing consolidates, or its course cannot be found.</summary>
    public static List<TimeSettlementPoint> Of(FootingWorkings workings, CancellationToken cancellation)
    {
        var consolidates = workings.Result.TotalConsolidation?.Millimeters > 0;
        if (!consolidates)
        {
            return [];
        }

        var designCase = workings.Case;
        var footing = workings.Footing;
        var site = designCase.ToSite();

        ConsolidationCourse CourseAt(ValueList<Duration> times, ValueList<double> degrees)
        {
            var line = site.Line(footing.Centre.X, footing.Centre.Y);
            var asked = designCase with { Times = times, Degrees = degrees };
            return ConsolidationCourse.Of(asked, site, line, footing.Depth.Meters, cancellation);
        }

        var ends = FootingWorkings.ResultOrNull(() => CourseAt([], [FirstDegree, LastDegree]));
        if (ends?.TimesToDegrees is not [{ Days: > 0 } start, var end])
        {
            return [];
        }

        var days = LogarithmicSteps(start.Days, LastDay(designCase, (end ?? start).Days));
        var course = CourseAt([.. days.Select(day => Duration.FromDays(day))], []);
        return [.. days.Select((day, i) => new TimeSettlementPoint(day, course.Primary[i].Millimeters, course.Secondary[i].Millimeters))];
    }

    /// <summary>Well after consolidation and loading have ended, and no sooner than any time that the case asks for.</summary>
    private static double LastDay(DesignCase designCase, double consolidationEnds)
    {
        var loadingEnds = designCase.Loading.Steps[^1].Time.Days;
        var last = designCase.Times
            .Select(time => time.Days)
            .Append(Overrun * Math.Max(loadingEnds, consolidationEnds))
            .Max();
        return Math.Min(Valid.Time.Maximum, last);
    }

    private static double[] LogarithmicSteps(double first, double last)
    {
        var days = new double[Steps + 1];
        for (var step = 0; step <= Steps; step++)
        {
            // Rounding must not take the last one past the greatest valid time.
            days[step] = Math.Min(last, first * Math.Pow(last / first, (double)step / Steps));
        }

        return days;
    }
}
