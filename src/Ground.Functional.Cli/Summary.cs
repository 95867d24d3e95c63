using static Ground.Functional.Cli.Page;

namespace Ground.Functional.Cli;

/// <summary>The readable result of <c>ground run</c>: the answer first, then its parts, the ground and the warnings.</summary>
internal sealed class Summary(TextWriter writer)
{
    private const int MostInDetail = 3;
    private const int MostPointRows = 200;

    private readonly Page page = new(writer);

    public void Write(Analysis analysis)
    {
        if (analysis.Case.Title is { } title)
        {
            page.Line(title);
            page.Line();
        }

        if (analysis.Footings.Count > MostInDetail)
        {
            Overview(analysis);
        }
        else
        {
            foreach (var footing in analysis.Footings)
            {
                Answer(footing, analysis.Case);
                Capacities(footing.Bearing, analysis.Case.Options.BearingMethod);
                Methods(footing, analysis.Case.Method);
            }
        }

        Points(analysis);
        Ground(analysis);
        if (analysis.Warnings.Count > 0)
        {
            page.Line();
            page.Line("Warnings");
            page.Table(["<", "<"], analysis.Warnings.Select(warning => new[] { warning.Code, warning.Message }));
        }
    }

    private static string Words(SettlementMethod method) => method switch
    {
        SettlementMethod.EquivalentThickness => "equivalent thickness",
        SettlementMethod.EquivalentModulus => "equivalent modulus",
        SettlementMethod.Exact => "exact",
        _ => method.ToString(),
    };

    private static string Words(BearingMethod method) => method switch
    {
        BearingMethod.Code => "the code formula",
        BearingMethod.Slices => "the composite slip line",
        BearingMethod.Punching => "punching",
        BearingMethod.Sounding => "the sounding",
        _ => "the plate test",
    };

    private static string Words(Criterion? criterion) => criterion switch
    {
        null => "–",
        Criterion.Bearing => "bearing capacity",
        Criterion.Immediate => "immediate settlement",
        _ => "consolidation",
    };

    private static string Outline(Footing footing) => footing.Shape switch
    {
        FootingShape.Rectangle => $"{Brief(footing.Width.Meters)} × {Brief(footing.Length?.Meters)} m rectangle",
        FootingShape.Circle => $"{Brief(footing.Width.Meters)} m circle",
        FootingShape.Strip => $"{Brief(footing.Width.Meters)} m strip",
        _ => $"{Brief(footing.Area?.SquareMeters)} m² polygon",
    };

    private static string Verdict(FootingResult footing) => footing.Passes switch { true => "OK", false => "NOT OK", null => "" };

    private static string Slope(Angle tilt) => tilt.Radians == 0 ? "0" : $"{(tilt.Radians < 0 ? "-" : "")}1/{Fixed(1 / Math.Abs(tilt.Radians), 0)}";

    private static string Error(double? error, SettlementMethod method) => method == SettlementMethod.Exact || error is null ? "" : Invariant($"{100 * error:+0;-0;0}%");

    /// <summary>An allowable stress is never rounded up.</summary>
    private static string Allowed(Pressure? stress) => Fixed(stress is { } value ? Math.Floor((10 * value.Kilopascals) + 1e-6) / 10 : null);

    private void Answer(FootingResult footing, DesignCase designCase)
    {
        var (input, allowable) = (footing.Input, footing.Allowable);
        page.Line($"{footing.Name}: {Outline(input.Footing)}, {Brief(input.Footing.Depth.Meters)} m deep"
            + (input.Pressure is { } pressure ? $", under {Fixed(pressure.Kilopascals)} kPa" : ""));
        page.Table(["<", "<"], [
            ["Allowable stress", allowable is null ? "not found: see the warnings"
                : $"{Allowed(allowable.Stress)} kPa{(designCase.Options.Term == LoadTerm.ShortTerm ? " (short term)" : "")}, governed by {Words(allowable.GovernedBy)}  {Verdict(footing)}"],
            ["Settlement", footing.Total is { } total ? $"{Fixed(total.Millimeters)} mm at the centre{(designCase.Footings.Count > 1 || designCase.Surcharge is not null ? ", under all loads" : "")}" : "not found: see the warnings"],
            .. footing.Rigid is { } rigid ? [["As a rigid footing", $"{Fixed(rigid.Settlement.Millimeters)} mm immediate, tilt {Slope(rigid.TiltX)} along x and {Slope(rigid.TiltY)} along y"]] : (string[][])[]]);
        page.Line();
        if (footing.Bearing[designCase.Options.BearingMethod] is not { } bearing)
        {
            return;
        }

        string[] Settling(Criterion criterion, Pressure? stress, Length limit) =>
            [Words(criterion), Allowed(stress), $"limit {Brief(limit.Millimeters)} mm{(stress is null && allowable is not null ? ", not reached before failure" : "")}"];

        var safe = designCase.Options.Term == LoadTerm.ShortTerm ? bearing.ShortTerm : bearing.LongTerm;
        List<string[]> rows =
        [
            [Words(Criterion.Bearing), Allowed(safe), $"by {Words(designCase.Options.BearingMethod)}"],
            Settling(Criterion.Immediate, allowable?.ImmediateStress, footing.Limits.Immediate),
        ];
        if (designCase.Options.Term == LoadTerm.LongTerm)
        {
            rows.Add(Settling(Criterion.Consolidation, allowable?.ConsolidationStress, footing.Limits.Consolidation));
        }

        if (allowable?.ThinLayerRuleStress.Kilopascals > safe.Kilopascals)
        {
            rows.Add(["thin-layer rule", Allowed(allowable.ThinLayerRuleStress), designCase.Options.UseThinLayerRule ? "used" : "not used"]);
        }

        page.Table(["<Criterion", "Allows, kPa", "<"], rows);
        page.Line();
    }

    private void Capacities(Capacities bearing, BearingMethod chosen)
    {
        var found = Enum.GetValues<BearingMethod>().Select(method => (Name: Words(method) + (method == chosen ? " (used)" : ""), Capacity: bearing[method]))
            .Concat<(string Name, BearingCapacity? Capacity)>([("a circle, Bishop", bearing.BishopCircle), ("a circle, ordinary", bearing.OrdinaryCircle)])
            .Where(each => each.Capacity is not null).ToList();
        if (found.Count > 0)
        {
            page.Table(["<Bearing by", "Ultimate, kPa", "Long term", "Short term", "<"], found.Select(each => new[]
            {
                each.Name, Fixed(each.Capacity is SoundingCapacity or PlateCapacity ? null : each.Capacity!.Ultimate.Kilopascals), Allowed(each.Capacity!.LongTerm), Allowed(each.Capacity.ShortTerm),
                each.Capacity switch
                {
                    CodeCapacity code => $"in layer {code.Governing.Layer + 1}",
                    PunchingCapacity punching => punching.SideShear.Value > 0 ? $"into layer {punching.Governing.Layer + 1}" : "does not punch",
                    SlipCapacity slip => $"down to layer {slip.Slices.Max(slice => slice.Layer) + 1}",
                    _ => "",
                },
            }));
            page.Line();
        }
    }

    private void Methods(FootingResult footing, SettlementMethod chosen)
    {
        if (footing.Input.Pressure is null)
        {
            return;
        }

        page.Table(["<Method", "Immediate, mm", "Error", "Consolidation, mm", "Error"], Enum.GetValues<SettlementMethod>().OrderBy(method => method != chosen).Select(method => new[]
        {
            Words(method) + (method == chosen ? " (used)" : ""),
            Fixed(footing.Immediate[method]?.Total.Millimeters),
            Error(footing.ImmediateError(method), method),
            Fixed(footing.Consolidation[method]?.Total.Millimeters),
            Error(footing.ConsolidationError(method), method),
        }));
        page.Line();
    }

    private void Overview(Analysis analysis)
    {
        page.Line($"Footings, by the {Words(analysis.Case.Method)} method");
        page.Table(["<Name", "<Outline", "Pressure, kPa", "Allowable, kPa", "<Governed by", "Settlement, mm", "<"], analysis.Footings.Select(footing => new[]
        {
            footing.Name, Outline(footing.Input.Footing), Fixed(footing.Input.Pressure?.Kilopascals), Allowed(footing.Allowable?.Stress),
            Words(footing.Allowable?.GovernedBy), Fixed(footing.Total?.Millimeters), Verdict(footing),
        }));
        page.Line();
    }

    private void Points(Analysis analysis)
    {
        if (analysis.Points.Count == 0)
        {
            return;
        }

        static string[] Cells(PointState state) => [Fixed(state.Stress?.Kilopascals, 2), Fixed(state.Displacement?.Millimeters, 2), Fixed(state.Consolidation?.Millimeters, 2)];

        var rows = analysis.Points.SelectMany((each, index) => each.History
            .Zip(analysis.Case.Times, string[] (state, time) => ["", "", "", "", Brief(time.Days), .. Cells(state)])
            .Prepend([$"{index + 1}", Brief(each.Point.X.Meters), Brief(each.Point.Y.Meters), Brief(each.Point.Depth.Meters), "final", .. Cells(each.Final)]));
        var count = analysis.Points.Count * (1 + analysis.Case.Times.Count);
        page.Line($"Points, under all loads by the exact solution{(count > MostPointRows ? $" (the first {MostPointRows} of {count} rows; --json gives all)" : "")}");
        page.Table(["", "x, m", "y, m", "Depth, m", "Time, d", "Stress, kPa", "Elastic, mm", "Consolidation, mm"], rows.Take(MostPointRows));
        page.Line();
    }

    private void Ground(Analysis analysis)
    {
        var (ground, method) = (analysis.Case.Ground, analysis.Case.Method);
        var estimated = analysis.Case.Origins.Where(origin => origin.IsEstimate).Select(origin => (origin.Layer, origin.Field)).ToHashSet();
        page.Line($"Ground: {(ground.WaterTable is { } water ? $"water table at {Brief(water.Meters)} m" : "dry")}, "
            + $"{(ground.RigidBaseDepth is { } rigid ? $"rigid base at {Brief(rigid.Meters)} m" : "no rigid base")}{(estimated.Count > 0 ? "; * marks an estimate" : "")}");

        // A layer's share of the settlement means something only under a single footing.
        var only = analysis.Footings is [var single] ? single : null;
        var immediate = only?.Immediate[method]?.Layers.ToLookup(layer => layer.Layer, layer => layer.Settlement.Millimeters);
        var consolidation = only?.Consolidation[method]?.Layers.ToLookup(layer => layer.Layer, layer => layer.Settlement.Millimeters);
        string[] headings = ["", "<Layer", "<Soil", "Top, m", "γ, kN/m³", "E, MPa", "ν", "φ, °", "c, kPa", .. only is null ? (string[])[] : ["Immed., mm", "Consol., mm"]];
        var top = 0.0;
        List<string[]> rows = [];
        foreach (var (index, layer) in ground.Layers.Index())
        {
            string Cell(string field, double? value) => Brief(value) + (estimated.Contains((index, field)) ? "*" : "");
            string Share(ILookup<int, double>? shares) => Fixed(shares?.Contains(index) == true ? shares[index].Sum() : null);

            string[] row =
            [
                $"{index + 1}", layer.Name ?? "", layer.Soil?.ToString().ToLowerInvariant() ?? "–", Fixed(top, 2),
                Cell("unitWeight", layer.UnitWeight?.KilonewtonsPerCubicMeter), Cell("modulus", layer.Modulus?.Megapascals), Cell("poisson", layer.Poisson),
                Cell("friction", layer.Friction?.Degrees), Cell("cohesion", layer.Cohesion?.Kilopascals), Share(immediate), Share(consolidation),
            ];
            rows.Add(row[..headings.Length]);
            top += layer.Thickness?.Meters ?? 0;
        }

        page.Table(headings, rows);
    }
}
