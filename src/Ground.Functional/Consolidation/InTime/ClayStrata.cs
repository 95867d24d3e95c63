namespace Ground.Functional;

/// <summary>Finds the strata of clay whose consolidation moves a point, and cuts them into control volumes.</summary>
internal sealed class ClayStrata
{
    private readonly VerticalLine line;
    private readonly double pointDepth;

    // The ground from the top of the first stratum down, and the curves of its layers that consolidate.
    private readonly SoilColumn column;
    private readonly ClayLaw[] curves;

    // Null if no layer needs it.
    private readonly Overburden? overburden;

    private ClayStrata(SoilProfile ground, VerticalLine line, double pointDepth)
    {
        this.line = line;
        this.pointDepth = pointDepth;
        column = new(ground, TopOfStratumAt(ground, pointDepth));
        curves = new ClayLayers(column).Curves.ToArray();

        var missing = MissingValues();
        var deepest = Array.FindLastIndex(curves, NeedsOverburden);
        if (deepest >= 0)
        {
            overburden = new(column, column.Bottom(curves[deepest].Layer), Phrases.Result.ConsolidationInTime, missing);
        }

        missing.ThrowIfAny(Phrases.Result.ConsolidationInTime);
    }

    /// <summary>The strata that reach below a point, from the top down.</summary>
    /// <param name="ground">The ground.</param>
    /// <param name="line">The loads, seen from the vertical through the point.</param>
    /// <param name="depth">The point's depth in metres, which is above the rigid base.</param>
    /// <exception cref="NoResultException">One of their layers lacks a value, or a stratum cannot drain.</exception>
    public static List<ClayStratum> Below(SoilProfile ground, VerticalLine line, double depth)
    {
        var strata = new ClayStrata(ground, line, depth);
        return strata.GroupsInContact().ConvertAll(strata.StratumOf);
    }

    /// <summary>Water from below a depth also leaves through the clay above it, so the whole of that stratum is solved.</summary>
    private static double TopOfStratumAt(SoilProfile ground, double depth)
    {
        var whole = new SoilColumn(ground, 0);
        bool Consolidates(int layer) => ClayLayers.IsClay(whole[layer]) && whole.Values[layer].VolumeCompressibility != 0;

        var first = whole.LayerAt(depth);
        while (first > 0 && Consolidates(first) && Consolidates(first - 1))
        {
            first--;
        }

        return whole.SurfaceOf(first);
    }

    /// <summary>What the layers lack for consolidation in time, beyond what their final settlement needs.</summary>
    private MissingInputs MissingValues()
    {
        var missing = new MissingInputs(column);
        foreach (var curve in curves)
        {
            var layer = column[curve.Layer];
            if (layer.Cv is null)
            {
                missing.Add(curve.Layer, Phrases.Property.Cv);
            }

            if (layer is { SecondaryCompressionIndex: not null, VoidRatio: null })
            {
                missing.Add(curve.Layer, Phrases.Property.VoidRatio);
            }
        }

        return missing;
    }

    private bool NeedsOverburden(ClayLaw curve) => curve.FollowsIndices || column[curve.Layer].SecondaryCompressionIndex is not null;

    /// <summary>The curves, in runs of layers that touch.</summary>
    private List<List<ClayLaw>> GroupsInContact()
    {
        List<List<ClayLaw>> groups = [];
        for (var i = 0; i < curves.Length; i++)
        {
            var touchesLayerAbove = i > 0 && curves[i - 1].Layer == curves[i].Layer - 1;
            if (!touchesLayerAbove)
            {
                groups.Add([]);
            }

            groups[^1].Add(curves[i]);
        }

        return groups;
    }

    private ClayStratum StratumOf(List<ClayLaw> group)
    {
        var firstLayer = group[0].Layer;
        var drainsUp = Drains(firstLayer - 1);
        var drainsDown = Drains(group[^1].Layer + 1);
        if (!drainsUp && !drainsDown)
        {
            throw new NoResultException(WarningCodes.NotApplicable, Phrases.ClayCompression.Sealed(column.Label(firstLayer)));
        }

        return new([.. group.SelectMany(CellsOf)], drainsUp, drainsDown);
    }

    /// <summary>Whether a stratum's neighbour drains it. Before the first layer is the air, and after the last the base.</summary>
    private bool Drains(int layer)
    {
        if (layer < 0)
        {
            return true;
        }

        if (layer == column.Count)
        {
            return !column.IsHalfSpace && column.Ground.Drainage == Drainage.Both;
        }

        return column[layer].ImpliedSoil is null or SoilKind.Sand;
    }

    private IEnumerable<ControlVolume> CellsOf(ClayLaw curve)
    {
        var layer = column[curve.Layer];
        var faces = ControlVolumeGrading.Faces(column.Top(curve.Layer), column.Bottom(curve.Layer), pointDepth, line);
        foreach (var (top, bottom) in faces.Zip(faces.Skip(1)))
        {
            var height = bottom - top;
            var middle = (top + bottom) / 2;
            yield return new()
            {
                Curve = curve,
                Height = height,
                HeightBelowPoint = Math.Clamp(top + height - pointDepth, 0, height),
                Overburden = NeedsOverburden(curve) ? overburden!.InLayer(curve.Layer, middle) : 0,
                Increase = curve.StressShare * line.Stress(middle),
                Cv = layer.Cv!.Value.SquareMetersPerDay,
                CreepStrainPerLogCycle = layer.SecondaryCompressionIndex / (1 + layer.VoidRatio),
            };
        }
    }
}
