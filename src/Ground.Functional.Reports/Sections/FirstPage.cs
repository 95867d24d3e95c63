namespace Ground.Functional.Reports;

/// <summary>The answer, the checks and the warnings; and at the end, the sources.</summary>
internal static class FirstPage
{
    public static Cell Verdict(Voice say, bool? passes) => passes switch
    {
        true => new("OK", "passes"),
        false => new(say["NOT OK", "NG"], "fails"),
        null => new(say["not checked", "判定不能"], "unknown"),
    };

    public static void Write(Page page, Analysis analysis, List<Explanation> shown)
    {
        var (say, designCase) = (page.Say, analysis.Case);
        Heading(page, designCase.Title, say["Settlement and allowable stress", "沈下量と許容応力度の計算書"], designCase);
        if (analysis.Checks.Count > 0)
        {
            var failed = string.Join(say[", ", "、"], analysis.Checks.Where(check => check.Passes is false).Select(check => say.Of(check.Kind)).Distinct());
            page.Paragraph(
                analysis.Passes switch { true => say["Every check passes.", "すべての検定を満足する。"], false => say[$"Not OK: {failed}.", $"NG：{failed}"], null => say["Not every check could be made.", "判定できない検定がある。"] },
                $"verdict {Verdict(say, analysis.Passes).Style}");
        }

        page.Table(
            [say["<Footing", "<基礎"], say["<Size", "<寸法"], say["Allowable stress|", "許容応力度|"] + say.Of(designCase.Options.Term), say["<Governed by", "<決定要因"], say["Settlement|under all loads", "沈下量|（全荷重）"]],
            shown.Select(Cell[] (each) =>
            [
                each.Result.Name, say.Outline(each.Footing), say.Stress.Full(say.Stress.Floored(each.Result.Allowable?.Stress.Value)), say.Of(each.Result.Allowable?.GovernedBy), say.Settlement.Full(each.Result.Total?.Value),
            ]));
        if (analysis.Footings.Count > 0)
        {
            page.Paragraph(say[$"Settlement: {say.Of(designCase.Method)}. Bearing capacity: {say.Of(designCase.Options.BearingMethod)}.", $"沈下量は{say.Of(designCase.Method)}、支持力は{say.Of(designCase.Options.BearingMethod)}による。"]
                + (shown.Count < analysis.Footings.Count ? say[$" All {analysis.Footings.Count} footings are listed in chapter 2.", $"全{analysis.Footings.Count}基の結果は第2章に示す。"] : ""), "note");
            Checks(page, analysis);
        }

        Warnings(page, analysis.Warnings);
    }

    public static void Heading(Page page, string? title, string kind, object input)
    {
        page.Title(title ?? page.Say["Foundation calculation", "基礎の計算書"]);
        page.Paragraph($"{kind} · Ground.Functional {typeof(Analysis).Assembly.GetName().Version!.ToString(3)}", "note");
        page.Paragraph($"{page.Say["Input digest", "入力のダイジェスト"]} (SHA-256): {Digest.Of(input)}", "note");
    }

    public static void Warnings(Page page, ValueList<DesignWarning> warnings)
    {
        var say = page.Say;
        page.Part(say["Warnings", "注意事項"]);
        page.Table(["<", "<"], warnings.GroupBy(warning => warning.Code).SelectMany(same => same.Select(Cell[] (warning, i) =>
            [new(i == 0 ? warning.Code : "", "code"), say.IsJapanese ? new Cell(i == 0 ? Terms.InJapanese(warning.Code) : "", Below: warning.Message) : warning.Message])));
        if (warnings.Count == 0)
        {
            page.Paragraph(say["None.", "なし。"]);
        }
    }

    public static void Sources(Page page)
    {
        page.Chapter(page.Say["Sources", "出典"]);
        page.Paragraph(page.Say["Equation numbers are those of Hirai and Kamei, “A method to calculate settlement, stress and allowable stress of multi-layered ground”.", "式番号は、平井・亀井「多層地盤の沈下・応力・許容応力度に関する算定法」による。"]);
        page.Paragraph(page.Say[
            "The exact solution is that of linear elastic layers under flexible loads. Ground above a base adds weight but no stiffness. Water weighs 9.81 kN/m³ and flows vertically. The last digit of a step may differ, because the numbers shown are rounded; allowable stresses are rounded down.",
            "厳密解は、たわみ性荷重を受ける多層線形弾性地盤の解である。基礎底面より上の地盤は重量のみを考慮する。水の単位体積重量は 9.81 kN/m³、排水は鉛直方向のみとする。表示値は丸めているため、末尾の桁が一致しないことがある。許容応力度は切り捨てとする。"]);
    }

    private static void Checks(Page page, Analysis analysis)
    {
        var say = page.Say;
        string Amount(IQuantity? quantity, bool isLimit) => quantity switch
        {
            Length length => say.Settlement.Full(length.Value),
            Pressure pressure => say.Stress.Full(isLimit ? say.Stress.Floored(pressure.Value) : pressure.Value),
            _ => Voice.Slope((double?)quantity?.Value),
        };

        var isShort = analysis.Footings.Count <= 3;
        page.Part(isShort ? say["Checks", "検定"] : say["Checks: the worst of each kind", "検定（各項目の最も厳しい箇所）"]);
        page.Table(
            [say["<Check", "<項目"], say["<Where", "<箇所"], say["Demand", "計算値"], say["Limit", "限界値"], say["Ratio", "検定比"], say["Result", "判定"]],
            (isShort ? analysis.Checks : analysis.WorstChecks()).Select(Cell[] (check) =>
            [
                say.Of(check.Kind), string.Join(" – ", check.Footings.Select(index => analysis.Footings[index].Name)), Amount(check.Demand, false), Amount(check.Limit, true),
                Voice.Number(check.Utilisation, "0.00"), Verdict(say, check.Passes),
            ]));
    }
}
