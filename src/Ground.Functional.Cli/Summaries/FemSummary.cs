using static Ground.Functional.Cli.Page;
using static Ground.Functional.Cli.Phrases;

namespace Ground.Functional.Cli;

/// <summary>The readable results of the finite-element commands.</summary>
internal sealed class MeshSummary(TextWriter writer)
{
    private readonly Page page = new(writer);

    public void Write(FemAnalysis analysis)
    {
        var times = analysis.Case.Times.Select(time => Brief(time.Days)).Append("final").ToList();
        IEnumerable<string[]> Rows(FemFooting load, Length? closedForm) => times.Select(string[] (time, i) =>
        {
            var (centre, whole) = i < load.History.Count ? (load.Centre.History[i], load.History[i]) : (load.Centre.Final, load.Final);
            return [i == 0 ? load.Name : "", time, Fixed(centre?.Displacement.Millimeters), Fixed(whole?.Greatest.Millimeters), Fixed(whole?.Least.Millimeters), Fixed(whole?.Differential.Millimeters), whole is null ? "–" : Slope(whole.Tilt), i < load.History.Count ? "" : Fixed(closedForm?.Millimeters)];
        });
        void Points(string title, IEnumerable<(string Name, FemPoint Point)> points) => page.Section(
            title, ["<", "x, m", "y, m", "Depth, m", "Time, d", "Settlement, mm", "Stress, kPa", "Pore pressure, kPa"], points.SelectMany(each => each.Point.History.Append(each.Point.Final).Select(string[] (state, i) =>
            [
                .. i == 0 ? [each.Name, Brief(each.Point.Point.X.Meters), Brief(each.Point.Point.Y.Meters), Brief(each.Point.Point.Depth.Meters)] : (string[])["", "", "", ""],
                times[i], Fixed(state?.Displacement.Millimeters, 2), Fixed(state?.Stress?.Kilopascals), Fixed(state?.PorePressure.Kilopascals),
            ])));
        static IEnumerable<(string, FemPoint)> Numbered(ValueList<FemPoint> points) => points.Select((point, i) => ($"{i + 1}", point));

        page.Title(analysis.Case.Title);
        page.Section("Settlement under all loads by finite elements, in mm", ["<", "Time, d", "Centre", "Greatest", "Least", "Differential", "Tilt", "Centre, closed form"],
            analysis.Footings.Zip(analysis.ClosedForm.Footings, (load, closed) => Rows(load, closed.Total)).Concat(analysis.Fills.Select(fill => Rows(fill, null))).SelectMany(rows => rows));
        Points("Gauges", analysis.Gauges.Select(gauge => (gauge.Gauge.Name, gauge.Point)));
        Points("Points", Numbered(analysis.Points));
        foreach (var (survey, points) in analysis.Case.Surveys.Zip(analysis.Surveys))
        {
            Points(survey.Name ?? (survey.Rows == 1 ? "A line" : "A grid"), Numbered(points));
        }

        var size = analysis.Field.Size;
        page.Line(Invariant($"Mesh: {size.Nodes:N0} nodes, {size.Elements:N0} elements, {size.Unknowns:N0} unknowns. A higher --refine shows how much the results owe to it."));
        page.Warnings(analysis.Warnings);
    }

    public void Write(ShaftAnalysis analysis)
    {
        static string K(SpecificWeight? coefficient) => Fixed(coefficient?.KilonewtonsPerCubicMeter / 1000);

        page.Title(analysis.Test.Title);
        page.Section("Horizontal subgrade reaction k = p/δ, in MN/m³", ["<Plate", "B, m", "Depth, m", "Yield, kPa", "Yield, mm", "k at yield", "at δ/√(BL) = 0.01", "at δ = 10 mm", "Nodes"], analysis.Plates.Select(string[] (each) =>
        [
            each.Name, Brief(each.Plate.Width.Meters), Brief(each.Plate.Depth.Meters), Fixed(each.AtYield?.Pressure.Kilopascals, 0), Fixed(each.AtYield?.Displacement.Millimeters),
            K(each.AtYield?.Coefficient), K(each.AtNormalisedDisplacement?.Coefficient), K(each.AtDisplacement?.Coefficient), Fixed(each.Field.Size.Nodes, 0),
        ]));
        var n = analysis.ScaleExponent;
        page.Section("The exponent n of k/k0 = (B/B0)^n", ["At yield", "At δ/√(BL) = 0.01", "At δ = 10 mm"], [[Fixed(n.Yield, 2), Fixed(n.NormalisedDisplacement, 2), Fixed(n.Displacement, 2)]]);
        page.Section("The road-bridge rule", ["<Plate", "<Test", "E0, MPa", "k, MN/m³"], analysis.Plates.SelectMany(each => each.Plate.Moduli.Zip(each.Rules, string[] (modulus, rule) =>
            [each.Name, modulus.Test.ToString().ToLowerInvariant(), Brief(modulus.Modulus.Megapascals), K(rule.Coefficient)])));
        page.Warnings(analysis.Warnings);
    }
}
