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
            var scale = clay!.Total(peak) / final is > 0.5 and < 2 and var ratio ? ratio : 1;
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

    /// <summary>Cα·log10(t/tp) under the last load, where time runs from the start of loading, and tp is the time that loading takes plus that to 95%.</summary>
    private static void AddCreep(DesignCase designCase, StratumFlow stratum, double[] secondary)
    {
        var last = designCase.Loading.Steps[^1].Factor;
        var creep = stratum.Creep(designCase.Ground, last);
        var rises = designCase.Loading.Changes(double.PositiveInfinity).Where(change => change.Amount > 0).ToList();
        if (creep > 0 && new FlowMarch([stratum], new([new(Duration.Zero, last)])).When(EndOfPrimary * stratum.Final(last)) is > 0 and var days)
        {
            for (var i = 0; i < secondary.Length; i++)
            {
                secondary[i] += creep * Math.Log10(Math.Max(1, (designCase.Times[i].Value - rises[0].From) / (rises[^1].To - rises[0].From + days)));
            }
        }
    }
}
