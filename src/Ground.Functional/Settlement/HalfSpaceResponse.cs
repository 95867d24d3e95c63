namespace Ground.Functional;

/// <summary>The three methods of Hirai and Kamei's paper, which all map the layers onto a homogeneous half-space.</summary>
internal sealed class HalfSpaceResponse(Column column, Footing footing, SettlementMethod method) : ElasticResponse(column, footing)
{
    private readonly double width = footing.Outline.ShortSide;
    private readonly double m = footing.Outline.LongSide / footing.Outline.ShortSide;

    private (double[] Stretch, double[] N)? mapping;

    /// <summary>Each layer's equivalent over real thickness, and n = 2z/B at each mapped interface from the base down.</summary>
    private (double[] Stretch, double[] N) Mapping => mapping ??= Map(null);

    public override ImmediateSettlement UnitSettlement()
    {
        var (modulus, poisson) = Column.Elasticity("Immediate settlement");
        RequireBounded();
        var (stretch, n) = mapping ??= Map((modulus, poisson));
        var warnings = method == SettlementMethod.Steinbrenner ? [] : Equivalence.SoftOverStiff(Column, modulus);
        var count = modulus.Length;

        double? shared = null;
        if (method == SettlementMethod.EquivalentModulus)
        {
            shared = Equivalence.Modulus(Column.Top(Column.Count - 1) - Column.Base, n[^2] * width / 2, modulus[^1]);
            modulus.AsSpan(..^1).Fill(shared.Value);
        }

        var weights = Array.ConvertAll(modulus, each => 1000 * width / each);
        var influence = Influence(n, poisson);
        var layers = new LayerCompression[count];
        var total = 0.0;
        for (var i = 0; i < count; i++)
        {
            var thickness = Column.Thickness(Column.First + i);
            total += weights[i] * influence[i];
            layers[i] = new()
            {
                Layer = Column.First + i,
                Thickness = double.IsFinite(thickness) ? Length.FromMeters(thickness) : null,
                EquivalentThickness = double.IsFinite(thickness) ? Length.FromMeters(thickness * stretch[i]) : null,
                Influence = influence[i],
                Settlement = Length.FromMillimeters(weights[i] * influence[i]),
            };
        }

        return new()
        {
            Method = method,
            Total = Length.FromMillimeters(total),
            EquivalentModulus = shared is { } value ? Pressure.FromKilopascals(value) : null,
            Layers = new(layers),
            Warnings = warnings,
        };
    }

    public override void Stress(int layer, ReadOnlySpan<double> depths, Span<double> destination)
    {
        var (top, start, slope) = (Column.Top(layer), Mapping.N[layer - Column.First], 2 * Mapping.Stretch[layer - Column.First] / width);
        for (var i = 0; i < depths.Length; i++)
        {
            destination[i] = start + (slope * Math.Max(0, depths[i] - top));
        }

        CentreLine.Stress(Footing.Shape, m, destination, destination);
    }

    public override double Scale(int layer, double depth) =>
        ((1 + Mapping.N[layer - Column.First]) * width / 2 / Mapping.Stretch[layer - Column.First]) + (depth - Column.Top(layer));

    private (double[] Stretch, double[] N) Map((double[] Modulus, double[] Poisson)? known)
    {
        if (Footing.Shape == FootingShape.Polygon)
        {
            throw new NoResultException(WarningCodes.NotApplicable, "Hirai and Kamei's three methods do not cover polygons; only the exact method does.");
        }

        var count = Column.Count - Column.First;
        double[] stretch;
        if (method == SettlementMethod.Steinbrenner)
        {
            stretch = Filled(1, count);
        }
        else
        {
            var (modulus, poisson) = known ?? Column.Elasticity("Stress by equivalent thickness");
            stretch = Equivalence.Stretches(modulus, poisson);
        }

        var n = new double[count + 1];
        for (var i = 0; i < count; i++)
        {
            n[i + 1] = n[i] + (2 * stretch[i] * Column.Thickness(Column.First + i) / width);
        }

        return (stretch, n);
    }

    /// <summary>The differences of I: with the last layer's ν in eq. 20, and with each layer's own in the guideline formula.</summary>
    private double[] Influence(double[] n, double[] poisson)
    {
        var influence = new double[poisson.Length];
        if (method != SettlementMethod.Steinbrenner)
        {
            CentreLine.IOverLayers(Footing.Shape, m, n.AsSpan(1), poisson[^1], Filled(1, poisson.Length), influence);
            return influence;
        }

        var (aspects, above) = (Filled(m, poisson.Length), new double[poisson.Length]);
        CentreLine.I(Footing.Shape, aspects, n.AsSpan(1), poisson, influence);
        CentreLine.I(Footing.Shape, aspects, n.AsSpan(..^1), poisson, above);
        for (var i = 0; i < influence.Length; i++)
        {
            influence[i] -= above[i];
        }

        return influence;
    }

    private static double[] Filled(double value, int count)
    {
        var values = new double[count];
        Array.Fill(values, value);
        return values;
    }
}
