namespace Ground.Functional;

/// <summary>
/// What the three methods of Hirai and Kamei's paper share. Each maps the layers onto a homogeneous half-space, takes the
/// stress there (eqs 22 and 23), and sums B·q·(I at a layer's bottom − I at its top)/E over the layers (eq. 20).
/// </summary>
/// <remarks>Lengths are in metres and moduli in kPa. The arrays have an element for each layer below the base.</remarks>
internal abstract class HalfSpaceResponse : ElasticResponse
{
    private readonly SettlementMethod method;

    // Each layer's thickness in the half-space over its real thickness.
    private readonly double[] thicknessRatios;

    // I at each layer's bottom less I at its top.
    private readonly double[] influences;

    private bool isMapped;

    protected HalfSpaceResponse(SoilColumn column, Footing footing, SettlementMethod method)
        : base(column, footing)
    {
        this.method = method;
        Width = footing.Outline.ShortSide;
        AspectRatio = footing.Outline.LongSide / footing.Outline.ShortSide;

        var count = column.Count - column.BearingLayer;
        thicknessRatios = new double[count];
        influences = new double[count];
        Moduli = new double[count];
        PoissonRatios = new double[count];
        Workspace = new double[count];
        DepthRatios = new double[count + 1];
    }

    /// <summary>B, the shorter side or the diameter.</summary>
    protected double Width { get; }

    /// <summary>m = L/B.</summary>
    protected double AspectRatio { get; }

    protected double[] Moduli { get; }

    protected double[] PoissonRatios { get; }

    /// <summary>n = 2z/B in the half-space: 0 for the base, and then one for each layer's bottom.</summary>
    protected double[] DepthRatios { get; }

    /// <summary>Room for a kernel's argument, so that a simulation allocates nothing.</summary>
    protected double[] Workspace { get; }

    protected InfluenceFunctions Functions => field ??= InfluenceFunctions.Of(Footing.Shape);

    public sealed override void Update() => isMapped = false;

    public sealed override double UnitTotal()
    {
        Column.ReadElasticConstants(Moduli, PoissonRatios, Phrases.Result.ImmediateSettlement);
        RequireBoundedSettlement();
        MapOntoHalfSpace();
        FindInfluences(influences);

        var equivalentModulus = EquivalentModulus();
        var total = 0.0;
        for (var i = 0; i < influences.Length; i++)
        {
            total += UnitCompression(i, equivalentModulus);
        }

        return total;
    }

    public sealed override ImmediateSettlement UnitSettlement()
    {
        var total = UnitTotal();
        var equivalentModulus = EquivalentModulus();
        var layers = new LayerCompression[influences.Length];
        for (var i = 0; i < layers.Length; i++)
        {
            var layer = Column.BearingLayer + i;
            var thickness = Column.Thickness(layer);
            layers[i] = new()
            {
                Layer = layer,
                Thickness = FiniteThickness(thickness),
                EquivalentThickness = FiniteThickness(thickness * thicknessRatios[i]),
                Influence = influences[i],
                Settlement = Metric.SettlementOf(UnitCompression(i, equivalentModulus)),
            };
        }

        return new()
        {
            Method = method,
            Total = Metric.SettlementOf(total),
            EquivalentModulus = equivalentModulus is { } kilopascals ? Pressure.FromKilopascals(kilopascals) : null,
            Layers = new(layers),
            Warnings = Warnings(),
        };
    }

    public sealed override void Stress(int layer, ReadOnlySpan<double> depths, Span<double> destination)
    {
        MapOntoHalfSpace();
        var top = Column.Top(layer);
        var nAtTop = DepthRatios[layer - Column.BearingLayer];
        var nPerMetre = 2 * thicknessRatios[layer - Column.BearingLayer] / Width;

        // The destination holds each depth's n until the kernel overwrites it with the stress.
        for (var i = 0; i < depths.Length; i++)
        {
            destination[i] = nAtTop + (nPerMetre * Math.Max(0, depths[i] - top));
        }

        Functions.Stress(AspectRatio, n: destination, destination);
    }

    /// <summary>In the half-space, the stress at a depth z varies over about B/2 + z. This is that distance in the real layer.</summary>
    public sealed override double Scale(int layer, double depth)
    {
        MapOntoHalfSpace();
        var i = layer - Column.BearingLayer;
        var atTop = (1 + DepthRatios[i]) * Width / 2 / thicknessRatios[i];
        return atTop + (depth - Column.Top(layer));
    }

    /// <summary>Fills in each layer's thickness in the half-space over its real thickness.</summary>
    protected abstract void FindThicknessRatios(Span<double> ratios);

    /// <summary>Fills in I at each layer's bottom less I at its top. The elastic constants and depth ratios are ready.</summary>
    protected abstract void FindInfluences(Span<double> destination);

    /// <summary>A modulus that stands for every layer but the last; null if each layer keeps its own.</summary>
    protected virtual double? EquivalentModulus() => null;

    protected virtual ValueList<DesignWarning> Warnings() => [];

    /// <summary>How much a layer shortens under 1 kPa: one term of eq. 20.</summary>
    private double UnitCompression(int i, double? equivalentModulus)
    {
        var isLast = i == Moduli.Length - 1;
        var modulus = isLast ? Moduli[i] : equivalentModulus ?? Moduli[i];
        return Width * influences[i] / modulus;
    }

    private void MapOntoHalfSpace()
    {
        if (isMapped)
        {
            return;
        }

        if (Footing.Shape == FootingShape.Polygon)
        {
            throw new NoResultException(WarningCodes.NotApplicable, Phrases.ElasticSettlement.PolygonNotCovered);
        }

        FindThicknessRatios(thicknessRatios);
        for (var i = 0; i < thicknessRatios.Length; i++)
        {
            var thickness = Column.Thickness(Column.BearingLayer + i);
            DepthRatios[i + 1] = DepthRatios[i] + (2 * thicknessRatios[i] * thickness / Width);
        }

        isMapped = true;
    }
}
