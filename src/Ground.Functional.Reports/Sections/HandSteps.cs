namespace Ground.Functional.Reports;

/// <summary>Settlement by equivalent thickness, set out so that it can be repeated on a calculator.</summary>
internal static class HandSteps
{
    public static void Immediate(Page page, Explanation footing)
    {
        var (say, shape) = (page.Say, footing.Footing.Shape);
        page.Part(say["Immediate settlement by hand: equivalent thickness", "即時沈下の手計算（等価層厚法）"]);
        if (footing.HandLayers() is not [var first, ..] layers)
        {
            page.Paragraph(say["The method gives no result here: see the warnings.", "この条件では求められない。注意事項を参照のこと。"]);
            return;
        }

        var (last, width, q) = (layers[^1], footing.Footing.Outline.ShortSide, footing.Pressure!.Value.Value);
        var (m, nu) = (Voice.Number(footing.Footing.Outline.LongSide / width), Voice.Number(last.Poisson));
        var given = $"q = {say.Stress.Full(q)}, B = {say.Depth.Full(width)}{(shape == FootingShape.Rectangle ? $", m = L/B = {m}" : "")}, E_{{N}} = {say.Modulus.Full(last.Modulus)}, ν_{{N}} = {nu}";
        page.Lead(say[
            $"Each layer below the base becomes a thickness H_{{e}} of the last layer, N. z is the sum of H_{{e}} down to its bottom, and n = 2z/B. Here {given}. The first layer is worked in full.",
            $"基礎底面下の各層を、最下層 N の等価層厚 H_{{e}} に換算する。z は各層下端までの H_{{e}} の和、n = 2z/B である。{given}。最初の層について代入を示す。"]);
        if (first.Part.Thickness is { } thickness)
        {
            page.Step("H_{e} = H · [E(1 − ν_{N}^{2}) / (E_{N}(1 − ν^{2}))]^{1/3}",
                $"{say.Depth[thickness.Value]} × [{say.Modulus[first.Modulus]} × (1 − {nu}^{{2}}) / ({say.Modulus[last.Modulus]} × (1 − {Voice.Number(first.Poisson)}^{{2}}))]^{{1/3}}", say.Depth.Full(first.Bottom), Equation(say, "16"));
        }

        var n = Voice.Number(2 * first.Bottom / width);
        page.Step(shape switch
        {
            FootingShape.Rectangle => "K(n) = (2(1 − ν_{N}^{2})/π) · [ln((r + m)/s) + m·ln((r + 1)/√(m^{2} + n^{2})) − ((1 − 2ν_{N})/(2(1 − ν_{N}))) · n·arctan(m/(nr))],|r = √(1 + m^{2} + n^{2}), s = √(1 + n^{2})",
            FootingShape.Circle => "K(n) = (1 − ν_{N}^{2}) · (s − n) · [1 + n/(2(1 − ν_{N})s)], s = √(1 + n^{2})",
            _ => "I(n) = (2(1 − ν_{N}^{2})/π) · [ln√(1 + n^{2}) + ((1 − 2ν_{N})/(2(1 − ν_{N}))) · n·arctan(1/n)]",
        }, null, null, shape == FootingShape.Strip ? say["eq. 8 for m → ∞", "式(8), m → ∞"] : Equation(say, shape == FootingShape.Circle ? "10" : "8"));
        page.Step(shape == FootingShape.Strip ? $"I({n})" : "I(n) = K(0) − K(n)",
            footing.AtBase() is { } whole ? $"K(0) − K({n}) = {Voice.Number(whole, "0.0000")} − {Voice.Number(whole - first.InfluenceAtBottom, "0.0000")}" : null, Voice.Number(first.InfluenceAtBottom, "0.0000"), Equation(say, "14"));
        page.Step("S = B · q · ΔI / E", $"{say.Depth[width]} × {say.Stress[q]} × {Voice.Number(first.Part.Influence, "0.0000")} / {say.Modulus[first.Modulus]} × {say.SettlementPerDepth}",
            say.Settlement.Full(first.Part.Settlement.Value), Equation(say, "20, 21"));
        page.Table(
            [say["Layer", "層"], "H|" + say.Depth.Name, "E|" + say.Modulus.Name, "ν", "H_{e}|" + say.Depth.Name, "z|" + say.Depth.Name, "n", "I(n)", "ΔI", "S|" + say.Settlement.Name],
            layers.Select(Cell[] (each) =>
            [
                $"{each.Part.Layer + 1}", say.Depth[each.Part.Thickness?.Value ?? double.PositiveInfinity], say.Modulus[each.Modulus], Voice.Number(each.Poisson), say.Depth[each.Part.EquivalentThickness?.Value ?? double.PositiveInfinity],
                say.Depth[each.Bottom], Voice.Number(2 * each.Bottom / width, "0.0000"), Voice.Number(each.InfluenceAtBottom, "0.0000"), Voice.Number(each.Part.Influence, "0.0000"), Fine(say)[each.Part.Settlement.Value],
            ]).Append([.. Enumerable.Repeat<Cell>("", 8), "Σ", new(Fine(say)[footing.HandImmediate!.Total.Value], "sum")]));
    }

    public static void Consolidation(Page page, DesignCase designCase, Explanation footing)
    {
        if (footing.HandSublayers() is not [_, ..] parts)
        {
            return;
        }

        var (say, stress) = (page.Say, page.Say.Stress);
        page.Part(say["Consolidation by hand: equivalent thickness", "圧密沈下の手計算（等価層厚法）"]);
        page.Lead(say[
            "Each clay is cut into parts of height h, taken at their middles, where n is that of the equivalent depth. The first part on each branch of the compression curve is worked in full.",
            "各粘性土層を厚さ h に分割し、その中央で評価する。n は等価深さに対する値である。圧縮曲線の各区間について、最初の分割層の代入を示す。"]);
        page.Step(footing.Footing.Shape switch
        {
            FootingShape.Rectangle => "Δσ/q = (2/π) · [mn(1 + m^{2} + 2n^{2}) / (r·s^{2}(m^{2} + n^{2})) + arctan(m/(nr))]",
            FootingShape.Circle => "Δσ/q = 1 − (n/s)^{3}",
            _ => "Δσ/q = (2/π) · [n/(1 + n^{2}) + arctan(1/n)]",
        }, null, null, Equation(say, footing.Footing.Shape == FootingShape.Circle ? "23" : "22"));
        foreach (var part in parts.Select(each => each.Part).Where(part => part.Bottom is not null).DistinctBy(part => part.State))
        {
            var layer = designCase.Ground.Layers[part.Layer];
            var (h, from, yield, added) = (say.Depth[part.Bottom?.Value - part.Top.Value], stress[part.Overburden?.Value], stress[part.YieldStress?.Value], stress[part.StressIncrease.Value]);
            var (cc, cs, solids) = (Voice.Number(layer.CompressionIndex), Voice.Number(layer.SwellingIndex), $"{h} / (1 + {Voice.Number(layer.VoidRatio)})");
            var (formula, numbers) = part.State switch
            {
                ClayState.Linear => ("mv · Δσ · h", $"{say.Compressibility[layer.VolumeCompressibility?.Value]} × {added} × {h}"),
                ClayState.Overconsolidated => ("h/(1 + e_{0}) · Cs·log((σ' + Δσ)/σ')", $"{solids} × {cs} × log(({from} + {added}) / {from})"),
                ClayState.Yielding => ("h/(1 + e_{0}) · [Cs·log(σc/σ') + Cc·log((σ' + Δσ)/σc)]", $"{solids} × [{cs} × log({yield} / {from}) + {cc} × log(({from} + {added}) / {yield})]"),
                _ => ("h/(1 + e_{0}) · Cc·log((σ' + Δσ)/σc)", $"{solids} × {cc} × log(({from} + {added}) / {yield})"),
            };
            page.Step($"S = {formula}", $"{numbers} × {say.SettlementPerDepth}", say.Settlement.Full(part.Settlement.Value),
                say[$"layer {part.Layer + 1}", $"第{part.Layer + 1}層"] + (part.State == ClayState.Linear ? "" : $", {Equation(say, "24")}"));
        }

        page.Table(
            [say["Layer", "層"], say["Top|", "上端|"] + say.Depth.Name, "h|" + say.Depth.Name, "n", "Δσ/q", "Δσ|" + stress.Name, "σ'|" + stress.Name, say["σc|", "圧密降伏応力 σc|"] + stress.Name, "S|" + say.Settlement.Name],
            parts.Select(Cell[] (each) => each.Part.Bottom is null
                ? [$"{each.Part.Layer + 1}", say.Depth[each.Part.Top.Value], "∞", "–", "–", "–", "–", "–", Fine(say)[each.Part.Settlement.Value]]
                :
                [
                    $"{each.Part.Layer + 1}", say.Depth[each.Part.Top.Value], say.Depth[each.Part.Bottom?.Value - each.Part.Top.Value], Voice.Number(each.N, "0.0000"), Voice.Number(each.Influence, "0.0000"),
                    stress[each.Part.StressIncrease.Value], stress[each.Part.Overburden?.Value], stress[each.Part.YieldStress?.Value], Fine(say)[each.Part.Settlement.Value],
                ]).Append([.. Enumerable.Repeat<Cell>("", 7), "Σ", new(Fine(say)[footing.HandConsolidation!.Total.Value], "sum")]));
        page.Paragraph(
            (designCase.Options.Sublayers is null ? say["The design integrates through each layer instead, so its value differs from this sum. ", "設計値は層内を積分して求めるため、この合計とは一致しない。"] : "")
            + (parts[^1].Part.Bottom is null ? say["The endless layer is integrated here too. ", "半無限層はここでも積分による。"] : "")
            + (parts.Exists(each => designCase.Ground.Layers[each.Part.Layer].Improvement is not null) ? say["In improved ground Δσ is the soil's share, Es/E.", "改良層の Δσ は未改良土の分担分（Es/E 倍）である。"] : ""), "note");
    }

    /// <summary>Parts of a sum carry one more digit.</summary>
    private static Unit Fine(Voice say) => say.Settlement with { Format = say.Settlement.Format + "0" };

    private static string Equation(Voice say, string number) => say[$"eq. {number}", $"式({number})"];
}
