namespace Ground.Functional.FiniteElements;

/// <summary>A profile's layers as materials, down to a depth.</summary>
internal sealed class Strata
{
    private static readonly Phrase Purpose = Phrases.Result.FiniteElementModel;

    private readonly Law?[] elastic;
    private readonly Overburden? overburden;

    /// <summary>Only a soil model needs the overburden, unless the caller does.</summary>
    /// <exception cref="NoResultException">A layer lacks a value.</exception>
    public Strata(SoilProfile ground, double depth, bool needsWeight = false)
    {
        (Column, Depth) = (new(ground, 0), depth);
        Count = Math.Min(Column.Count, Column.LayerAt(depth * (1 - 1e-9)) + 1);
        var (needs, layers) = (new MissingInputs(Column), Enumerable.Range(0, Count));
        var values = layers.Select(i => Column[i].Model is not null ? ((double, double)?)null : (needs.Require(Column.Values[i].Modulus, i, "modulus"), needs.Require(Column.Values[i].Poisson, i, "poisson"))).ToList();
        var deepest = layers.LastOrDefault(i => needsWeight || Column[i].Model is not (null or SekiguchiOhtaClay { InitialStress: not null }), -1);
        overburden = deepest < 0 ? null : new(Column, Math.Min(depth, Column.Bottom(deepest)), Purpose, needs);
        needs.ThrowIfAny(Purpose);
        elastic = [.. values.Select(each => each is var (modulus, poisson) ? new ElasticLaw(modulus, poisson) : null)];
    }

    public SoilColumn Column { get; }

    public double Depth { get; }

    /// <summary>How many layers lie above the depth.</summary>
    public int Count { get; }

    public int LayerAt(double depth) => Math.Min(Count - 1, Column.LayerAt(depth));

    public Law LawAt(int layer, double depth) => elastic[layer] ?? Column[layer].Model!.LawAt(Column[layer].Model is SekiguchiOhtaClay { InitialStress: not null } ? 0 : Vertical(depth), Column[layer].K0);

    /// <summary>The horizontal effective stress before loading.</summary>
    public double Horizontal(int layer, double depth) => elastic[layer] is null ? LawAt(layer, depth).Start.Stress[0] : (Column[layer].K0 ?? 1) * Vertical(depth);

    /// <summary>What the layers hold that finite elements do not use, and what their models assume.</summary>
    public IEnumerable<DesignWarning> Warnings()
    {
        (Func<Layer, bool> Applies, string Message)[] unused =
        [
            (layer => layer.Model is null && (layer.CompressionIndex is not null || layer.VolumeCompressibility?.Value > 0), "is elastic with its modulus here: its compressionIndex or volumeCompressibility adds no settlement. Give it a sekiguchiOhta block, or a drained modulus and a permeability"),
            (layer => layer.Model is SekiguchiOhtaClay clay && ((layer.Ocr ?? clay.Ocr, layer.YieldStress?.Value ?? clay.YieldStress?.Value, layer.CompressionIndex ?? clay.CompressionIndex, layer.VoidRatio ?? clay.VoidRatio)
                != (clay.Ocr, clay.YieldStress?.Value, clay.CompressionIndex, clay.VoidRatio)), "has an ocr, yieldStress, compressionIndex or voidRatio that differs from its sekiguchiOhta block's. Only the block's is used here"),
            (layer => layer.IsUnderconsolidated, "is underconsolidated, which finite elements do not model: the settlement still to come under its own weight is left out. Use 'ground run' for it"),
            (layer => layer.RetardationTime?.Value > 0, "has a retardationTime, which finite elements do not use. Use 'ground run' for it"),
            (layer => layer is { Model: not null, Improvement: not null }, "has a soil model, so its improvement is not used. Put the improvement under fem.rafts"),
        ];
        var layers = Enumerable.Range(0, Count).ToList();
        return unused.Select(rule => (rule.Message, Found: layers.FindAll(i => rule.Applies(Column[i])))).Where(rule => rule.Found.Count > 0)
            .Select(rule => new DesignWarning(WarningCodes.NotRead, $"The soil of {MissingInputs.OldLabels(Column, rule.Found)} {rule.Message}."))
            .Concat(layers.SelectMany(i => (Column[i].Model is SekiguchiOhtaClay clay ? Doubts(i, clay) : []).Select(warning => warning with { Message = $"In {Column.OldLabel(i)}: {warning.Message}" })));
    }

    private IEnumerable<DesignWarning> Doubts(int layer, SekiguchiOhtaClay clay)
    {
        var foot = (SekiguchiOhtaLaw)LawAt(layer, Math.Min(Depth, Column.Bottom(layer)));
        return ClayParameters.Of(clay).Warnings.Union(foot.Enlargement > 1.01 ? [ClayParameters.Enlarged(foot.Enlargement)] : [])
            .Concat(clay.InitialStress is null && clay.YieldStress?.Value < foot.Start.Stress[2] ? [new(WarningCodes.YieldBelowOverburden, "Where the overburden exceeds the clay's yieldStress, it is taken as normally consolidated.")] : []);
    }

    private double Vertical(double depth) => overburden!.At(Math.Max(0, depth));
}
