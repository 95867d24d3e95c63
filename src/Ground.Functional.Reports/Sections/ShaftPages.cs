namespace Ground.Functional.Reports;

/// <summary>The report of plate load tests in a shaft.</summary>
internal static class ShaftPages
{
    public static void Write(Page page, ShaftAnalysis analysis, CancellationToken cancellation)
    {
        var (say, test, n) = (page.Say, analysis.Test, analysis.ScaleExponent);
        var k = say.Subgrade;
        FirstPage.Heading(page, test.Title, say["Horizontal plate load tests in a shaft, by 3D finite elements", "深礎孔内水平載荷試験の3次元有限要素解析"], test);
        page.Table(
            [say["<Plate", "<載荷板"], "p_{y}|" + say.Stress.Name, "δ_{y}|" + say.Settlement.Name, say["k at yield|", "k（降伏時）|"] + k.Name, "k, δ/√(BL) = 0.01|" + k.Name, "k, δ = 10 mm|" + k.Name],
            analysis.Plates.Select(Cell[] (plate) =>
            [
                plate.Name, say.Stress[plate.AtYield?.Pressure.Value], say.Settlement[plate.AtYield?.Displacement.Value], k[plate.AtYield?.Coefficient.Value], k[plate.AtNormalisedDisplacement?.Coefficient.Value], k[plate.AtDisplacement?.Coefficient.Value],
            ])
            .Append([say["Exponent n", "指数 n"], "", "", Voice.Number(n.Yield, "0.00"), Voice.Number(n.NormalisedDisplacement, "0.00"), Voice.Number(n.Displacement, "0.00")]));
        page.Lead(say["k = p/δ, and k/k_{0} = (B/B_{0})^{n}. Yield is that of a Weibull curve fitted to the whole test.", "k = p/δ、k/k_{0} = (B/B_{0})^{n}。降伏点は Weibull 曲線近似による。"]);
        var charts = new ShaftCharts(say, analysis, cancellation);
        page.Figure(charts.Of(Figure.LoadSettlement));
        FirstPage.Warnings(page, analysis.Warnings);

        Inputs.Ground(page, new(test.Ground), null);
        ModelInputs.Soils(page, test.Ground);
        page.Part(say["Shaft and plates", "深礎孔と載荷板"]);
        page.Paragraph($"{say["Lining", "ライニング"]}: t = {say.Depth.Full(test.Lining.Thickness.Value)}, E = {say.Modulus.Full(test.Lining.Modulus.Value)}, ν = {Voice.Number(test.Lining.Poisson)}, {say["friction", "摩擦角"]} {Voice.Number(test.Friction.Value)}°");
        page.Table(
            [say["<Plate", "<載荷板"], .. new[] { "B", "L", say["Depth", "深さ"], say["Shaft", "孔径"], say["To floor", "孔底まで"] }.Select(name => $"{name}|{say.Depth.Name}"), "C_{s}|" + k.Name, "K_{0}", "ν", say["Nodes", "節点数"]],
            analysis.Plates.Select(Cell[] (each) =>
            [
                each.Name, .. new[] { each.Plate.Width.Value, 2 * each.Plate.HalfHeight, each.Plate.Depth.Value, (test.Diameter ?? each.Plate.Width).Value, each.Plate.Floor?.Value }.Select(metres => (Cell)say.Depth[metres]),
                k[(each.Plate.ShearStiffness ?? test.ShearStiffness).Value], Voice.Number(each.Plate.K0), Voice.Number(each.Plate.Poisson), $"{each.Field.Size.Nodes}",
            ]));

        page.Chapter(say["Results", "解析結果"]);
        Array.ForEach([Figure.ScaleEffect, Figure.Plan], figure => page.Figure(charts.Of(figure)));
        analysis.Plates.ToList().ForEach(plate => page.Figure(charts.Rule(plate)));
        page.Table([say["<Plate", "<載荷板"], say["<Road-bridge rule, from", "<道路橋示方書の式に用いる試験"], "E_{0}|" + say.Modulus.Name, "k|" + k.Name], analysis.Plates.SelectMany(plate =>
            plate.Plate.Moduli.Zip(plate.Rules, Cell[] (modulus, rule) => [plate.Name, say.Of(modulus.Test), say.Modulus[modulus.Modulus.Value], k[rule.Coefficient.Value]])));
        ModelInputs.Sources(page, say[
            $"Each plate is rigid and rough. The ground reaches 10B along the load and 6B across and below it, on rollers. The lining is held opposite the plate, and may slip and part from the ground. The refinement is {Voice.Number(test.Refine)}.",
            $"載荷板は剛で完全に粗とする。解析領域は載荷方向に 10B、側方と下方に 6B とし、ローラー支持とする。ライニングは載荷板の反対側で固定し、地盤とのすべりと剥離を考慮する。細分化係数は {Voice.Number(test.Refine)}。"]);
    }
}
