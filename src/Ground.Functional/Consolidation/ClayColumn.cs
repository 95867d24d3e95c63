using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>The clay along one vertical line, with its stresses prepared once so that many loads can be tried.</summary>
internal sealed class ClayColumn
{
    // A half-space is followed to this many times the load's size; the part left out is about its inverse.
    private const double FarEnough = 1e7;

    private readonly IStressPath path;
    private readonly int? sublayers;
    private readonly ClayLayers clay;
    private readonly List<Slice> slices = [];

    // Panels are used again after an update, so that a simulation allocates nothing.
    private readonly List<ClayPanel> panels = [];
    private int panelsInUse;

    /// <param name="path">The stresses.</param>
    /// <param name="sublayers">For the hand calculation, how many equal parts of each layer are taken at their middles.</param>
    public ClayColumn(IStressPath path, int? sublayers)
    {
        (this.path, this.sublayers, clay) = (path, sublayers, new(path.Column));
        Prepare();
    }

    /// <summary>Prepares again, after the column's values have changed.</summary>
    public void Update()
    {
        clay.Update();
        Prepare();
    }

    /// <summary>The settlement in metres.</summary>
    public double Total(double load)
    {
        var total = 0.0;
        foreach (ref readonly var slice in CollectionsMarshal.AsSpan(slices))
        {
            total += Compression(slice, load);
        }

        return total;
    }

    public ConsolidationSettlement Settlement(double load, SettlementMethod method)
    {
        var rows = new LayerConsolidation[slices.Count];
        List<int> crushed = [];
        var total = 0.0;
        for (var i = 0; i < rows.Length; i++)
        {
            var (slice, law) = (slices[i], slices[i].Law);
            var (compression, increase) = (Compression(slice, load), load * Influence(slice));
            var overburden = law.Mv is null ? clay.Overburden(law, slice.Middle) : 0;
            total += compression;
            rows[i] = new()
            {
                Layer = law.Layer,
                Top = Length.FromMeters(slice.Top),
                Bottom = double.IsFinite(slice.Bottom) ? Length.FromMeters(slice.Bottom) : null,
                Overburden = law.Mv is null ? Pressure.FromKilopascals(overburden) : null,
                YieldStress = law.Mv is null ? Pressure.FromKilopascals(law.Yield(overburden)) : null,
                StressIncrease = Pressure.FromKilopascals(increase),
                State = law.State(overburden, increase),
                Settlement = Length.FromMillimeters(1000 * compression),
            };
            if (compression > 0.25 * (slice.Bottom - slice.Top) && !crushed.Contains(law.Layer))
            {
                crushed.Add(law.Layer);
            }
        }

        ValueList<DesignWarning> warnings = crushed.Count == 0 ? [.. clay.Warnings] : [.. clay.Warnings, new(WarningCodes.LargeStrain,
            $"Consolidation takes over a quarter of the thickness of {MissingInputs.OldLabels(path.Column, crushed)}. Constant compressibility overstates strains that large; check the load and the parameters.")];
        return new() { Method = method, Total = Length.FromMillimeters(1000 * total), Layers = new(rows), Warnings = warnings };
    }

    private void Prepare()
    {
        slices.Clear();
        panelsInUse = 0;
        foreach (ref readonly var law in clay.Laws)
        {
            var (top, bottom) = (path.Column.Top(law.Layer), path.Column.Bottom(law.Layer));
            if (double.IsInfinity(bottom) && (path.IsUniformAtDepth || (law.Mv is not null && double.IsInfinity(path.Reach))))
            {
                throw new NoResultException(WarningCodes.UnboundedSettlement, "The consolidation of a half-space of clay under an endless load is unbounded. Give the last layer a thickness.");
            }

            if (sublayers is not { } parts || double.IsInfinity(bottom))
            {
                var first = panelsInUse;
                AddPanels(law, top, bottom);
                slices.Add(new(law, top, bottom, first, panelsInUse - first, 0));
                continue;
            }

            for (var part = 0; part < parts; part++)
            {
                var slice = new Slice(law, double.Lerp(top, bottom, (double)part / parts), double.Lerp(top, bottom, (part + 1.0) / parts), 0, 0, 0);
                slices.Add(slice with { Influence = Influence(slice) });
            }
        }
    }

    private double Influence(in Slice slice)
    {
        Span<double> value = [slice.Middle];
        path.Stress(slice.Law.Layer, value, value);
        return slice.Law.StressShare * value[0];
    }

    private double Compression(in Slice slice, double load)
    {
        if (slice.Panels == 0)
        {
            return (slice.Bottom - slice.Top) * slice.Law.Strain(slice.Law.Mv is null ? clay.Overburden(slice.Law, slice.Middle) : 0, load * slice.Influence);
        }

        var sum = 0.0;
        foreach (var panel in CollectionsMarshal.AsSpan(panels).Slice(slice.FirstPanel, slice.Panels))
        {
            sum += panel.Compression(load);
        }

        return sum;
    }

    private void AddPanels(in ClayLaw law, double top, double bottom)
    {
        var size = double.IsFinite(path.Reach) ? path.Reach : path.Scale(law.Layer, top);
        var end = double.IsFinite(bottom) ? bottom : top + (FarEnough * (size + top));
        for (var depth = top; depth < end;)
        {
            var next = Math.Min(end, depth + path.Scale(law.Layer, depth));
            next = Math.Max(law.Mv is null ? CutForOverburden(law, depth, next) : next, Math.Min(end, depth + SoilColumn.DepthTolerance(depth)));
            if (panelsInUse == panels.Count)
            {
                panels.Add(new());
            }

            panels[panelsInUse++].Place(clay, law, path, depth, next);
            depth = next;
        }
    }

    /// <summary>Ends a panel at the water table, where the overburden passes a fixed yield stress, or before it changes fourfold.</summary>
    private double CutForOverburden(in ClayLaw law, double top, double bottom)
    {
        bottom = clay.WaterTable > top ? Math.Min(bottom, clay.WaterTable) : bottom;
        var (upper, lower) = (clay.Overburden(law, top), clay.Overburden(law, bottom));

        // The logarithm is singular where σ' is zero, at the surface, and panels shrink towards it.
        var target = Math.Clamp(lower, upper / 4, 4 * upper);
        var share = target == lower ? 1 : Math.Max(1e-7, (target - upper) / (lower - upper));
        var crossing = (law.FixedYield - upper) / (lower - upper);
        share = law.FixedYield > 0 && crossing > 1e-9 ? Math.Min(share, crossing) : share;
        return share == 1 ? bottom : top + (share * (bottom - top));
    }

    /// <summary>A row of the workings: a whole layer with its panels, or a sublayer with the influence at its middle.</summary>
    private readonly record struct Slice(ClayLaw Law, double Top, double Bottom, int FirstPanel, int Panels, double Influence)
    {
        /// <summary>A half-space has no middle, so a metre below its top stands in.</summary>
        public double Middle => double.IsFinite(Bottom) ? (Top + Bottom) / 2 : Top + 1;
    }
}
