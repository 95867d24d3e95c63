using static Ground.Functional.Cli.Page;

namespace Ground.Functional.Cli;

/// <summary>By when, and how sure: consolidation in time, forecasts from readings, and simulations.</summary>
internal sealed class OutlookSummary(Page page, Analysis analysis)
{
    private const int MostTimeColumns = 8;

    private DesignCase Case => analysis.Case;

    public void Write()
    {
        Courses();
        Degrees();
        Forecasts();
        Simulations();
    }

    private static string Percent(double? share) => share is > 0 and < 0.001 ? "<0.1%" : share is null ? "" : $"{Fixed(100 * share)}%";

    private void Courses()
    {
        var creeps = Case.Ground.Layers.Any(layer => layer.SecondaryCompressionIndex > 0);
        foreach (var times in Case.Times.Index().Chunk(MostTimeColumns).Take(5))
        {
            page.Section($"Consolidation in time, under all loads by the exact stresses{(creeps ? ", with secondary compression" : "")}, mm", ["<Name", .. times.Select(each => $"{Brief(each.Item.Days)} d")], analysis.Footings
                .Where(footing => footing.Course is not null)
                .Select(string[] (footing) => [footing.Name, .. times.Select(each => Fixed(footing.Course!.Primary[each.Index].Millimeters + footing.Course.Secondary[each.Index].Millimeters))]));
        }
    }

    private void Degrees()
    {
        var places = analysis.Footings.Where(footing => footing.Course is not null).Select(footing => (footing.Name, Times: footing.Course!.TimesToDegrees))
            .Concat(analysis.Fills.Select((fill, index) => (Name: Case.Fills[index].Footing.Name ?? $"Fill {index + 1}", Times: fill.TimesToDegrees)))
            .Concat(analysis.Points.Select((point, index) => (Name: $"Point {index + 1}", Times: point.TimesToDegrees)));
        foreach (var degrees in Case.Degrees.Index().Chunk(MostTimeColumns))
        {
            page.Section("Days to a degree of consolidation", ["<Name", .. degrees.Select(each => $"{Brief(100 * each.Item)}%")],
                places.Select(string[] (place) => [place.Name, .. degrees.Select(each => Fixed(place.Times[each.Index]?.Days))]));
        }
    }

    private void Forecasts()
    {
        var times = Case.Times.Where(time => analysis.Forecasts.All(forecast => time.Days >= forecast.From.Days)).Take(MostTimeColumns / 2).ToList();
        page.Section("Forecast from the readings", ["<Method", "Final, mm", "Reached", "R²", "cv, m²/d", .. times.Select(time => $"At {Brief(time.Days)} d")], analysis.Forecasts.Select(string[] (forecast) =>
        [
            forecast.Method.ToString(), Fixed(forecast.Final.Millimeters), Percent(forecast.Degree), Fixed(forecast.Fit, 4), Brief(forecast.Cv?.SquareMetersPerDay),
            .. times.Select(time => Fixed(forecast.At(time).Millimeters)),
        ]));
    }

    private void Simulations()
    {
        if (Case.Uncertainty is not { } uncertainty)
        {
            return;
        }

        string[]? Row<T>(string name, string what, Outcome<T>? outcome, double? chance)
            where T : struct, IQuantity
        {
            var (share, scatter) = outcome?.Shares.Zip(uncertainty.Scatters).MaxBy(each => each.First) ?? default;
            return outcome is null ? null :
            [
                name, what, .. ((double[])[5, 50, 95]).Select(percent => Fixed((double)outcome.Quantile(percent / 100.0).Value)), Percent(chance),
                share > 0.01 ? $"{System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(scatter.Parameter.ToString())} of layer {scatter.Layer + 1} ({Fixed(100 * share, 0)}%)" : "",
            ];
        }

        page.Section(Invariant($"On uncertain ground, each footing alone, from {uncertainty.Samples:N0} samples"), ["<Name", "<Result", "5%", "Median", "95%", "Fails", "<Matters most"],
            analysis.Footings.SelectMany(footing => footing.Simulation is not { } found ? [] : new[]
            {
                Row(footing.Name, "immediate, mm", found.Immediate, found.ChanceOverImmediateLimit),
                Row("", "consolidation, mm", found.Consolidation, found.ChanceOverConsolidationLimit),
                Row("", "allowable, kPa", found.Allowable, found.ChanceOverAllowable),
            }).OfType<string[]>());
    }
}
