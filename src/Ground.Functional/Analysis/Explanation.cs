namespace Ground.Functional;

/// <summary>A layer's line in the equivalent-thickness calculation, in metres and kPa. Depths are equivalent ones below the base, and infinite in a half-space.</summary>
internal sealed record HandLayer(LayerCompression Part, double Modulus, double Poisson, double Top, double Bottom, double InfluenceAtBottom);

/// <summary>A sublayer's line in the hand calculation of consolidation, with n = 2z/B and Δσ/q at its middle.</summary>
internal sealed record HandSublayer(LayerConsolidation Part, double N, double Influence);

/// <summary>The further results that let a reader follow one footing of an analysis: a hand calculation, and curves. One that cannot be found is null or empty.</summary>
internal sealed class Explanation(Analysis analysis, int index, CancellationToken cancellation)
{
    private const int CurvePoints = 60;

    public FootingResult Result { get; } = analysis.Footings[index];

    public Footing Footing => Result.Input.Footing;

    /// <summary>The footing's pressure, or its allowable stress if it has none.</summary>
    public Pressure? Pressure => Result.Input.Pressure ?? Result.Allowable?.Stress;

    public ImmediateSettlement? HandImmediate => field ??= Pressure is { } q ? Try(() => ImmediateSettlement.Of(Case.Ground, Footing, q, SettlementMethod.EquivalentThickness)) : null;

    /// <summary>By the case's sublayers, or by few enough to follow.</summary>
    public ConsolidationSettlement? HandConsolidation => field ??= Pressure is { } q && HandImmediate is not null ? Try(() => ConsolidationSettlement.Of(Case.Ground, Footing, q, SettlementMethod.EquivalentThickness,
        new() { Sublayers = Case.Options.Sublayers ?? Math.Clamp(12 / Math.Max(1, Case.Ground.Layers.Count(layer => layer.HasCompressibility)), 1, 4) })) : null;

    public LoadSettlementCurve? LoadCurve => field ??= Try(() => LoadSettlementCurve.Of(Case.Ground, Footing, 240, Case.Method, Case.Options));

    private DesignCase Case => analysis.Case;

    private SoilColumn Column => field ??= SoilColumn.Under(Case.Ground, Footing);

    /// <summary>The settlement in mm under all loads, at the level of the shallowest base, on a grid between two corners.</summary>
    public static double[,]? Plan(DesignCase designCase, (double X, double Y) from, (double X, double Y) to, CancellationToken cancellation)
    {
        var loads = designCase.Footings.Concat(designCase.Fills).ToList();
        var side = (int)Math.Clamp(Math.Sqrt(3e6 / loads.Count / designCase.Ground.Layers.Count), 9, loads.Count > 4 ? 91 : 51);
        var depth = Length.FromMeters((designCase.Footings.Count > 0 ? designCase.Footings : designCase.Fills).Min(each => each.Footing.Depth.Value));
        GroundPoint Corner((double X, double Y) at) => new(Length.FromMeters(Math.Clamp(at.X, -1e8, 1e8)), Length.FromMeters(Math.Clamp(at.Y, -1e8, 1e8)), depth);

        var (site, grid) = (new Site(designCase), new double[side, side]);
        var (places, asked, isElastic) = (Survey.Grid(Corner(from), Corner(to), side, side).Points().ToList(), designCase.ChecksOnly(), ClayLayers.IsElasticOnly(new(designCase.Ground, depth.Value)));
        ParallelLoop.For(places.Count, null, i =>
        {
            var state = PointAnalysis.Of(asked, site, places[i], new(), cancellation).Final;
            grid[i % side, i / side] = state.Displacement?.Value + (isElastic ? 0 : state.Consolidation?.Value) ?? double.NaN;
        }, cancellation);
        return grid.Cast<double>().All(double.IsFinite) ? grid : null;
    }

    public List<HandLayer> HandLayers()
    {
        var (top, influence) = (0.0, 0.0);
        return [.. (HandImmediate?.Layers ?? []).Select(part => new HandLayer(
            part, Column.Values[part.Layer].Modulus!.Value, Column.Values[part.Layer].Poisson!.Value, top, top += part.EquivalentThickness?.Value ?? double.PositiveInfinity, influence += part.Influence))];
    }

    /// <summary>K(0) with the last layer's ν; null for a strip, whose K is infinite.</summary>
    public double? AtBase() => Footing.Shape == FootingShape.Strip ? null : ImmediateSettlement.Of(
        new([new() { Modulus = UnitsNet.Pressure.FromKilopascals(1), Poisson = Case.Ground.Layers[^1].Poisson }]), Footing, UnitsNet.Pressure.FromKilopascals(1), SettlementMethod.EquivalentThickness).Layers[0].Influence;

    public List<HandSublayer> HandSublayers()
    {
        var layers = HandLayers().ToDictionary(layer => layer.Part.Layer);
        return [.. (HandConsolidation?.Layers ?? []).Select(part =>
        {
            var (layer, middle) = (layers[part.Layer], (part.Top.Value + (part.Bottom ?? part.Top).Value) / 2);
            var depth = layer.Top + ((middle - Column.Top(part.Layer)) * (layer.Part.EquivalentThickness?.Value / layer.Part.Thickness?.Value ?? 1));
            return new HandSublayer(part, 2 * depth / Footing.Outline.ShortSide, VerticalStress.Of(Case.Ground, Footing, UnitsNet.Pressure.FromKilopascals(1), SettlementMethod.EquivalentThickness, Length.FromMeters(middle)).Value);
        })];
    }

    /// <summary>What multiplies c·Nc, γ1·Bj·Nγ and σ'·Nq in a layer's code formula, and that layer's c and φ.</summary>
    public (double OfCohesion, double OfWeight, double OfSurcharge, double Cohesion, double Friction) Multipliers(LayerBearing layer)
    {
        var ground = new BearingGround(Column, Footing);
        var (cohesion, weight, surcharge) = ground.Corrections(layer.SpreadWidth.Value / (ground.Loaded.Length + layer.Depth.Value), ground.Friction(layer.Layer));
        return (cohesion, weight / 2 * BearingGround.SizeFactor(layer.SpreadWidth.Value, Case.Options.BearingFormula), surcharge, ground.Cohesion(layer.Layer), ground.Friction(layer.Layer));
    }

    /// <summary>Down from the base, in metres and kPa: the stress that the footing adds by the case's method, σ', and the yield stress.</summary>
    public List<(double Depth, double Added, double? Overburden, double? Yield)> Stresses(double deepest)
    {
        var response = ElasticResponse.Of(Column, Footing, Case.Method);
        var overburden = Try(() => new Overburden(Column, deepest, Phrases.Result.EffectiveOverburden));
        return Pressure is not { } q ? [] : Try(() => Enumerable.Range(Column.BearingLayer, Column.Count - Column.BearingLayer).Where(layer => Column.Top(layer) < deepest).SelectMany(layer =>
        {
            var (top, bottom) = (Column.Top(layer), Math.Min(deepest, Column.Bottom(layer)));
            var steps = 1 + (int)(2 * CurvePoints * (bottom - top) / (deepest - Column.BaseDepth));
            double[] depths = [.. Enumerable.Range(0, steps + 1).Select(i => double.Lerp(top, bottom, (double)i / steps))], added = new double[steps + 1];
            response.Stress(layer, depths, added);
            return depths.Select((depth, i) => (depth, q.Value * added[i], overburden?.InLayer(layer, depth),
                Column[layer].CompressionIndex is null ? null : Column[layer].YieldStress?.Value ?? Column[layer].Ocr * overburden?.InLayer(layer, depth)));
        }).ToList()) ?? [];
    }

    /// <summary>Days, and the primary and secondary consolidation in mm, from its start until it has died away.</summary>
    public List<(double Days, double Primary, double Secondary)> Course()
    {
        var site = new Site(Case);
        ConsolidationCourse Find(ValueList<Duration> times, ValueList<double> degrees) =>
            ConsolidationCourse.Of(Case with { Times = times, Degrees = degrees }, site, site.Line(Footing.Centre.X, Footing.Centre.Y), Footing.Depth.Value, cancellation);

        if (!(Result.TotalConsolidation?.Value > 0) || Try(() => Find([], [0.03, 0.99]))?.TimesToDegrees is not [{ Value: > 0 } early, var late])
        {
            return [];
        }

        var last = Math.Min(Valid.Time.Maximum, Case.Times.Select(time => time.Value).Append(3 * Case.Loading.Steps[^1].Time.Value).Append(3 * (late ?? early).Value).Max());
        var days = Enumerable.Range(0, (2 * CurvePoints) + 1).Select(i => Math.Min(last, early.Value * Math.Pow(last / early.Value, i / (2.0 * CurvePoints)))).ToList();
        var course = Find([.. days.Select(day => Duration.FromDays(day))], []);
        return [.. days.Select((day, i) => (day, course.Primary[i].Value, course.Secondary[i].Value))];
    }

    private static T? Try<T>(Func<T?> find) => new WarningLog().ResultOrWarning(find);
}
