using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>The figures of plate load tests in a shaft, after the paper's figures 15, 16, 18 and 19. One with nothing to draw is null.</summary>
internal sealed class ShaftCharts(Voice say, ShaftAnalysis analysis, CancellationToken cancellation)
{
    public Chart? Of(Figure figure) => analysis.Plates.Any(plate => plate.Curve.Count == 0) ? null : figure switch
    {
        Figure.LoadSettlement => Curves(),
        Figure.ScaleEffect => Scale(),
        Figure.SubgradeRule => analysis.Plates.Select(Rule).FirstOrDefault(chart => chart is not null),
        Figure.Plan => Plan(analysis.Plates[0]),
        _ => null,
    };

    public Chart? Rule(ShaftPlateResult plate) => plate.Rules.Count == 0 || plate.Curve is not [.., var last] ? null : plate.Plate.Moduli.Zip(plate.Rules).Index().Aggregate(
        new Chart($"{plate.Name}: {say["the analysis and the road-bridge rule", "解析結果と道路橋示方書の式"]}", new("δ", say.Settlement, 0, last.Displacement.Value), Pressure([plate]))
            .Line(say["analysis", "解析"], null, plate.Curve.Select(point => (point.Displacement.Value, point.Pressure.Value)).Prepend((0, 0))),
        (chart, rule) => chart.Line(say.Of(rule.Item.First.Test), rule.Index, [(0, 0), (last.Displacement.Value, rule.Item.Second.Coefficient.Value * last.Displacement.Meters)], LineStyle.Dash));

    private Scale Pressure(IEnumerable<ShaftPlateResult> plates) => new(say["Pressure p", "荷重強度 p"], say.Stress, 0, 1.08 * plates.SelectMany(plate => plate.Curve).Max(point => point.Pressure.Value));

    private Chart Curves() => analysis.Plates.Index().Aggregate(
        new Chart(say["Pressure against normalised displacement", "荷重強度と正規化変位量の関係"], new("δ/√(BL)", null, 0, analysis.Test.Limit), Pressure(analysis.Plates)),
        (chart, plate) => chart.Named(plate.Item.Name, plate.Index, plate.Item.Curve.Select(point => (point.Displacement.Meters / Math.Sqrt(plate.Item.Plate.Area), point.Pressure.Value)).Prepend((0, 0))));

    private Chart? Scale()
    {
        var series = analysis.Series.OrderBy(plate => plate.Plate.Width.Value).ToList();
        var widest = series[^1].Plate.Width.Value / series[0].Plate.Width.Value;
        IEnumerable<(double, double)> Points(Func<ShaftPlateResult, ShaftPoint?> at) => series.Select(plate => (plate.Plate.Width.Value / series[0].Plate.Width.Value, at(plate)?.Coefficient.Value / at(series[0])?.Coefficient.Value ?? double.NaN));
        IEnumerable<(double, double)> Power(double n) => [(1, 1), (widest, Math.Pow(widest, n))];

        return widest == 1 ? null : new Chart(say["Subgrade reaction against loading width", "正規化地盤反力係数と正規化載荷幅の関係"], new("B/B₀", null, 0.9, 1.1 * widest, IsLog: true), new("k/k₀", null, 0.6 / widest, 1.1, IsLog: true))
            .Line(say["at yield", "降伏時"], 0, Points(plate => plate.AtYield), hasMarkers: true)
            .Line("δ/√(BL) = 0.01", 1, Points(plate => plate.AtNormalisedDisplacement), hasMarkers: true)
            .Line("δ = 10 mm", 2, Points(plate => plate.AtDisplacement), hasMarkers: true)
            .Line("n = −1/2", null, Power(-0.5), LineStyle.Dot, thickness: 0.8).Line("n = −3/4", null, Power(-0.75), LineStyle.Dash, thickness: 0.8).Line("n = −1", null, Power(-1), LineStyle.DashDot, thickness: 0.8);
    }

    private Chart Plan(ShaftPlateResult plate)
    {
        const double Height = 290;
        var (field, radius) = (plate.Field, (analysis.Test.Diameter ?? plate.Plate.Width).Value / 2);
        var (right, half) = (radius + (3 * plate.Plate.Width.Value), Height / Chart.PlotWidth * (radius + (2 * plate.Plate.Width.Value)));
        var chart = new Chart($"{plate.Name}: {say["horizontal movement at the plate's depth, at the end", "載荷終了時の載荷板中心深度での水平変位"]}", new("x", say.Depth, -radius - plate.Plate.Width.Value, right), new("y", say.Depth, -half, half), Height);
        double Moved(double x, double y) => field.Tree.At(Space.At(x, Math.Abs(y), plate.Plate.Depth.Value)).FindAll(spot => field.Mesh.Cells[spot.Cell].Region > 0) is [var spot, ..]
            ? 1000 * FemField.ValueAt(field.Mesh, spot, field.Last.Nodal)[Mesh.X] : double.NaN;
        IEnumerable<(double, double)> Arc(double angle) => Enumerable.Range(-40, 81).Select(i => (radius * Math.Cos(angle * i / 40), radius * Math.Sin(angle * i / 40)));

        return Drawings.Contours(chart, Sampling.Grid((chart.Across.From, -half), (right, half), Moved, cancellation), say.Settlement, isEven: false)
            .Line(say["lining", "ライニング"], null, Arc(Math.PI), thickness: 0.8).Line(say["plate", "載荷板"], null, Arc(Math.Asin(Math.Min(1, plate.Plate.Width.Value / 2 / radius))), thickness: 3);
    }
}
