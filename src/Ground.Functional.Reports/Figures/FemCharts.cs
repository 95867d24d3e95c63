using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>The figures of a site's finite-element analysis. One with nothing to draw is null.</summary>
internal sealed class FemCharts(Voice say, FemAnalysis analysis, CancellationToken cancellation)
{
    private const double SectionHeight = 190;

    private readonly SiteGrid grid = analysis.Site.Grid;

    /// <summary>The gauges if there are any, and otherwise the loads' centres and the points.</summary>
    private List<(string Name, FemPoint Point, ValueList<SettlementReading> Readings)> Followed => analysis.Gauges.Count > 0
        ? [.. analysis.Gauges.Select(gauge => (gauge.Gauge.Name, gauge.Point, gauge.Readings))]
        : [.. analysis.Footings.Concat(analysis.Fills).Select(load => (load.Name, load.Centre)).Concat(analysis.Points.Select((point, i) => (say[$"Point {i + 1}", $"点{i + 1}"], point)))
            .Where(each => each.Item2.Steps.Count > 0).Select(each => (each.Item1, each.Item2, default(ValueList<SettlementReading>)))];

    /// <summary>The y of the section.</summary>
    private double Cut => grid.Loads.FirstOrDefault()?.Load.Footing.Centre.Y ?? 0;

    /// <summary>The loads and a margin along x, within the domain.</summary>
    private Scale Along => grid.Loads.Count == 0 ? new("x", say.Depth, grid.Bounds[0].From, grid.Bounds[0].To) : new(
        "x", say.Depth, Math.Max(grid.Bounds[0].From, grid.Loads.Min(load => load.Spans[0].From) - Reach), Math.Min(grid.Bounds[0].To, grid.Loads.Max(load => load.Spans[0].To) + Reach));

    private double Reach => Math.Min(2 * grid.Depth, grid.Loads.Select(load => load.Base + (2 * load.Width)).DefaultIfEmpty(grid.Depth).Max());

    public Chart? Of(Figure figure) => figure switch
    {
        Figure.SoilColumn => Drawings.Column(say, analysis.Case, null),
        Figure.Time => Time(),
        Figure.LoadSettlement => Load(),
        Figure.Profile => Profile(),
        Figure.Plan => Drawings.Plan(say, analysis.Case, say["Settlement of the surface and the bases, in the last state", "最終状態の地表面・基礎底面の沈下量分布"],
            (from, to) => Sampling.Grid(from, to, (x, y) => Inside(x, y) ? Millimetres(x, y, 0, analysis.Field.Last) : double.NaN, cancellation)),
        Figure.Section => Section(say["Settlement in the last state", "最終状態の沈下量"], say.Settlement, (x, depth) => Millimetres(x, Cut, depth, analysis.Field.Last)),
        Figure.PorePressure => Water(),
        _ => null,
    };

    private bool Inside(double x, double y) => x >= grid.Bounds[0].From && x <= grid.Bounds[0].To && y >= grid.Bounds[1].From && y <= grid.Bounds[1].To;

    private double Millimetres(double x, double y, double depth, Snapshot state) => 1000 * analysis.Site.Values(x, y, depth, state).Settlement;

    private Scale? Settlement(IEnumerable<double> values) => values.ToList() is var all && all.Exists(value => Math.Abs(value) > 1e-9) ? Charts.Settlement(say, Math.Max(0, all.Max())) with { To = 1.08 * Math.Min(0, all.Min()) } : null;

    private Chart? Time()
    {
        var (followed, asked) = (Followed, analysis.Case.Times.Select(time => time.Value).DefaultIfEmpty().Max());
        var end = followed.SelectMany(each => each.Readings).Select(reading => reading.Time.Value).Append(asked > 0 ? asked : analysis.Reached.Time.Value).Max();
        if (!(end > 0) || Settlement(followed.SelectMany(each => each.Point.Steps.Where(step => step.Time.Value <= end).Select(step => step.Displacement.Value).Concat(each.Readings.Select(reading => 1000 * reading.Settlement.Value)))) is not { } down)
        {
            return null;
        }

        var chart = new Chart(say["Settlement against time", "沈下量の経時変化"] + (followed.Exists(each => each.Readings.Count > 0) ? say["; dots are readings", "（点は計測値）"] : ""), new(say["Time (days)", "経過時間（日）"], null, 0, end), down);
        foreach (var (i, (name, point, readings)) in followed.Index())
        {
            chart.Named(name, i, point.Steps.Select(step => (step.Time.Value, step.Displacement.Value)))
                .Line(null, i, readings.Select(reading => (reading.Time.Value, 1000 * reading.Settlement.Value)), LineStyle.None, hasMarkers: true);
        }

        return chart;
    }

    private Chart? Load()
    {
        var steps = Followed.ConvertAll(each => (each.Name, Steps: each.Point.Steps.TakeWhile(step => step.Time.Value == 0).ToList()));
        return steps is [{ Steps.Count: > 2 }, ..] && Settlement(steps.SelectMany(each => each.Steps).Select(step => step.Displacement.Value)) is { } down
            ? steps.Index().Aggregate(new Chart(say["Settlement as the load is put on", "荷重‐沈下曲線"], new(say["Load factor", "荷重係数"], null, 0, steps[0].Steps.Max(step => step.Factor)), down),
                (chart, each) => chart.Named(each.Item.Name, each.Index, each.Item.Steps.Select(step => (step.Factor, step.Displacement.Value))))
            : null;
    }

    private Chart? Profile()
    {
        var (along, kept) = (Along, analysis.Field.Kept.Where(state => state.Days < analysis.Field.Last.Days).ToList());
        var lines = kept.Where((_, i) => i % ((kept.Count / 6) + 1) == 0).Select(state => (Name: Days(state), State: state)).Append((Name: say["last state", "最終状態"], State: analysis.Field.Last))
            .Select(each => (each.Name, Points: Enumerable.Range(0, 241).Select(i => double.Lerp(along.From, along.To, i / 240.0)).Select(x => (X: x, Y: Millimetres(x, Cut, 0, each.State))).ToList())).ToList();
        return grid.Loads.Count > 0 && Settlement(lines.SelectMany(line => line.Points).Select(point => point.Y)) is { } down
            ? lines.Index().Aggregate(new Chart($"{say["Settlement of the surface and the bases", "地表面・基礎底面の沈下量"]}, y = {say.Depth.Full(Cut)}", along, down), (chart, line) => chart.Named(line.Item.Name, line.Index, line.Item.Points))
            : null;
    }

    private string Days(Snapshot state) => $"{Voice.Number(state.Days, "0.###")} {say["days", "日"]}";

    private Chart? Water() => analysis.Field.Kept.Select(state => (State: state, Most: state.Nodal.Max(value => value[Mesh.Water]))).DefaultIfEmpty().MaxBy(each => each.Most) is { Most: > 0.01, State: var wettest }
        ? Section($"{say["Excess pore pressure", "過剰間隙水圧"]}, {Days(wettest)}", say.Stress, (x, depth) => analysis.Site.Values(x, Cut, depth, wettest).Pressure)
        : null;

    private Chart Section(string title, Unit unit, Func<double, double, double> value)
    {
        var (along, deepest) = (Along, Math.Min(grid.Depth, 1.5 * Reach));
        var chart = new Chart($"{title}, y = {say.Depth.Full(Cut)}", along, new(say["Depth", "深さ"], say.Depth, deepest, 0), SectionHeight);
        Drawings.Strata(chart, say, grid.Strata.Column, deepest, SectionHeight, double.Lerp(along.From, along.To, 0.975));
        return Drawings.Contours(chart, Sampling.Grid((along.From, deepest), (along.To, 0), (x, depth) => grid.Loads.Exists(load => depth < load.Base && load.Holds(x, Cut)) ? double.NaN : value(x, depth), cancellation), unit, isEven: true);
    }
}
