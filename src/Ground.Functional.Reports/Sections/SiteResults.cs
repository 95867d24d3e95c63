namespace Ground.Functional.Reports;

/// <summary>What concerns the site as a whole: every footing, the plan, points and forecasts.</summary>
internal static class SiteResults
{
    public static void Write(Page page, Analysis analysis, CancellationToken cancellation)
    {
        var (say, designCase) = (page.Say, analysis.Case);
        var (stress, settlement) = (say.Stress, say.Settlement);
        var points = analysis.Fills.Concat(analysis.Points).Concat(analysis.Surveys.SelectMany(survey => survey));
        if (analysis.Footings.Count < 2 && !points.Any() && analysis.Forecasts.Count == 0)
        {
            return;
        }

        page.Chapter(say["The site", "敷地全体の結果"]);
        page.Table(
            [
                say["<Footing", "<基礎"], say["Pressure|", "接地圧|"] + stress.Name, say["Allowable|", "許容応力度|"] + stress.Name, say["<Governed by", "<決定要因"],
                say["Immediate|", "即時沈下|"] + settlement.Name, say["Consolidation|", "圧密沈下|"] + settlement.Name, say["Total|", "総沈下量|"] + settlement.Name, say["Result", "判定"],
            ],
            analysis.Footings.Select(Cell[] (each) =>
            [
                each.Name, stress[each.Input.Pressure?.Value], stress[stress.Floored(each.Allowable?.Stress.Value)], say.Of(each.Allowable?.GovernedBy),
                settlement[each.TotalImmediate?.Value], settlement[each.TotalConsolidation?.Value], settlement[each.Total?.Value], FirstPage.Verdict(say, each.Passes),
            ]));
        if (analysis.Uneven is { Total: var steepest } uneven && (analysis.Footings[steepest.Lower], analysis.Footings[steepest.Higher]) is var (lower, higher))
        {
            page.Paragraph(say[
                $"Settlements are at the centres, under all loads, with no stiffness of the structure. They differ by up to {settlement.Full(uneven.Differential.Value)}. The steepest slope is from {lower.Name} to {higher.Name}.",
                $"沈下量は全荷重による基礎中心の値で、上部構造の剛性は考慮しない。最大不同沈下量は {settlement.Full(uneven.Differential.Value)}、変形角は {lower.Name} – {higher.Name} 間で最大となる。"], "lead");
            page.Step("θ = (S_{1} − S_{2}) / l", steepest.Slope > 0
                ? $"({settlement[lower.Total?.Value]} − {settlement[higher.Total?.Value]}) / ({say.SettlementPerDepth} × {say.Depth[(lower.Total?.Value - higher.Total?.Value) / 1000 / steepest.Slope]})" : null, Voice.Slope(steepest.Slope));
        }

        page.Figure(Charts.Of(Figure.Plan, say, designCase, null, cancellation));
        if (points.Any())
        {
            page.Part(say["Centres of fills, and points, in the end", "盛土中心および着目点の最終値"]);
            page.Table(
                ["x|" + say.Depth.Name, "y|" + say.Depth.Name, say["Depth|", "深さ|"] + say.Depth.Name, "Δσ|" + stress.Name, say["Immediate|", "即時沈下|"] + settlement.Name, say["Consolidation|", "圧密沈下|"] + settlement.Name],
                points.Select(Cell[] (each) =>
                [
                    say.Depth[each.Point.X.Value], say.Depth[each.Point.Y.Value], say.Depth[each.Point.Depth.Value], stress[each.Final.Stress?.Value], settlement[each.Final.Displacement?.Value], settlement[each.Final.Consolidation?.Value],
                ]));
        }

        if (analysis.Points.Count > 0 && designCase.Times.Count > 0)
        {
            page.Table(
                [say["Point", "着目点"], say["Days", "経過日数"], "Δσ|" + stress.Name, say["Elastic|", "弾性沈下|"] + settlement.Name, say["Primary|", "一次圧密|"] + settlement.Name, say["Secondary|", "二次圧密|"] + settlement.Name],
                analysis.Points.SelectMany((point, i) => point.History.Zip(designCase.Times, Cell[] (state, time) =>
                    [$"{i + 1}", Voice.Number(time.Value), stress[state.Stress?.Value], settlement[state.Displacement?.Value], settlement[state.Consolidation?.Value], settlement[state.Secondary?.Value]])));
        }

        if (analysis.Forecasts.Count > 0)
        {
            page.Part(say["Forecast from the readings", "動態観測による沈下予測"]);
            page.Table(
                [say["<Method", "<方法"], say["Final settlement|", "最終沈下量|"] + settlement.Name, say["Reached", "圧密度"], "R²", "cv|" + say.Diffusivity.Name],
                analysis.Forecasts.Select(Cell[] (each) => [say.Of(each.Method), settlement[each.Final.Value], Voice.Percent(each.Degree), Voice.Number(each.Fit, "0.0000"), say.Diffusivity[each.Cv?.SquareMetersPerDay]]));
        }
    }
}
