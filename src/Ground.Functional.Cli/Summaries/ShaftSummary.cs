using static Ground.Functional.Cli.SummaryFormat;

namespace Ground.Functional.Cli;

/// <summary>The readable result of plate load tests in a shaft.</summary>
internal static class ShaftSummary
{
    private const double KilonewtonsPerMeganewton = 1000;

    public static void Write(ShaftAnalysis analysis, SummaryWriter writer)
    {
        writer.Title(analysis.Test.Title);
        WritePlates(analysis, writer);
        WriteScaleExponent(analysis.ScaleExponent, writer);
        WriteRoadBridgeRule(analysis, writer);
        writer.Warnings(analysis.Warnings);
    }

    private static void WritePlates(ShaftAnalysis analysis, SummaryWriter writer)
    {
        static string[] Row(ShaftPlateResult result) =>
        [
            result.Name,
            Brief(result.Plate.Width.Meters),
            Brief(result.Plate.Depth.Meters),
            Fixed(result.AtYield?.Pressure.Kilopascals, 0),
            Fixed(result.AtYield?.Displacement.Millimeters),
            Coefficient(result.AtYield?.Coefficient),
            Coefficient(result.AtNormalisedDisplacement?.Coefficient),
            Coefficient(result.AtDisplacement?.Coefficient),
            Fixed(result.Field.Size.Nodes, 0),
        ];

        var table = new SummaryTable()
            .Left("Plate")
            .Right("B, m", "Depth, m", "Yield, kPa", "Yield, mm", "k at yield", "at δ/√(BL) = 0.01", "at δ = 10 mm", "Nodes");
        writer.Section("Horizontal subgrade reaction k = p/δ, in MN/m³", table, analysis.Plates.Select(Row));
    }

    private static void WriteScaleExponent(ScaleExponent exponent, SummaryWriter writer)
    {
        var table = new SummaryTable().Right("At yield", "At δ/√(BL) = 0.01", "At δ = 10 mm");
        string[] row = [Fixed(exponent.Yield, 2), Fixed(exponent.NormalisedDisplacement, 2), Fixed(exponent.Displacement, 2)];
        writer.Section("The exponent n of k/k0 = (B/B0)^n", table, [row]);
    }

    private static void WriteRoadBridgeRule(ShaftAnalysis analysis, SummaryWriter writer)
    {
        static IEnumerable<string[]> Rows(ShaftPlateResult result)
        {
            foreach (var (measured, rule) in result.Plate.Moduli.Zip(result.Rules))
            {
                yield return [result.Name, measured.Test.Key(), Brief(measured.Modulus.Megapascals), Coefficient(rule.Coefficient)];
            }
        }

        var table = new SummaryTable()
            .Left("Plate", "Test")
            .Right("E0, MPa", "k, MN/m³");
        writer.Section("The road-bridge rule", table, analysis.Plates.SelectMany(Rows));
    }

    /// <summary>A coefficient of subgrade reaction in MN/m³.</summary>
    private static string Coefficient(SpecificWeight? coefficient) =>
        Fixed(coefficient?.KilonewtonsPerCubicMeter / KilonewtonsPerMeganewton);
}
