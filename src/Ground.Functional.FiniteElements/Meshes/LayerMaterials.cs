namespace Ground.Functional.FiniteElements;

/// <summary>A profile's layers as constitutive laws, down to a depth. Depths are in metres, and stresses in kPa.</summary>
internal sealed class LayerMaterials
{
    /// <summary>A layer that starts within rounding error of the depth lies below it.</summary>
    private const double JustAbove = 1 - 1e-9;

    private static readonly Phrase Purpose = Phrases.Result.FiniteElementModel;

    /// <summary>Null for a layer with a soil model, whose law varies with depth.</summary>
    private readonly Law?[] elasticLaws;

    private readonly Overburden? overburden;

    /// <summary>Only a soil model needs the overburden, unless the caller does.</summary>
    /// <exception cref="NoResultException">A layer lacks a value.</exception>
    public LayerMaterials(SoilProfile ground, double depth, bool needsOverburden = false)
    {
        Column = new(ground, 0);
        Depth = depth;
        Count = Math.Min(Column.Count, Column.LayerAt(depth * JustAbove) + 1);

        var missing = new MissingInputs(Column);
        elasticLaws = new Law?[Count];
        for (var layer = 0; layer < Count; layer++)
        {
            if (Column[layer].Model is null)
            {
                var modulus = missing.Require(Column.Values[layer].Modulus, layer, Phrases.Property.Modulus);
                var poisson = missing.Require(Column.Values[layer].Poisson, layer, Phrases.Property.Poisson);
                elasticLaws[layer] = new ElasticLaw(modulus, poisson);
            }
        }

        var deepest = Layers.LastOrDefault(layer => needsOverburden || StartsFromOverburden(Column[layer]), -1);
        if (deepest >= 0)
        {
            overburden = new(Column, BottomOf(deepest), Purpose, missing);
        }

        missing.ThrowIfAny(Purpose);
    }

    public SoilColumn Column { get; }

    public double Depth { get; }

    /// <summary>How many layers lie above the depth.</summary>
    public int Count { get; }

    /// <summary>The indexes of those layers.</summary>
    public IEnumerable<int> Layers => Enumerable.Range(0, Count);

    /// <summary>Whether a layer has a soil model whose initial stress is the weight of the ground above.</summary>
    public static bool StartsFromOverburden(Layer layer) => layer.Model is not (null or SekiguchiOhtaClay { InitialStress: not null });

    /// <summary>The <see cref="Cell.Region"/> of a layer's cells.</summary>
    public static int RegionOf(int layer) => layer + 1;

    public int LayerAt(double depth) => Math.Min(Count - 1, Column.LayerAt(depth));

    /// <summary>The depth of a layer's bottom within the model.</summary>
    public double BottomOf(int layer) => Math.Min(Depth, Column.Bottom(layer));

    public List<int> LayersWhere(Func<Layer, bool> applies) => [.. Layers.Where(layer => applies(Column[layer]))];

    public Law LawAt(int layer, double depth)
    {
        if (elasticLaws[layer] is { } elastic)
        {
            return elastic;
        }

        var soil = Column[layer];
        var vertical = StartsFromOverburden(soil) ? VerticalStress(depth) : 0;
        return soil.Model!.LawAt(vertical, soil.K0);
    }

    /// <summary>The horizontal effective stress before loading. An elastic layer with no K0 is taken as hydrostatic.</summary>
    public double HorizontalStress(int layer, double depth) =>
        elasticLaws[layer] is null ? LawAt(layer, depth).Start.Stress[Mesh.X] : (Column[layer].K0 ?? 1) * VerticalStress(depth);

    private double VerticalStress(double depth) => overburden!.At(Math.Max(0, depth));
}
