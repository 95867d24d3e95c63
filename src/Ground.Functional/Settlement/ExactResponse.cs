namespace Ground.Functional;

/// <summary>The exact layered solution under a footing's centre.</summary>
internal sealed class ExactResponse(SoilColumn column, Footing footing, Func<SoilColumn, ExactSolution> prepare) : ElasticResponse(column, footing)
{
    private VerticalLine? line;

    private VerticalLine Line => line ??= UnderCentre();

    public override void Update() => line = null;

    public override double UnitTotal()
    {
        _ = Moduli();
        RequireBounded();
        return Line.Displacement(Column.BaseDepth);
    }

    public override ImmediateSettlement UnitSettlement()
    {
        var (total, modulus) = (UnitTotal(), Moduli());
        var layers = new LayerCompression[modulus.Length];
        var above = total;
        for (var i = 0; i < layers.Length; i++)
        {
            var layer = Column.BearingLayer + i;
            var below = layer == Column.Count - 1 ? 0 : Line.Displacement(Column.Bottom(layer));
            layers[i] = new()
            {
                Layer = layer,
                Thickness = double.IsFinite(Column.Thickness(layer)) ? Length.FromMeters(Column.Thickness(layer)) : null,
                Influence = (above - below) * modulus[i] / Footing.Outline.ShortSide,
                Settlement = Length.FromMillimeters(1000 * (above - below)),
            };
            above = below;
        }

        return new() { Method = SettlementMethod.Exact, Total = Length.FromMillimeters(1000 * total), Layers = new(layers), Warnings = Warnings() };
    }

    public override void Stress(int layer, ReadOnlySpan<double> depths, Span<double> destination) => Line.Stress(depths, destination);

    public override double Scale(int layer, double depth) => Line.Scale(depth);

    private ValueList<DesignWarning> Warnings() => Footing.Shape == FootingShape.Polygon && !PolygonGeometry.Contains([.. Footing.Outline.Corners], Footing.Outline.Centroid)
        ? [new(WarningCodes.CentreOutside, "The polygon's centroid lies outside it, so the footing settles more than its centre does, and its allowable stress may be too high. Ask for points on the footing.")]
        : [];

    private double[] Moduli()
    {
        var modulus = new double[Column.Count - Column.BearingLayer];
        Column.ReadElasticConstants(modulus, new double[modulus.Length], Phrases.Result.ImmediateSettlement);
        return modulus;
    }

    private VerticalLine UnderCentre()
    {
        var centre = new VerticalLine(Footing.Centre.X, Footing.Centre.Y);
        centre.Add(prepare(Column), [(Footing, 1)]);
        return centre;
    }
}
