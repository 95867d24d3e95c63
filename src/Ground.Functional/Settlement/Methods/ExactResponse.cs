namespace Ground.Functional;

/// <summary>The exact solution for layered elastic ground, under a footing's centre.</summary>
internal sealed class ExactResponse(SoilColumn column, Footing footing, Func<SoilColumn, ExactSolution> prepare)
    : ElasticResponse(column, footing)
{
    private VerticalLine? centreLine;

    /// <summary>The line through the footing's centre, with a pressure of 1 kPa on the footing.</summary>
    private VerticalLine CentreLine => centreLine ??= LoadCentreLine();

    public override void Update() => centreLine = null;

    public override double UnitTotal()
    {
        // The solution would miss the same values, but its message would not name immediate settlement.
        ReadModuli();
        RequireBoundedSettlement();
        return CentreLine.Displacement(Column.BaseDepth);
    }

    public override ImmediateSettlement UnitSettlement()
    {
        var total = UnitTotal();
        return new()
        {
            Method = SettlementMethod.Exact,
            Total = Metric.SettlementOf(total),
            Layers = new(LayerCompressions(total)),
            Warnings = Warnings(),
        };
    }

    public override void Stress(int layer, ReadOnlySpan<double> depths, Span<double> destination) =>
        CentreLine.Stress(depths, destination);

    public override double Scale(int layer, double depth) => CentreLine.Scale(depth);

    /// <summary>Each layer shortens by the displacement of its top less that of its bottom.</summary>
    private LayerCompression[] LayerCompressions(double baseDisplacement)
    {
        var moduli = ReadModuli();
        var layers = new LayerCompression[moduli.Length];
        var topDisplacement = baseDisplacement;
        for (var i = 0; i < layers.Length; i++)
        {
            var layer = Column.BearingLayer + i;
            var isLast = layer == Column.Count - 1;
            var bottomDisplacement = isLast ? 0 : CentreLine.Displacement(Column.Bottom(layer));
            var compression = topDisplacement - bottomDisplacement;
            layers[i] = new()
            {
                Layer = layer,
                Thickness = FiniteThickness(Column.Thickness(layer)),
                Influence = compression * moduli[i] / Footing.Outline.ShortSide,
                Settlement = Metric.SettlementOf(compression),
            };
            topDisplacement = bottomDisplacement;
        }

        return layers;
    }

    private ValueList<DesignWarning> Warnings()
    {
        var outline = Footing.Outline;
        if (Footing.Shape == FootingShape.Polygon && !PolygonGeometry.Contains([.. outline.Corners], outline.Centroid))
        {
            return [new(WarningCodes.CentreOutside, Phrases.ElasticSettlement.CentroidOutside)];
        }

        return [];
    }

    /// <summary>The modulus of each layer below the base, in kPa.</summary>
    /// <exception cref="NoResultException">One of those layers lacks an elastic constant.</exception>
    private double[] ReadModuli()
    {
        var count = Column.Count - Column.BearingLayer;
        var moduli = new double[count];
        Column.ReadElasticConstants(moduli, poisson: new double[count], Phrases.Result.ImmediateSettlement);
        return moduli;
    }

    private VerticalLine LoadCentreLine()
    {
        var line = new VerticalLine(Footing.Centre.X, Footing.Centre.Y);
        line.Add(prepare(Column), [(Footing, 1)]);
        return line;
    }
}
