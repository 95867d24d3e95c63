namespace Ground.Functional.Reports;

/// <summary>One footing's chapter: bearing, settlement, the allowable stress, time and uncertainty.</summary>
internal static class FootingSteps
{
    public static void Write(Page page, DesignCase designCase, Explanation footing)
    {
        var say = page.Say;
        void Draw(Figure figure) => page.Figure(Charts.Of(figure, say, designCase, footing));

        page.Chapter(say[$"Footing {footing.Result.Name}, standing alone", $"基礎 {footing.Result.Name} の検討（単独）"]);
        Bearing(page, designCase, footing);
        Draw(Figure.SlipLine);
        HandSteps.Immediate(page, footing);
        HandSteps.Consolidation(page, designCase, footing);
        Methods(page, designCase, footing.Result);
        Draw(Figure.Stress);
        Draw(Figure.LayerSettlement);
        Allowable(page, designCase, footing.Result);
        Draw(Figure.LoadSettlement);
        if (Charts.Of(Figure.Time, say, designCase, footing) is { } course)
        {
            page.Part(say["Consolidation in time", "圧密沈下の経時変化"]);
            page.Figure(course);
            Time(page, designCase, footing.Result.Course);
        }

        Uncertain(page, designCase, footing.Result);
        Draw(Figure.Distribution);
    }

    private static void Bearing(Page page, DesignCase designCase, Explanation footing)
    {
        var (say, stress, bearing) = (page.Say, page.Say.Stress, footing.Result.Bearing);
        page.Part(say["Bearing capacity", "支持力"]);
        if (bearing[BearingMethod.Code] is CodeCapacity { Governing: var weakest } code)
        {
            page.Lead(say[
                "The load spreads to each layer's top, a depth t below the base, over the width B_{j} = B + t. A is the spread area over the footing's, and γ_{1} the mean effective unit weight over the depth B_{j}.",
                "基礎底面から深さ t にある各層の上面に、荷重が幅 B_{j} = B + t で分散するものとする。A は分散面積と基礎面積の比、γ_{1} は深さ B_{j} の範囲の平均有効単位体積重量である。"]);
            page.Table(
                [say["Layer", "層"], "t|" + say.Depth.Name, "B_{j}|" + say.Depth.Name, "A", "σ'|" + stress.Name, "γ_{1}|" + say.Weight.Name, "N_{c}", "N_{γ}", "N_{q}", "q_{c}|" + stress.Name, "q_{γ}|" + stress.Name, "q_{q}|" + stress.Name, "q_{u}|" + stress.Name],
                code.Layers.Select(Cell[] (each) =>
                [
                    $"{each.Layer + 1}", say.Depth[each.Depth.Value], say.Depth[each.SpreadWidth.Value], Voice.Number(each.SpreadRatio, "0.000"), stress[each.Overburden.Value], say.Weight[each.UnitWeight.Value],
                    .. new[] { each.Factors.Nc, each.Factors.NGamma, each.Factors.Nq }.Select(factor => (Cell)Voice.Number(factor, "0.0#")),
                    .. new[] { each.CohesionTerm, each.WeightTerm, each.SurchargeTerm, each.FootingPressure }.Select(term => (Cell)stress[term.Value]),
                ]));

            var (by, source) = (footing.Multipliers(weakest), say.Of(code.Formula));
            page.Lead(say[
                $"Layer {weakest.Layer + 1} governs, with φ = {Voice.Number(by.Friction)}°. The shape factors are α = 1 + 0.2B_{{j}}/L_{{j}} and β = 0.5 − 0.2B_{{j}}/L_{{j}}; each i is 1 under a vertical load.",
                $"第{weakest.Layer + 1}層（φ = {Voice.Number(by.Friction)}°）で決まる。形状係数は α = 1 + 0.2B_{{j}}/L_{{j}}、β = 0.5 − 0.2B_{{j}}/L_{{j}}、鉛直荷重では各 i = 1 である。"]);
            page.Step("q_{c} = i_{c}α · c · N_{c}", $"{Voice.Number(by.OfCohesion)} × {stress[by.Cohesion]} × {Voice.Number(weakest.Factors.Nc)}", stress.Full(weakest.CohesionTerm.Value), source);
            page.Step($"q_{{γ}} = i_{{γ}}β{(code.Formula == BearingFormula.Aij ? "η" : "")} · γ_{{1}} · B_{{j}} · N_{{γ}}",
                $"{Voice.Number(by.OfWeight)} × {say.Weight[weakest.UnitWeight.Value]} × {say.Depth[weakest.SpreadWidth.Value]} × {Voice.Number(weakest.Factors.NGamma)}", stress.Full(weakest.WeightTerm.Value), source);
            page.Step("q_{q} = i_{q} · σ' · N_{q}", $"{Voice.Number(by.OfSurcharge)} × {stress[weakest.Overburden.Value]} × {Voice.Number(weakest.Factors.Nq)}", stress.Full(weakest.SurchargeTerm.Value), source);
            page.Step("q_{u} = (q_{c} + q_{γ} + q_{q} − (σ' − σ'_{0})) · A",
                $"({stress[weakest.CohesionTerm.Value]} + {stress[weakest.WeightTerm.Value]} + {stress[weakest.SurchargeTerm.Value]} − ({stress[weakest.Overburden.Value]} − {stress[code.Layers[0].Overburden.Value]})) × {Voice.Number(weakest.SpreadRatio)}",
                stress.Full(code.Ultimate.Value), say["σ'₀ is σ' at the base", "σ'₀ は基礎底面の σ'"]);
        }

        if (bearing[BearingMethod.Sounding] is SoundingCapacity sounding)
        {
            page.Step("q_{a} = (30 + 0.6 · N_{sw}) kPa", $"(30 + 0.6 × {Voice.Number(sounding.MeanNsw, "0.##")}) kPa", stress.Full(stress.Floored(sounding.LongTerm.Value)), say.Of(BearingFormula.Notification1113));
        }

        if (bearing[BearingMethod.PlateTest] is PlateCapacity plate)
        {
            page.Step("q_{a} = q_{t} + N'γ_{2}D_{f}/3", $"{stress[plate.Tested.Value]} + {stress[plate.EmbedmentTerm.Value]}", stress.Full(stress.Floored(plate.LongTerm.Value)), say.Of(BearingFormula.Notification1113));
        }

        var found = Enum.GetValues<BearingMethod>().Where(method => bearing[method] is not null).ToList();
        page.Table(
            [say["<Method", "<計算法"], say["Ultimate|", "極限支持力度|"] + stress.Name, say["Long term|", "長期|"] + stress.Name, say["Short term|", "短期|"] + stress.Name],
            found.Select(Cell[] (method) =>
            [
                say.Of(method) + Used(say, method == designCase.Options.BearingMethod), stress[method is BearingMethod.Sounding or BearingMethod.PlateTest ? null : bearing[method]!.Ultimate.Value],
                stress[stress.Floored(bearing[method]!.LongTerm.Value)], stress[stress.Floored(bearing[method]!.ShortTerm.Value)],
            ]));
        if (found.Count == 0)
        {
            page.Paragraph(say["It could not be found: see the warnings.", "求められない。注意事項を参照のこと。"]);
        }
    }

    private static string Used(Voice say, bool isUsed) => isUsed ? say[" (used)", "（採用）"] : "";

    private static void Methods(Page page, DesignCase designCase, FootingResult footing)
    {
        var (say, settlement) = (page.Say, page.Say.Settlement);
        if (footing.Input.Pressure is null)
        {
            return;
        }

        page.Part(say["The methods side by side", "計算法の比較"]);
        page.Table(
            [say["<Method", "<計算法"], say["Immediate|", "即時沈下|"] + settlement.Name, say["Against exact", "厳密解との差"], say["Consolidation|", "圧密沈下|"] + settlement.Name, say["Against exact", "厳密解との差"]],
            Enum.GetValues<SettlementMethod>().Select(Cell[] (method) =>
            [
                say.Of(method) + Used(say, method == designCase.Method),
                settlement[footing.Immediate[method]?.Total.Value], method == SettlementMethod.Exact ? "" : Voice.Percent(footing.ImmediateError(method), "+0;-0;0"),
                settlement[footing.Consolidation[method]?.Total.Value], method == SettlementMethod.Exact ? "" : Voice.Percent(footing.ConsolidationError(method), "+0;-0;0"),
            ]));
        if (footing.Rigid is { } rigid)
        {
            page.Paragraph(say["As a rigid footing: immediate settlement ", "剛体基礎としての即時沈下量 "] + settlement.Full(rigid.Settlement.Value) + say[", tilt along x and y ", "、x・y 方向の傾斜角 "] + $"{Voice.Slope(rigid.TiltX)}, {Voice.Slope(rigid.TiltY)}");
        }
    }

    private static void Allowable(Page page, DesignCase designCase, FootingResult footing)
    {
        if (footing.Allowable is not { } allowable)
        {
            return;
        }

        var (say, stress, isLong) = (page.Say, page.Say.Stress, designCase.Options.Term == LoadTerm.LongTerm);
        string Allowed(Pressure? pressure) => stress[stress.Floored(pressure?.Value ?? double.PositiveInfinity)];
        string Limit(Length limit) => say.Settlement.Full(1000 * limit.Value);

        page.Part($"{say["Allowable stress", "許容応力度"]} ({say.Of(designCase.Options.Term)})");
        page.Lead(say[
            $"q_{{i}} is the pressure at which immediate settlement reaches {Limit(footing.Limits.Immediate)}{(isLong ? $", and q_{{s}} that at which consolidation reaches {Limit(footing.Limits.Consolidation)}" : "")} ({say.Of(designCase.Method)}). ∞ means that the ground fails first.",
            $"q_{{i}} は即時沈下が {Limit(footing.Limits.Immediate)} に達する接地圧{(isLong ? $"、q_{{s}} は圧密沈下が {Limit(footing.Limits.Consolidation)} に達する接地圧" : "")}である（{say.Of(designCase.Method)}）。∞ は先に地盤が破壊することを表す。"]);
        var isTest = allowable.Bearing is SoundingCapacity or PlateCapacity;
        page.Step(isTest ? "q_{b}" : isLong ? "q_{b} = q_{u} / 3" : "q_{b} = 2q_{u} / 3", isTest ? null : $"{(isLong ? "" : "2 × ")}{stress[allowable.Bearing.Ultimate.Value]} / 3", $"{Allowed(allowable.BearingStress)} {stress.Name}", say.Of(designCase.Options.BearingMethod));
        var (ceiling, byRule) = designCase.Options.UseThinLayerRule && allowable.ThinLayerRuleApplies ? (allowable.Bearing.Ultimate, true) : (allowable.BearingStress, false);
        page.Step($"q_{{a}} = min({(byRule ? "q_{u}" : "q_{b}")}, q_{{i}}{(isLong ? ", q_{s}" : "")})", $"min({Allowed(ceiling)}, {Allowed(allowable.ImmediateStress)}{(isLong ? $", {Allowed(allowable.ConsolidationStress)}" : "")})",
            $"{Allowed(allowable.Stress)} {stress.Name}", byRule ? say["section 5, thin-layer rule", "第5章（薄層の規定）"] : say["section 5", "論文第5章"]);
    }

    private static void Time(Page page, DesignCase designCase, ConsolidationCourse? course)
    {
        var say = page.Say;
        page.Table([say["Days", "経過日数"], say["Primary|", "一次圧密|"] + say.Settlement.Name, say["Secondary|", "二次圧密|"] + say.Settlement.Name],
            (course?.Primary ?? []).Select(Cell[] (primary, i) => [Voice.Number(designCase.Times[i].Value), say.Settlement[primary.Value], say.Settlement[course!.Secondary[i].Value]]));
        page.Table([say["Degree of consolidation", "圧密度"], say["Days", "所要日数"]],
            (course?.TimesToDegrees ?? []).Select(Cell[] (time, i) => [Voice.Percent(designCase.Degrees[i], "0.#"), Voice.Number(time?.Value, "0.0")]));
    }

    private static void Uncertain(Page page, DesignCase designCase, FootingResult footing)
    {
        if ((footing.Simulation, designCase.Uncertainty) is not ({ } found, { } uncertainty))
        {
            return;
        }

        var say = page.Say;
        Cell[]? Row<T>(string name, Unit unit, Outcome<T>? outcome, double? chance)
            where T : struct, IQuantity =>
            outcome is null ? null : [$"{name}, {unit.Name}", .. ((double[])[5, 50, 95]).Select(percent => (Cell)unit[(double)outcome.Quantile(percent / 100.0).Value]), Voice.Percent(chance, "0.0#")];

        page.Part(say["Uncertain ground", "地盤定数のばらつき"]);
        page.Lead(say[Invariant($"Monte Carlo simulation with {uncertainty.Samples:N0} samples and the seed {uncertainty.Seed}."), Invariant($"モンテカルロ法（試行 {uncertainty.Samples:N0} 回、乱数の種 {uncertainty.Seed}）による。")]);
        page.Table(
            [say["Layer", "層"], say["<Value", "<定数"], say["<Distribution", "<分布"], say["Coefficient of variation", "変動係数"], say["Share of the variance|of total settlement", "総沈下量の分散|への寄与率"]],
            uncertainty.Scatters.Zip(found.Total.Shares, Cell[] (scatter, share) => [$"{scatter.Layer + 1}", say.Of(scatter.Parameter), say.Of(scatter.Distribution), Voice.Percent(scatter.Variation, "0.#"), Voice.Percent(share, "0")]));
        page.Table(["<", "5%", "50%", "95%", say["Chance of failing", "限界超過確率"]], new[]
        {
            Row(say.Of(Criterion.Immediate), say.Settlement, found.Immediate, found.ChanceOverImmediateLimit),
            Row(say.Of(Criterion.Consolidation), say.Settlement, found.Consolidation, found.ChanceOverConsolidationLimit),
            Row(say["allowable stress", "許容応力度"], say.Stress, found.Allowable, found.ChanceOverAllowable),
        }.OfType<Cell[]>());
    }
}
