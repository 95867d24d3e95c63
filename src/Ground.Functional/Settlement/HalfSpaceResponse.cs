namespace Ground.Functional;

/// <summary>The three methods of Hirai and Kamei's paper, which all map the layers onto a homogeneous half-space.</summary>
internal sealed class HalfSpaceResponse : ElasticResponse
{
    private readonly SettlementMethod method;
    private readonly double width;
    private readonly double m;

    // For each layer below the base: its constants, its equivalent over its real thickness, the difference of I across it,
    // and room to work in; and n = 2z/B at each mapped interface.
    private readonly double[] modulus, poisson, stretch, influence, scratch, n;
    private bool isMapped;

    public HalfSpaceResponse(SoilColumn column, Footing footing, SettlementMethod method)
        : base(column, footing)
    {
        (this.method, width, m) = (method, footing.Outline.ShortSide, footing.Outline.LongSide / footing.Outline.ShortSide);
        var count = column.Count - column.BearingLayer;
        (modulus, poisson, stretch, influence, scratch, n) = (new double[count], new double[count], new double[count], new double[count], new double[count], new double[count + 1]);
    }

    public override void Update() => isMapped = false;

    public override double UnitTotal()
    {
        Column.ReadElasticConstants(modulus, poisson, Phrases.Result.ImmediateSettlement);
        RequireBounded();
        Map();
        if (method == SettlementMethod.Steinbrenner)
        {
            // The guideline formula takes I at both sides of a layer with that layer's own ν.
            scratch.AsSpan().Fill(m);
            CentreLine.I(Footing.Shape, scratch, n.AsSpan(1), poisson, influence);
            CentreLine.I(Footing.Shape, scratch, n.AsSpan(..^1), poisson, scratch);
        }
        else
        {
            scratch.AsSpan().Fill(1);
            CentreLine.IOverLayers(Footing.Shape, m, n.AsSpan(1), poisson[^1], scratch, influence);
            scratch.AsSpan().Clear();
        }

        var total = 0.0;
        for (var i = 0; i < influence.Length; i++)
        {
            influence[i] -= scratch[i];
            total += Compression(i);
        }

        return total;
    }

    public override ImmediateSettlement UnitSettlement()
    {
        var total = UnitTotal();
        var layers = new LayerCompression[influence.Length];
        for (var i = 0; i < layers.Length; i++)
        {
            var thickness = Column.Thickness(Column.BearingLayer + i);
            layers[i] = new()
            {
                Layer = Column.BearingLayer + i,
                Thickness = double.IsFinite(thickness) ? Length.FromMeters(thickness) : null,
                EquivalentThickness = double.IsFinite(thickness) ? Length.FromMeters(thickness * stretch[i]) : null,
                Influence = influence[i],
                Settlement = Length.FromMillimeters(1000 * Compression(i)),
            };
        }

        return new()
        {
            Method = method,
            Total = Length.FromMillimeters(1000 * total),
            EquivalentModulus = method == SettlementMethod.EquivalentModulus ? Pressure.FromKilopascals(SharedModulus()) : null,
            Layers = new(layers),
            Warnings = method == SettlementMethod.Steinbrenner ? [] : Equivalence.SoftOverStiff(Column, modulus),
        };
    }

    public override void Stress(int layer, ReadOnlySpan<double> depths, Span<double> destination)
    {
        Map();
        var (top, start, slope) = (Column.Top(layer), n[layer - Column.BearingLayer], 2 * stretch[layer - Column.BearingLayer] / width);
        for (var i = 0; i < depths.Length; i++)
        {
            destination[i] = start + (slope * Math.Max(0, depths[i] - top));
        }

        CentreLine.Stress(Footing.Shape, m, destination, destination);
    }

    public override double Scale(int layer, double depth)
    {
        Map();
        return ((1 + n[layer - Column.BearingLayer]) * width / 2 / stretch[layer - Column.BearingLayer]) + (depth - Column.Top(layer));
    }

    private double SharedModulus() => Equivalence.Modulus(Column.Top(Column.Count - 1) - Column.BaseDepth, n[^2] * width / 2, modulus[^1]);

    private double Compression(int i) => width * influence[i] / (method == SettlementMethod.EquivalentModulus && i < modulus.Length - 1 ? SharedModulus() : modulus[i]);

    private void Map()
    {
        if (isMapped)
        {
            return;
        }

        if (Footing.Shape == FootingShape.Polygon)
        {
            throw new NoResultException(WarningCodes.NotApplicable, "Hirai and Kamei's three methods do not cover polygons; only the exact method does.");
        }

        stretch.AsSpan().Fill(1);
        if (method != SettlementMethod.Steinbrenner)
        {
            Column.ReadElasticConstants(modulus, poisson, Phrases.Result.StressByEquivalentThickness);
            Span<double> upper = stretch.AsSpan(..^1), lastPoisson = scratch.AsSpan(..^1);
            upper.Fill(modulus[^1]);
            lastPoisson.Fill(poisson[^1]);
            Equivalence.Stretch(modulus.AsSpan(..^1), poisson.AsSpan(..^1), upper, lastPoisson, upper);
        }

        for (var i = 0; i < stretch.Length; i++)
        {
            n[i + 1] = n[i] + (2 * stretch[i] * Column.Thickness(Column.BearingLayer + i) / width);
        }

        isMapped = true;
    }
}
