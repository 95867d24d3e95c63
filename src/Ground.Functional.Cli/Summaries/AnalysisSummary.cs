using static Ground.Functional.Cli.Page;
using static Ground.Functional.Cli.Phrases;

namespace Ground.Functional.Cli;

/// <summary>The readable result of a case: the answer first, then its parts, the ground and the warnings.</summary>
internal sealed class Summary(TextWriter writer)
{
    private const int MostInDetail = 3;

    private readonly Page page = new(writer);

    public void Write(Sizing sizing)
    {
        page.Line(sizing.IsFound ? "These are the smallest footings that pass." : $"No sizes pass. {sizing.Reason} These are the last that were tried.");
        page.Line();
        Write(sizing.Analysis);
    }

    public void Write(Analysis analysis)
    {
        page.Title(analysis.Case.Title);
        if (analysis.Footings.Count + analysis.Fills.Count > 1 || analysis.Case.Surcharge is not null)
        {
            Checks(analysis);
        }

        if (analysis.Footings.Count > MostInDetail)
        {
            Overview(analysis);
        }
        else
        {
            foreach (var footing in analysis.Footings)
            {
                new FootingSummary(page).Write(footing, analysis.Case);
            }
        }

        new OutlookSummary(page, analysis).Write();
        Points(analysis);
        if (analysis.Footings.Count + analysis.Fills.Count > 0 || analysis.Case.Surcharge is not null)
        {
            Ground(analysis);
            page.Line();
        }

        page.Warnings(analysis.Warnings);
    }

    public void Write(ElementCurve curve)
    {
        if (curve.Test.Model is SekiguchiOhtaClay clay && ClayParameters.Of(clay) is var chart)
        {
            page.Section("The clay", ["λ", "κ", "Λ", "M", "D", "ν", "K0", "Ki", "α"], [[.. new[] { chart.Lambda, chart.Kappa, chart.Irreversibility, chart.M, chart.Dilatancy, chart.Poisson, chart.K0, chart.Ki, chart.Alpha }.Select(Brief)]]);
        }

        var timed = curve.Test.Kind == ElementTestKind.Creep;
        page.Section("The element, in effective stress", [.. timed ? ["Time, d"] : (string[])[], "Axial strain, %", "Deviator, kPa", "Axial, kPa", "Radial, kPa", "Volume loss, %"], curve.Points.Select(string[] (point) =>
        [
            .. timed ? [Brief(point.Time?.Days)] : (string[])[], Brief(100 * point.AxialStrain), Fixed(point.Deviator.Kilopascals), Fixed(point.Axial.Kilopascals), Fixed(point.Radial.Kilopascals), Brief(100 * point.VolumetricStrain),
        ]));
        page.Warnings(curve.Warnings);
    }

    /// <summary>The worst of each kind.</summary>
    private void Checks(Analysis analysis)
    {
        static string Amount(IQuantity? quantity) => quantity switch
        {
            Length length => $"{Fixed(length.Millimeters)} mm",
            Pressure pressure => $"{Fixed(pressure.Kilopascals)} kPa",
            Ratio slope => Slope(slope.DecimalFractions),
            _ => "–",
        };

        page.Section($"Checks under all loads, the worst of each kind  {Verdict(analysis.Passes)}".TrimEnd(), ["<Check", "<Where", "Found", "Limit", "<"], analysis.WorstChecks()
            .Select(check => new[]
            {
                Words(check.Kind), string.Join(" to ", check.Footings.Select(index => analysis.Footings[index].Name)), Amount(check.Demand),
                check.Limit is Pressure allowable ? $"{Allowed(allowable)} kPa" : Amount(check.Limit), Verdict(check.Passes),
            }));
    }

    private void Overview(Analysis analysis)
    {
        page.Line($"Footings, by the {Words(analysis.Case.Method)} method{(analysis.Uneven is { } uneven ? $"; their settlements differ by up to {Fixed(uneven.Differential.Millimeters)} mm" : "")}");
        page.Table(["<Name", "<Outline", "Pressure, kPa", "Allowable, kPa", "<Governed by", "Settlement, mm", "<"], analysis.Footings.Select(footing => new[]
        {
            footing.Name, Outline(footing.Input.Footing), Fixed(footing.Input.Pressure?.Kilopascals), Allowed(footing.Allowable?.Stress),
            Words(footing.Allowable?.GovernedBy), Fixed(footing.Total?.Millimeters), Verdict(footing.Passes),
        }));
        page.Line();
    }

    private void Points(Analysis analysis)
    {
        static string[] Cells(PointState state) => [Fixed(state.Stress?.Kilopascals, 2), Fixed(state.Displacement?.Millimeters, 2), Fixed(state.Consolidation?.Millimeters, 2)];

        var creeps = analysis.Case.Times.Count > 0 && analysis.Case.Ground.Layers.Any(layer => layer.SecondaryCompressionIndex > 0);
        string[] headings = ["<", "x, m", "y, m", "Depth, m", "Time, d", "Stress, kPa", "Elastic, mm", "Consolidation, mm", .. creeps ? ["Secondary, mm"] : (string[])[]];
        void Table(string title, ValueList<PointResult> points, Func<int, string?>? name = null) => page.Section($"{title}, under all loads by the exact solution", headings, points.SelectMany((each, index) => each.History
            .Zip(analysis.Case.Times, string[] (state, time) => ["", "", "", "", Brief(time.Days), .. Cells(state), Fixed(state.Secondary?.Millimeters, 2)])
            .Prepend([name?.Invoke(index) ?? $"{index + 1}", Brief(each.Point.X.Meters), Brief(each.Point.Y.Meters), Brief(each.Point.Depth.Meters), "final", .. Cells(each.Final), ""])
            .Select(row => row[..headings.Length])));

        Table("Centres of the fills", analysis.Fills, index => analysis.Case.Fills[index].Footing.Name);
        Table("Points", analysis.Points);
        foreach (var (survey, points) in analysis.Case.Surveys.Zip(analysis.Surveys))
        {
            Table(survey.Name ?? (survey.Rows == 1 ? "A line" : "A grid"), points);
        }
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
