namespace Ground.Functional;

/// <summary>The clay along one vertical line, with its stresses prepared once so that many loads can be tried.</summary>
internal sealed class ClayColumn
{
    // A half-space is followed to this many times the load's size; the part left out is about its inverse.
    private const double FarEnough = 1e7;

    private readonly IStressPath path;
    private readonly ClayLayers clay;
    private readonly List<Slice> slices = [];

    /// <param name="path">The stresses.</param>
    /// <param name="sublayers">For the hand calculation, how many equal parts of each layer are taken at their middles.</param>
    public ClayColumn(IStressPath path, int? sublayers)
    {
        this.path = path;
        clay = new(path.Column);
        foreach (var law in clay.Laws)
        {
            var (top, bottom) = (path.Column.Top(law.Layer), path.Column.Bottom(law.Layer));
            if (double.IsInfinity(bottom) && law.Mv is not null && double.IsInfinity(path.Reach))
            {
                throw new NoResultException(WarningCodes.UnboundedSettlement, "The consolidation of a half-space with a constant volumeCompressibility under an endless load "
                    + "is unbounded. Give the last layer a thickness.");
            }

            if (sublayers is not { } parts || double.IsInfinity(bottom))
            {
                slices.Add(new(law, top, bottom, Panels(law, top, bottom), 0));
                continue;
            }

            for (var part = 0; part < parts; part++)
            {
                var slice = new Slice(law, double.Lerp(top, bottom, (double)part / parts), double.Lerp(top, bottom, (part + 1.0) / parts), null, 0);
                slices.Add(slice with { Influence = Influence(slice) });
            }
        }
    }

    /// <summary>The settlement in metres.</summary>
    public double Total(double load)
    {
        var total = 0.0;
        foreach (var slice in slices)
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
            $"Consolidation takes over a quarter of the thickness of {Needs.Name(path.Column, crushed)}. Constant compressibility overstates strains that large; check the load and the parameters.")];
        return new() { Method = method, Total = Length.FromMillimeters(1000 * total), Layers = new(rows), Warnings = warnings };
    }

    private double Influence(Slice slice)
    {
        Span<double> value = [slice.Middle];
        path.Stress(slice.Law.Layer, value, value);
        return value[0];
    }

    private double Compression(Slice slice, double load)
    {
        var (law, sum) = (slice.Law, 0.0);
        if (slice.Panels is null)
        {
            var overburden = law.Mv is null ? clay.Overburden(law, slice.Middle) : 0;
            var increase = load * slice.Influence;
            return (slice.Bottom - slice.Top) * (law.Mv * increase ?? ClayLaw.Strain(overburden, law.Yield(overburden), increase, law.Swelling, law.Virgin));
        }

        foreach (var panel in slice.Panels)
        {
            sum += panel.Compression(load);
        }

        return sum;
    }

    private List<ClayPanel> Panels(ClayLaw law, double top, double bottom)
    {
        var size = double.IsFinite(path.Reach) ? path.Reach : path.Scale(law.Layer, top);
        var end = double.IsFinite(bottom) ? bottom : top + (FarEnough * (size + top));
        List<ClayPanel> panels = [];
        for (var depth = top; depth < end;)
        {
            var next = Math.Min(end, depth + path.Scale(law.Layer, depth));
            next = Math.Max(law.Mv is null ? CutForOverburden(law, depth, next) : next, Math.Min(end, depth + Column.Slack(depth)));
            panels.Add(new(clay, law, path, depth, next));
            depth = next;
        }

        return panels;
    }

    /// <summary>Ends a panel at the water table, where the overburden passes a fixed yield stress, or before it changes fourfold.</summary>
    private double CutForOverburden(ClayLaw law, double top, double bottom)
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
    private sealed record Slice(ClayLaw Law, double Top, double Bottom, List<ClayPanel>? Panels, double Influence)
    {
        /// <summary>A half-space has no middle, so a metre below its top stands in.</summary>
        public double Middle => double.IsFinite(Bottom) ? (Top + Bottom) / 2 : Top + 1;
    }
}
