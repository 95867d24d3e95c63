namespace Ground.Functional;

/// <summary>
/// The layers below a base that consolidate, with the compression curve of each and the effective overburden on it.
/// Depths are metres below the surface, and stresses are in kPa.
/// </summary>
internal sealed class ClayLayers
{
    // The overburden may be zero at the very top of clay at the surface, so it is tested this share of the way down.
    private const double JustBelowTop = 1e-9;

    private readonly SoilColumn column;
    private readonly MissingInputs missing;
    private readonly ClayLaw[] curves;

    // Null if every layer follows mv, for then no unit weight is needed.
    private readonly Overburden? overburden;

    /// <exception cref="NoResultException">A value is missing, or the effective stress is not positive.</exception>
    public ClayLayers(SoilColumn column)
    {
        this.column = column;
        missing = new(column);

        var found = ReadCurves();
        var unclassified = UnclassifiedLayers();

        // With no layer said to consolidate, a settlement of zero could pass for a result.
        if (IsElasticOnly(column))
        {
            foreach (var layer in unclassified)
            {
                missing.Add(layer, Phrases.ClayCompression.SoilKind);
            }
        }

        overburden = PrepareOverburden(found);
        missing.ThrowIfAny(Phrases.Result.Consolidation);

        // An mv of zero declares a clay incompressible.
        found.RemoveAll(static curve => curve.Mv == 0);
        curves = [.. found];
        RequireEffectiveStress();

        WarnOfUnclassified(unclassified);
        WarnOfYieldBelowOverburden();
    }

    /// <summary>A curve for each layer that consolidates, from the top down.</summary>
    public ReadOnlySpan<ClayLaw> Curves => curves;

    /// <summary>What was assumed of the layers.</summary>
    public List<DesignWarning> Warnings { get; } = [];

    /// <summary>Its depth; infinite in dry ground, or if no layer needs the overburden.</summary>
    public double WaterTable => overburden?.WaterTable ?? double.PositiveInfinity;

    /// <summary>Whether a layer is given as clay, by its kind or by its values.</summary>
    public static bool IsClay(Layer layer) => layer.HasCompressibility || layer.ImpliedSoil == SoilKind.Clay;

    /// <summary>Whether the ground is given as an elastic body, with layers of unknown kind and none said to consolidate.</summary>
    public static bool IsElasticOnly(SoilColumn column)
    {
        var anyUnknown = false;
        for (var i = column.BearingLayer; i < column.Count; i++)
        {
            if (IsClay(column[i]))
            {
                return false;
            }

            anyUnknown |= column[i].ImpliedSoil is null;
        }

        return anyUnknown;
    }

    /// <summary>Reads the column's values again, after a simulation has changed them.</summary>
    public void Update()
    {
        overburden?.ReadUnitWeights();
        foreach (ref var curve in curves.AsSpan())
        {
            curve = ClayLaw.Of(column, curve.Layer, missing);
        }
    }

    /// <summary>σ' at a depth in a curve's layer; 0 if the layer follows mv, and so has no use for it.</summary>
    public double Overburden(in ClayLaw curve, double depth) => curve.FollowsIndices ? overburden!.InLayer(curve.Layer, depth) : 0;

    private List<ClayLaw> ReadCurves()
    {
        List<ClayLaw> found = [];
        for (var i = column.BearingLayer; i < column.Count; i++)
        {
            if (IsClay(column[i]))
            {
                found.Add(ClayLaw.Of(column, i, missing));
            }
        }

        return found;
    }

    /// <summary>The layers that are not given as clay but could be: of unknown kind, or of no stated kind and with cohesion.</summary>
    private List<int> UnclassifiedLayers()
    {
        List<int> unclassified = [];
        for (var i = column.BearingLayer; i < column.Count; i++)
        {
            var layer = column[i];
            var couldBeClay = layer.ImpliedSoil is null || layer is { Soil: null, HasCohesion: true };
            if (couldBeClay && !IsClay(layer))
            {
                unclassified.Add(i);
            }
        }

        return unclassified;
    }

    /// <summary>The overburden down to the bottom of the deepest layer that needs it; null if none does.</summary>
    private Overburden? PrepareOverburden(List<ClayLaw> found)
    {
        var deepest = found.FindLastIndex(static curve => curve.FollowsIndices);
        if (deepest < 0)
        {
            return null;
        }

        return new(column, column.Bottom(found[deepest].Layer), Phrases.Result.Consolidation, missing);
    }

    /// <summary>Eq. 24 takes the logarithm of the overburden, which is least at one end of a layer.</summary>
    private void RequireEffectiveStress()
    {
        foreach (ref readonly var curve in Curves)
        {
            if (!curve.FollowsIndices)
            {
                continue;
            }

            var top = column.Top(curve.Layer);
            var bottom = FiniteBottom(curve.Layer);
            var nearTop = top + (JustBelowTop * (bottom - top));
            var isPositive = Overburden(curve, nearTop) > 0 && Overburden(curve, bottom) > 0;
            if (!isPositive)
            {
                var reason = Phrases.ClayCompression.NoEffectiveStress(column.Label(curve.Layer));
                throw new NoResultException(WarningCodes.ImpossibleGround, reason);
            }
        }
    }

    private void WarnOfUnclassified(List<int> layers)
    {
        if (layers.Count > 0)
        {
            Warnings.Add(new(WarningCodes.AssumedIncompressible, Phrases.ClayCompression.AssumedIncompressible(column.Labels(layers))));
        }
    }

    private void WarnOfYieldBelowOverburden()
    {
        List<int> layers = [];
        foreach (ref readonly var curve in Curves)
        {
            if (curve.FollowsIndices && !curve.IsUnderconsolidated && HasYieldBelowOverburden(curve))
            {
                layers.Add(curve.Layer);
            }
        }

        if (layers.Count > 0)
        {
            Warnings.Add(new(WarningCodes.YieldBelowOverburden, Phrases.ClayCompression.YieldBelowOverburden(column.Labels(layers))));
        }
    }

    private bool HasYieldBelowOverburden(in ClayLaw curve)
    {
        // The overburden is greatest at the layer's bottom or, in soil that is lighter than water, at the water table.
        var bottom = FiniteBottom(curve.Layer);
        var waterTable = Math.Clamp(WaterTable, column.Top(curve.Layer), bottom);
        var greatest = Math.Max(Overburden(curve, bottom), Overburden(curve, waterTable));
        return curve.StatedYieldStress(greatest) < greatest;
    }

    /// <summary>A layer's bottom. A half-space is taken to be as thick as the greatest depth that an input may have.</summary>
    private double FiniteBottom(int layer)
    {
        var bottom = column.Bottom(layer);
        return double.IsInfinity(bottom) ? column.Top(layer) + Valid.Depth.Maximum : bottom;
    }
}
