using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>
/// The clay along one vertical line, with its stresses prepared once so that many loads can be tried. Its final settlement is
/// the integral of the strain over depth (Hirai and Kamei, eq. 24), by composite Gauss quadrature or, as by hand, the midpoint rule.
/// </summary>
/// <remarks>
/// Depths are metres below the surface. A load multiplies the line's stresses: for one footing it is the pressure in kPa.
/// </remarks>
internal sealed class ClayColumn
{
    // Past this mean strain a constant compressibility overstates the settlement, and a warning says so.
    private const double LargeStrain = 0.25;

    private readonly IStressPath stresses;
    private readonly int? sublayersPerLayer;
    private readonly ClayLayers layers;
    private readonly List<ClaySublayer> sublayers = [];

    // Panels are used again after an update, so that a simulation allocates nothing.
    private readonly List<StrainPanel> panels = [];
    private int panelsInUse;

    /// <param name="stresses">The stresses along the line.</param>
    /// <param name="sublayersPerLayer">For the hand calculation, how many equal parts of each layer are taken at their middles.</param>
    /// <exception cref="NoResultException">A value is missing, or the settlement is unbounded.</exception>
    public ClayColumn(IStressPath stresses, int? sublayersPerLayer)
    {
        this.stresses = stresses;
        this.sublayersPerLayer = sublayersPerLayer;
        layers = new(stresses.Column);
        DivideLayers();
    }

    /// <summary>Whether the settlement is a sum over sublayers, which can be far from the integral.</summary>
    public bool IsHandCalculation => sublayersPerLayer is not null;

    /// <summary>Prepares again, after the column's values have changed.</summary>
    public void Update()
    {
        layers.Update();
        DivideLayers();
    }

    /// <summary>The final settlement under a load, in metres.</summary>
    public double Total(double load)
    {
        var total = 0.0;
        foreach (ref readonly var sublayer in CollectionsMarshal.AsSpan(sublayers))
        {
            total += Compression(sublayer, load);
        }

        return total;
    }

    /// <summary>The final settlement under a load, with its workings and warnings.</summary>
    /// <param name="load">The load.</param>
    /// <param name="method">The method that gave the stresses, for the result to name.</param>
    public ConsolidationSettlement Settlement(double load, SettlementMethod method)
    {
        var rows = new LayerConsolidation[sublayers.Count];
        List<int> largelyStrained = [];
        var total = 0.0;
        for (var i = 0; i < rows.Length; i++)
        {
            var sublayer = sublayers[i];
            var compression = Compression(sublayer, load);
            total += compression;
            rows[i] = Workings(sublayer, load, compression);

            var layer = sublayer.Curve.Layer;
            if (compression > LargeStrain * sublayer.Thickness && !largelyStrained.Contains(layer))
            {
                largelyStrained.Add(layer);
            }
        }

        return new()
        {
            Method = method,
            Total = Metric.SettlementOf(total),
            Layers = new(rows),
            Warnings = Warnings(largelyStrained),
        };
    }

    private LayerConsolidation Workings(in ClaySublayer sublayer, double load, double compression)
    {
        var curve = sublayer.Curve;
        var overburden = layers.Overburden(curve, sublayer.Middle);
        var increase = load * InfluenceAtMiddle(sublayer);
        return new()
        {
            Layer = curve.Layer,
            Top = Length.FromMeters(sublayer.Top),
            Bottom = double.IsFinite(sublayer.Bottom) ? Length.FromMeters(sublayer.Bottom) : null,
            Overburden = curve.FollowsIndices ? Pressure.FromKilopascals(overburden) : null,
            YieldStress = curve.FollowsIndices ? Pressure.FromKilopascals(curve.YieldStress(overburden)) : null,
            StressIncrease = Pressure.FromKilopascals(increase),
            State = curve.State(overburden, increase),
            Settlement = Metric.SettlementOf(compression),
        };
    }

    private ValueList<DesignWarning> Warnings(List<int> largelyStrained)
    {
        if (largelyStrained.Count == 0)
        {
            return [.. layers.Warnings];
        }

        var largeStrain = Phrases.ClayCompression.LargeStrain(stresses.Column.Labels(largelyStrained));
        return [.. layers.Warnings, new(WarningCodes.LargeStrain, largeStrain)];
    }

    /// <summary>How much a sublayer shortens, in metres.</summary>
    private double Compression(in ClaySublayer sublayer, double load)
    {
        if (sublayer.PanelCount == 0)
        {
            var overburden = layers.Overburden(sublayer.Curve, sublayer.Middle);
            return sublayer.Thickness * sublayer.Curve.Strain(overburden, load * sublayer.Influence);
        }

        var sum = 0.0;
        foreach (var panel in CollectionsMarshal.AsSpan(panels).Slice(sublayer.FirstPanel, sublayer.PanelCount))
        {
            sum += panel.Compression(load);
        }

        return sum;
    }

    /// <summary>The stress that a unit of load adds to the soil at a sublayer's middle.</summary>
    private double InfluenceAtMiddle(in ClaySublayer sublayer)
    {
        Span<double> influence = [0];
        stresses.Stress(sublayer.Curve.Layer, [sublayer.Middle], influence);
        return sublayer.Curve.StressShare * influence[0];
    }

    private void DivideLayers()
    {
        sublayers.Clear();
        panelsInUse = 0;
        foreach (ref readonly var curve in layers.Curves)
        {
            var top = stresses.Column.Top(curve.Layer);
            var bottom = stresses.Column.Bottom(curve.Layer);
            var isHalfSpace = double.IsInfinity(bottom);
            if (isHalfSpace)
            {
                RequireBoundedHalfSpace(curve);
            }

            // A half-space has no equal parts, so it is integrated even in a hand calculation.
            if (sublayersPerLayer is { } count && !isHalfSpace)
            {
                AddEqualSublayers(curve, top, bottom, count);
            }
            else
            {
                AddIntegratedLayer(curve, top, bottom);
            }
        }
    }

    /// <summary>
    /// Under a strip the stress falls only as 1/z. The indices divide it by an overburden that grows with z, which makes its
    /// integral finite, but mv does not. Under a surcharge it does not fall at all.
    /// </summary>
    private void RequireBoundedHalfSpace(in ClayLaw curve)
    {
        if (stresses.IsUniformAtDepth || (!curve.FollowsIndices && double.IsInfinity(stresses.Reach)))
        {
            throw new NoResultException(WarningCodes.UnboundedSettlement, Phrases.ClayCompression.Unbounded);
        }
    }

    private void AddEqualSublayers(in ClayLaw curve, double top, double bottom, int count)
    {
        for (var i = 0; i < count; i++)
        {
            var upper = double.Lerp(top, bottom, (double)i / count);
            var lower = double.Lerp(top, bottom, (i + 1.0) / count);
            var sublayer = new ClaySublayer(curve, upper, lower);
            sublayers.Add(sublayer with { Influence = InfluenceAtMiddle(sublayer) });
        }
    }

    private void AddIntegratedLayer(in ClayLaw curve, double top, double bottom)
    {
        var firstPanel = panelsInUse;
        var end = PanelGrading.EndOfIntegral(stresses, curve.Layer);
        var panelTop = top;
        while (panelTop < end)
        {
            var panelBottom = PanelGrading.PanelBottom(stresses, layers, curve, panelTop, end);
            TakePanel().Place(stresses, layers, curve, panelTop, panelBottom);
            panelTop = panelBottom;
        }

        sublayers.Add(new(curve, top, bottom) { FirstPanel = firstPanel, PanelCount = panelsInUse - firstPanel });
    }

    private StrainPanel TakePanel()
    {
        if (panelsInUse == panels.Count)
        {
            panels.Add(new());
        }

        var panel = panels[panelsInUse];
        panelsInUse++;
        return panel;
    }
}
