namespace Ground.Functional;

/// <summary>How the clay below one point consolidates in time, under all the loads of a case and its load history.</summary>
public sealed record ConsolidationCourse
{
    private const double EndOfPrimary = 0.95;

    private ConsolidationCourse()
    {
    }

    /// <summary>The primary consolidation at each of the case's <see cref="DesignCase.Times"/>, in mm.</summary>
    public ValueList<Length> Primary { get; private init; }

    /// <summary>The secondary compression at each of those times, in mm; zero if no layer has an index for it.</summary>
    public ValueList<Length> Secondary { get; private init; }

    /// <summary>
    /// For each of the case's <see cref="DesignCase.Degrees"/>, when the primary consolidation first reaches that share of
    /// what the greatest load would cause in the end; null if it never does.
    /// </summary>
    public ValueList<Duration?> TimesToDegrees { get; private init; }

    /// <summary>The course at a point, with water flowing vertically.</summary>
    /// <exception cref="NoResultException">A clay lacks its cv or another value, or a footing its pressure.</exception>
    public static ConsolidationCourse Of(DesignCase designCase, GroundPoint point, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(designCase);
        Fault.ThrowIfAny((designCase with { Points = [point] }).Faults(), nameof(designCase));
        var site = new Site(designCase);
        return Of(designCase, site, site.Line(point.X.Value, point.Y.Value), point.Depth.Value, cancellation);
    }

    internal static ConsolidationCourse Of(DesignCase designCase, Site site, VerticalLine line, double depth, CancellationToken cancellation)
    {
        var (loading, times) = (designCase.Loading, designCase.Times);
        var peak = loading.Steps.Max(step => step.Factor);
        var clay = site.Clay(line, depth);
        var strata = clay is null ? [] : ClayCells.Of(designCase.Ground, line, depth).ConvertAll(stratum => new StratumFlow(stratum, depth, peak));
        var (primary, secondary, reached) = (new double[times.Count], new double[times.Count], new Duration?[designCase.Degrees.Count]);
        var final = strata.Sum(stratum => stratum.Final(peak));
        if (strata.Count > 0)
        {
            // The cells' sum is brought to the integral, or to the hand calculation, so that the course ends on the reported settlement.
            var scale = clay!.Total(peak) / final is var ratio && (ratio is > 0.5 and < 2 || (designCase.Options.Sublayers is not null && ratio is > 0 and < 100)) ? ratio : 1;
            var march = new FlowMarch(strata, loading);
            foreach (var (index, time) in times.Index().OrderBy(each => each.Item.Value))
            {
                cancellation.ThrowIfCancellationRequested();
                primary[index] = scale * march.At(time.Value);
            }

            march = new(strata, loading);
            foreach (var (index, degree) in final > 0 ? designCase.Degrees.Index().OrderBy(each => each.Item) : Enumerable.Empty<(int, double)>())
            {
                reached[index] = march.When(degree * final) is { } days ? Duration.FromDays(days) : null;
            }

            strata.ForEach(stratum => AddCreep(designCase, stratum, secondary));
        }

        static ValueList<Length> Millimetres(double[] metres) => [.. metres.Select(value => Length.FromMillimeters(1000 * value))];
        return new() { Primary = Millimetres(primary), Secondary = Millimetres(secondary), TimesToDegrees = new(reached) };
    }

    /// <summary>Cα for each tenfold of the time since loading began, from when the first stage is 95% consolidated, under the load that acts at each time.</summary>
    private static void AddCreep(DesignCase designCase, StratumFlow stratum, double[] secondary)
    {
        var (loading, peak) = (designCase.Loading, designCase.Loading.Steps.Max(step => step.Factor));
        if (!(stratum.Creep(designCase.Ground, peak) > 0) || new FlowMarch([stratum], new([new(Duration.Zero, peak)])).When(EndOfPrimary * stratum.Final(peak)) is not (> 0 and var days))
        {
            return;
        }

        var first = loading.Changes(double.PositiveInfinity).First(change => change.Amount > 0);
        var sides = loading.Steps.Select(step => step.Time.Value).Where(time => time > first.To + days).Prepend(first.To + days).Append(2 * Valid.Time.Maximum).ToList();
        foreach (var (from, to) in sides.Zip(sides.Skip(1)))
        {
            var creep = stratum.Creep(designCase.Ground, loading.FactorAt((from + to) / 2));
            for (var i = 0; i < secondary.Length; i++)
            {
                secondary[i] += creep * Math.Log10(Math.Max(1, (Math.Min(to, designCase.Times[i].Value) - first.From) / (from - first.From)));
            }
        }
    }
}
