namespace Ground.Functional.Reports;

/// <summary>The ground and the loads, with where each value came from.</summary>
internal static class Inputs
{
    private static readonly Unit Plain = new("", 1, "0.####");

    public static void Ground(Page page, DesignCase designCase, Explanation? first)
    {
        var (say, ground) = (page.Say, designCase.Ground);
        page.Chapter(say["Inputs", "計算条件"], onNewPage: true);
        page.Part(say["Ground", "地盤"]);
        page.Lead((ground.WaterTable is { } water ? say[$"The water table is {say.Depth.Full(water.Value)} deep. ", $"地下水位は地表面下 {say.Depth.Full(water.Value)}。"] : say["The ground is dry. ", "地下水はないものとする。"])
            + (ground.RigidBaseDepth is { } rigid
                ? say[$"A rigid base lies at {say.Depth.Full(rigid.Value)}{(ground.Drainage == Drainage.Both ? ", and drains" : "")}. ", $"深さ {say.Depth.Full(rigid.Value)} に剛な基盤（{(ground.Drainage == Drainage.Both ? "排水" : "非排水")}）がある。"]
                : say["The last layer has no end. ", "最下層は半無限とする。"])
            + say["Values are marked M if measured and E if estimated; the others were given.", "M は測定値、E は推定値、無印は指定値を表す。"]);

        (string Field, string Symbol, Unit Unit, Func<Layer, double?> Get)[] strength =
        [
            ("unitWeight", "γ", say.Weight, layer => layer.UnitWeight?.Value), ("modulus", "E", say.Modulus, layer => layer.Modulus?.Value), ("poisson", "ν", Plain, layer => layer.Poisson),
            ("friction", "φ", new("°", 1, "0.#"), layer => layer.Friction?.Value), ("cohesion", "c", say.Stress, layer => layer.Cohesion?.Value),
        ], clay =
        [
            ("compressionIndex", "Cc", Plain, layer => layer.CompressionIndex), ("swellingIndex", "Cs", Plain, layer => layer.SwellingIndex), ("voidRatio", "e₀", Plain, layer => layer.VoidRatio),
            ("ocr", "OCR", Plain, layer => layer.Ocr), ("yieldStress", "σc", say.Stress, layer => layer.YieldStress?.Value),
            ("volumeCompressibility", "mv", say.Compressibility, layer => layer.VolumeCompressibility?.Value), ("cv", "cv", say.Diffusivity, layer => layer.Cv?.SquareMetersPerDay),
            ("secondaryCompressionIndex", "Cα", Plain, layer => layer.SecondaryCompressionIndex), ("permeability", "k", say.Permeability, layer => layer.Permeability?.MetersPerDay),
        ];
        var origins = designCase.Origins.DistinctBy(origin => (origin.Layer, origin.Field)).ToDictionary(origin => (origin.Layer, origin.Field));
        Cell Value(int layer, (string Field, string, Unit Unit, Func<Layer, double?> Get) column) =>
            new(column.Unit[column.Get(ground.Layers[layer])], Mark: origins.GetValueOrDefault((layer, column.Field))?.IsEstimate switch { true => "E", false => "M", null => null });

        var column = new SoilColumn(ground, 0);
        page.Table(
            ["", say["<Layer", "<層"], say["Soil", "土質"], say["Top|", "上端|"] + say.Depth.Name, "H|" + say.Depth.Name, .. strength.Select(each => $"{each.Symbol}|{each.Unit.Name}")],
            ground.Layers.Select(Cell[] (layer, i) => [$"{i + 1}", new(layer.Name, Below: Remarks(say, layer)), say.Of(layer.ImpliedSoil), say.Depth[column.Top(i)], say.Depth[column.Thickness(i)], .. strength.Select(each => Value(i, each))]));
        var used = Array.FindAll(clay, each => ground.Layers.Any(layer => each.Get(layer) is not null));
        page.Table(
            [say["<Consolidation", "<圧密定数"], .. used.Select(each => $"{each.Symbol}|{each.Unit.Name}")],
            ground.Layers.Index().Where(layer => used.Any(each => each.Get(layer.Item) is not null)).Select(Cell[] (layer) => [say[$"Layer {layer.Index + 1}", $"第{layer.Index + 1}層"], .. used.Select(each => Value(layer.Index, each))]));
        page.Figure(first is null && ground.Layers.Count == 1 ? null : Charts.Of(Figure.SoilColumn, say, designCase, first));

        var symbols = strength.Concat(clay).ToDictionary(each => each.Field, each => each.Symbol);
        symbols["waterTable"] = say["water table", "地下水位"];
        if (origins.Count > 0)
        {
            page.Part(say["Where the values came from", "地盤定数の根拠"]);
            page.Table([say["Layers", "層"], say["Values", "定数"], say["Origin", "区分"], say["<Source", "<根拠"]], origins.Values.GroupBy(origin => (origin.IsEstimate, origin.Source)).Select(Cell[] (same) =>
            [
                new(string.Join(", ", same.Select(origin => origin.Layer + 1).OfType<int>().Distinct()), "wraps"), new(string.Join(", ", same.Select(origin => symbols.GetValueOrDefault(origin.Field, origin.Field)).Distinct()), "wraps"),
                same.Key.IsEstimate ? say["estimated", "推定"] : say["measured", "測定"], same.Key.Source,
            ]));
        }
    }

    private static string? Remarks(Voice say, Layer layer) => string.Join("; ", new[]
    {
        layer.Improvement is { } better ? $"{say["improved", "地盤改良"]}: a = {Voice.Number(better.Ratio)}, Ep = {say.Modulus.Full(better.Modulus.Value)}{(better.Cohesion is { } c ? $", c = {say.Stress.Full(c.Value)}" : "")}" : null,
        layer.Interface == LayerInterface.Smooth ? say["smooth underside", "下面は滑らか"] : null,
        layer.Model is null ? null : layer.Model is HyperbolicSoil ? say["hyperbolic", "双曲線モデル"] : say["Sekiguchi–Ohta", "関口・太田モデル"],
        layer.IsUnderconsolidated ? say["underconsolidated", "圧密未了"] : null,
        layer.RetardationTime is { } lag ? say[$"retardation time {Voice.Number(lag.Value)} d", $"遅延時間 {Voice.Number(lag.Value)} 日"] : null,
    }.OfType<string>()) is not "" and var text ? text : null;

    public static void Loads(Page page, DesignCase designCase)
    {
        var say = page.Say;
        string? Remark(Footing footing) => footing.Inclination.Value + Math.Abs(footing.EccentricityX.Value) + Math.Abs(footing.EccentricityY.Value) == 0 ? null
            : $"θ = {Voice.Number(footing.Inclination.Value)}°, e = ({say.Depth[footing.EccentricityX.Value]}, {say.Depth[footing.EccentricityY.Value]}) {say.Depth.Name}";
        Cell[] Row(LoadedFooting load, string name) =>
            [name, new(say.Outline(load.Footing), Below: Remark(load.Footing)), say.Depth[load.Footing.X.Value], say.Depth[load.Footing.Y.Value], say.Depth[load.Footing.Depth.Value], say.Stress[load.Pressure?.Value]];
        string[] headings = [say["<Size", "<寸法"], "x|" + say.Depth.Name, "y|" + say.Depth.Name, say["Depth|", "根入れ深さ|"] + say.Depth.Name, say["Pressure|", "接地圧|"] + say.Stress.Name];

        page.Part(say["Loads", "荷重"]);
        page.Table([say["<Footing", "<基礎"], .. headings], designCase.Footings.Select((load, i) => Row(load, designCase.NameOf(i))));
        page.Table([say["<Fill", "<盛土など"], .. headings], designCase.Fills.Select((load, i) => Row(load, load.Footing.Name ?? $"{i + 1}")));
        if (designCase.Surcharge is { } surcharge)
        {
            page.Paragraph(say[$"A surcharge of {say.Stress.Full(surcharge.Value)} covers the whole surface.", $"地表面全体に {say.Stress.Full(surcharge.Value)} の上載荷重が作用する。"]);
        }

        page.Paragraph(designCase.Loading == LoadHistory.AtOnce ? say["The loads act at once.", "荷重は瞬時に載荷する。"]
            : say["The load factor runs straight between these (days, factor): ", "載荷の経過（日, 荷重係数）："] + string.Join(", ", designCase.Loading.Steps.Select(step => $"({Voice.Number(step.Time.Value)}, {Voice.Number(step.Factor)})")));
    }
}
