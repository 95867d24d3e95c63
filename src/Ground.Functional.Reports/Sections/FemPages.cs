namespace Ground.Functional.Reports;

/// <summary>The report of a site's finite-element analysis.</summary>
internal static class FemPages
{
    public static void Write(Page page, FemAnalysis analysis, CancellationToken cancellation)
    {
        var (say, designCase, fem) = (page.Say, analysis.Case, analysis.Case.Fem ?? new());
        FirstPage.Heading(page, designCase.Title, say["Settlement by 3D finite elements", "3次元有限要素法による沈下解析"], designCase);
        if (!analysis.IsComplete)
        {
            page.Paragraph(say["The analysis stopped before its end.", "解析は途中で終了した。"], "verdict fails");
        }

        page.Table(
            [say["<Load", "<荷重"], .. BaseHeadings(say)],
            analysis.Footings.Concat(analysis.Fills).Select(Cell[] (load) => [load.Name, .. Base(say, load.Centre.Final, load.Final)]));
        page.Paragraph(say["These are final values; in viscous clay, those at the last time. No limit is checked.", "最終値（粘性を考慮する場合は最終時刻の値）を示す。限界値の検定は行っていない。"], "note");
        var charts = new FemCharts(say, analysis, cancellation);
        page.Figure(charts.Of(Figure.Time));
        page.Figure(charts.Of(Figure.Profile));
        FirstPage.Warnings(page, analysis.Warnings);

        Inputs.Ground(page, designCase, null);
        ModelInputs.Soils(page, designCase.Ground);
        Inputs.Loads(page, designCase);
        ModelInputs.Rafts(page, fem);

        page.Chapter(say["Results", "解析結果"]);
        Array.ForEach([Figure.LoadSettlement, Figure.Plan, Figure.Section, Figure.PorePressure], figure => page.Figure(charts.Of(figure)));
        var times = designCase.Times.Select(time => Voice.Number(time.Value)).Append(say["final", "最終"]).ToList();
        page.Table(
            [say["<Load", "<荷重"], say["Time|days", "時間|日"], .. BaseHeadings(say)],
            analysis.Footings.Concat(analysis.Fills).SelectMany(load => load.History.Select(Cell[] (whole, i) => [i == 0 ? load.Name : "", times[i], .. Base(say, load.Centre.History[i], whole)])));
        page.Table(
            [say["<Place", "<位置"], "x|" + say.Depth.Name, "y|" + say.Depth.Name, "z|" + say.Depth.Name, say["Time|days", "時間|日"], say["Settlement|", "沈下量|"] + say.Settlement.Name, "Δσ_{z}|" + say.Stress.Name, say["Pore pressure|", "過剰間隙水圧|"] + say.Stress.Name],
            analysis.Gauges.Select(gauge => (gauge.Gauge.Name, gauge.Point)).Concat(analysis.Points.Concat(analysis.Surveys.SelectMany(survey => survey)).Select((point, i) => (Name: $"{i + 1}", Point: point)))
                .SelectMany(each => each.Point.History.Append(each.Point.Final).Select(Cell[] (state, i) =>
                [
                    i == 0 ? each.Name : "", .. new[] { each.Point.Point.X, each.Point.Point.Y, each.Point.Point.Depth }.Select(length => (Cell)(i == 0 ? say.Depth[length.Value] : "")),
                    times[i], say.Settlement[state?.Displacement.Value], say.Stress[state?.Stress?.Value], say.Stress[state?.PorePressure.Value],
                ])));

        var (grid, size) = (analysis.Site.Grid, analysis.Field.Size);
        var domain = $"{say.Depth[grid.Bounds[0].To - grid.Bounds[0].From]} × {say.Depth[grid.Bounds[1].To - grid.Bounds[1].From]} × {say.Depth.Full(grid.Depth)}";
        ModelInputs.Sources(page, say[
            $"The domain is {domain}, on rollers at its sides. After symmetry the mesh has {size.Nodes} nodes and {size.Elements} elements, at a refinement of {Voice.Number(fem.Refine)}. Layers with a permeability consolidate by Biot's theory.",
            $"解析領域は {domain}、側面はローラー支持とする。対称性を考慮したメッシュの節点数は {size.Nodes}、要素数は {size.Elements}（細分化係数 {Voice.Number(fem.Refine)}）。透水係数を与えた層は Biot の圧密理論による。"]);
    }

    private static string[] BaseHeadings(Voice say) =>
        [.. new[] { say["Centre", "中央"], say["Greatest", "最大"], say["Least", "最小"], say["Differential", "不同沈下量"] }.Select(name => $"{name}|{say.Settlement.Name}"), say["Tilt", "傾斜角"]];

    private static Cell[] Base(Voice say, FemState? centre, BaseSettlement? whole) =>
        [say.Settlement[centre?.Displacement.Value], say.Settlement[whole?.Greatest.Value], say.Settlement[whole?.Least.Value], say.Settlement[whole?.Differential.Value], Voice.Slope(whole?.Tilt)];
}
