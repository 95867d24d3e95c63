namespace Ground.Functional.Reports;

/// <summary>The inputs that only finite elements use: soil models and rafts.</summary>
internal static class ModelInputs
{
    public static void Soils(Page page, SoilProfile ground)
    {
        var (say, layers) = (page.Say, ground.Layers.Index().ToList());
        static Cell N(double? value) => Voice.Number(value, "0.#####");

        if (layers.Exists(layer => layer.Item.Model is not null))
        {
            page.Part(say["Soil models", "構成モデル"]);
        }

        page.Table(
            [say["Layer", "層"], "E_{100}|" + say.Modulus.Name, "m", "ν", "q_{0}|" + say.Stress.Name, "s", "σ_{k}|" + say.Stress.Name, "r|" + say.Stress.Name, "k", "a", "b", "c", "K_{0}"],
            layers.Select(layer => layer.Item.Model is not HyperbolicSoil soil ? null : (Cell[])
            [
                $"{layer.Index + 1}", say.Modulus[soil.Modulus.Value], N(soil.ModulusExponent), N(soil.Poisson), say.Stress[soil.UnconfinedStrength.Value], N(soil.StrengthSlope),
                say.Stress[soil.Knee?.Value], say.Stress[soil.KneeRise.Value], N(soil.KneeExponent), N(soil.A), N(soil.B), N(soil.C), N(layer.Item.K0 ?? 1),
            ]).OfType<Cell[]>());
        page.Table(
            [say["Layer", "層"], "λ", "e_{0}", "Λ", "M", "D", "ν", "K_{0}", "K_{i}", "σ'_{v0}|" + say.Stress.Name, "σ'_{vi}|" + say.Stress.Name, "OCR", "α", "α/t_{c}|/d"],
            layers.Select(layer => layer.Item.Model is SekiguchiOhtaClay clay && ClayParameters.Of(clay) is var chart ? (Cell[])
            [
                $"{layer.Index + 1}", .. new[] { chart.Lambda, chart.VoidRatio, chart.Irreversibility, chart.M, chart.Dilatancy, chart.Poisson, chart.K0, layer.Item.K0 ?? chart.Ki }.Select(value => (Cell)Voice.Number(value, "0.000")),
                say.Stress[clay.YieldStress?.Value], say.Stress[clay.InitialStress?.Value], Voice.Number(chart.Ocr, "0.00"), N(clay.IsViscous ? chart.Alpha : null), Voice.Number(chart.InitialStrainRate?.PerDay, "0.0#E+0"),
            ] : null).OfType<Cell[]>());
    }

    public static void Rafts(Page page, FemSettings fem)
    {
        var say = page.Say;
        if (fem.Rafts.Count > 0)
        {
            page.Part(say["Rafts", "基礎スラブと地盤改良"]);
        }

        page.Table([say["<Under", "<位置"], say["<Part", "<部位"], say["Thickness|", "厚さ|"] + say.Depth.Name, "E|" + say.Modulus.Name, "ν"], fem.Rafts.SelectMany(raft => new (string Name, Slab? Slab)[]
        {
            (say["slab", "スラブ"], raft.Slab), (say["crushed stone", "砕石層"], raft.Stone), (say["improved slab", "版状改良体"], fem.IsImproved ? raft.ImprovedSlab : null),
            (say[$"improved walls, {say.Depth.Full(raft.ImprovedGrid?.Width.Value)} wide, about {say.Depth.Full(raft.ImprovedGrid?.Spacing.Value)} apart",
                $"井桁状改良体（幅 {say.Depth.Full(raft.ImprovedGrid?.Width.Value)}、間隔 約 {say.Depth.Full(raft.ImprovedGrid?.Spacing.Value)}）"], fem.IsImproved ? raft.ImprovedGrid?.Walls : null),
        }
        .Where(part => part.Slab is not null).Select(Cell[] (part) => [raft.Under, part.Name, say.Depth[part.Slab!.Thickness.Value], say.Modulus[part.Slab.Modulus.Value], Voice.Number(part.Slab.Poisson)])));
        if (!fem.IsImproved)
        {
            page.Paragraph(say["The improvement is left out.", "地盤改良は考慮しない。"]);
        }
    }

    public static void Sources(Page page, string method)
    {
        page.Chapter(page.Say["Method and sources", "解析方法と出典"]);
        page.Paragraph(method);
        page.Paragraph(page.Say[
            "The elements are quadratic, and strains are small. The hyperbolic soil is that of Ogata, Kurachi and Koseki, “地盤変形特性の応力・ひずみレベル依存性を考慮した水平方向地盤反力係数の載荷幅依存性”. The Sekiguchi–Ohta clay and its parameters follow Huang, Yamamoto and Takeuchi, “Raft Foundation with Shallow Soil Improvement and Its Settlement Analysis”.",
            "二次要素による微小変形解析である。双曲線モデルは緒方・倉知・古関「地盤変形特性の応力・ひずみレベル依存性を考慮した水平方向地盤反力係数の載荷幅依存性」、関口・太田モデルとそのパラメータは黄・山本・竹内「浅層改良を併用したベタ基礎の沈下解析」による。"]);
    }
}
