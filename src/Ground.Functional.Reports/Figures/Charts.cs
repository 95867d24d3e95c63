using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>Each figure by its name, and those that are curves. One with nothing to draw is null.</summary>
internal static class Charts
{
    public static Chart? Of(Figure figure, Voice say, DesignCase designCase, Explanation? footing, CancellationToken cancellation = default) => figure switch
    {
        Figure.SoilColumn => Drawings.Column(say, designCase, footing?.Footing),
        Figure.Plan => Drawings.Plan(say, designCase, say["Final settlement under all loads, by the exact solution", "全荷重による最終沈下量の分布（厳密解）"], (from, to) => Explanation.Plan(designCase, from, to, cancellation)),
        _ when footing is null => null,
        Figure.SlipLine => Drawings.Slip(say, designCase, footing),
        Figure.Stress => Stress(say, designCase, footing),
        Figure.LayerSettlement => Layers(say, designCase, footing.Result),
        Figure.LoadSettlement => Load(say, footing),
        Figure.Time => Time(say, footing),
        Figure.Distribution => Distribution(say, footing.Result),
        _ => null,
    };

    public static Scale Settlement(Voice say, double most, bool isDown = true) => new(say["Settlement", "沈下量"], say.Settlement, isDown ? 1.08 * most : 0, isDown ? 0 : 1.08 * most);

    private static Chart? Stress(Voice say, DesignCase designCase, Explanation footing)
    {
        // Down to where the footing's stress has died away, or through the clay if that is not much further.
        var (depth, width) = (footing.Footing.Depth.Value, footing.Footing.Outline.ShortSide);
        var clay = footing.Result.Consolidation[designCase.Method]?.Layers.Max(layer => layer.Bottom?.Value) ?? 0;
        var deepest = Math.Min(designCase.Ground.RigidBaseDepth?.Value ?? Valid.MostDepth, Math.Clamp(clay, depth + (3 * width), depth + (8 * width)));
        if (footing.Stresses(deepest) is not [_, ..] rows || rows.Max(row => Math.Max(row.Added + (row.Overburden ?? 0), row.Yield ?? 0)) is not (> 0 and var most))
        {
            return null;
        }

        return new Chart(say["Stress under the centre", "基礎中心下の鉛直応力"], new(say["Stress", "応力"], say.Stress, 0, 1.05 * most), new(say["Depth", "深さ"], say.Depth, deepest, 0))
            .Line(say["added, Δσ", "増加応力 Δσ"], 1, rows.Select(row => (row.Added, row.Depth)))
            .Line(say["overburden, σ'", "有効土被り圧 σ'"], null, rows.Select(row => (row.Overburden ?? double.NaN, row.Depth)))
            .Line("σ' + Δσ", 0, rows.Select(row => (row.Overburden + row.Added ?? double.NaN, row.Depth)))
            .Line(say["yield stress", "圧密降伏応力"], 2, rows.Select(row => (row.Yield ?? double.NaN, row.Depth)), LineStyle.Dash);
    }

    private static Chart? Layers(Voice say, DesignCase designCase, FootingResult footing)
    {
        var clay = (footing.Consolidation[designCase.Method]?.Layers ?? []).ToLookup(layer => layer.Layer, layer => layer.Settlement.Value);
        var rows = (footing.Immediate[designCase.Method]?.Layers ?? []).Select(layer => (Number: layer.Layer + 1, Immediate: layer.Settlement.Value, Total: layer.Settlement.Value + clay[layer.Layer].Sum())).ToList();
        if (!rows.Exists(row => row.Total > 0))
        {
            return null;
        }

        var across = Settlement(say, rows.Max(row => row.Total), isDown: false) with { From = 1.08 * Math.Min(0, rows.Min(row => row.Immediate)) };
        return new Chart(say["Each layer's settlement under the footing's own load", "層別の沈下量（当該基礎の荷重のみ）"], across, new(say["Layer", "層番号"], null, rows[^1].Number + 0.6, rows[0].Number - 0.6, IsWhole: true), Math.Clamp(22 * rows.Count, 90, 230))
            .Bars(say.Of(Criterion.Immediate), 0, rows.Select(row => (0.0, row.Number - 0.35, row.Immediate, row.Number + 0.35)))
            .Bars(say.Of(Criterion.Consolidation), 1, rows.Where(row => row.Total != row.Immediate).Select(row => (row.Immediate, row.Number - 0.35, row.Total, row.Number + 0.35)));
    }

    private static Chart? Load(Voice say, Explanation footing)
    {
        if (footing.Result.Allowable is not { Stress.Value: > 0 } allowable || footing.LoadCurve?.Points is not { } points)
        {
            return null;
        }

        var (limits, pressure) = (footing.Result.Limits, footing.Result.Input.Pressure?.Value);
        var hasClay = points[^1].Consolidation.Value > 0;
        var across = new Scale(say["Pressure", "接地圧"], say.Stress, 0, 1.25 * Math.Max(allowable.BearingStress.Value, Math.Max(allowable.Stress.Value, pressure ?? 0)));
        var chart = new Chart(say["Settlement against pressure, the footing alone", "荷重‐沈下曲線（基礎単独）"], across, Settlement(say, 1500 * Math.Max(limits.Immediate.Value, hasClay ? limits.Consolidation.Value : 0)))
            .Line(say.Of(Criterion.Immediate), 0, points.Select(point => (point.Pressure.Value, point.Immediate.Value)))
            .Level(say["its limit", "同 限界値"], 0, 1000 * limits.Immediate.Value);
        return (hasClay ? chart.Line(say.Of(Criterion.Consolidation), 1, points.Select(point => (point.Pressure.Value, point.Consolidation.Value))).Level(say["its limit", "同 限界値"], 1, 1000 * limits.Consolidation.Value) : chart)
            .Upright(say["allowable stress", "許容応力度"], 2, allowable.Stress.Value, LineStyle.Solid)
            .Upright(say["allowed by bearing", "許容支持力度"], null, allowable.BearingStress.Value)
            .Upright(say["pressure", "接地圧"], 3, pressure ?? double.NaN, LineStyle.DashDot);
    }

    private static Chart? Time(Voice say, Explanation footing) => footing.Course() is not [var first, .., var last] rows || !(last.Days > first.Days) ? null
        : new Chart(say["Consolidation in time, under all loads", "圧密沈下の経時変化（全荷重）"], new(say["Time (days)", "経過時間（日）"], null, first.Days, last.Days, IsLog: true), Settlement(say, rows.Max(row => row.Primary + row.Secondary)))
            .Line(say["primary", "一次圧密"], 0, rows.Select(row => (row.Days, row.Primary)))
            .Line(say["with secondary", "二次圧密を含む"], 1, rows.Where(_ => last.Secondary > 0).Select(row => (row.Days, row.Primary + row.Secondary)), LineStyle.Dash);

    private static Chart? Distribution(Voice say, FootingResult footing)
    {
        if (footing.Simulation is not { } found)
        {
            return null;
        }

        static IEnumerable<(double, double)> Curve(Outcome<Length> outcome) => Enumerable.Range(1, 199).Select(half => (outcome.Quantile(half / 200.0).Value, half / 2.0));
        var (immediate, consolidation, clay) = (1000 * footing.Limits.Immediate.Value, 1000 * footing.Limits.Consolidation.Value, found.Consolidation is { Mean.Value: > 0 } some ? some : null);
        var most = Math.Max(Math.Max(immediate, found.Immediate.Quantile(0.995).Value), clay is null ? 0 : Math.Max(consolidation, clay.Quantile(0.995).Value));
        var chart = new Chart(say["Settlement on uncertain ground", "沈下量の累積分布"], Settlement(say, most, isDown: false), new(say["Samples below (%)", "非超過確率 (%)"], null, 0, 100))
            .Line(say.Of(Criterion.Immediate), 0, Curve(found.Immediate)).Upright(say["its limit", "同 限界値"], 0, immediate);
        return clay is null ? chart : chart.Line(say.Of(Criterion.Consolidation), 1, Curve(clay)).Upright(say["its limit", "同 限界値"], 1, consolidation);
    }
}
