namespace Ground.Functional.Files;

/// <summary>The JSON of plate load tests in a shaft.</summary>
internal static class ShaftJson
{
    public static void Write(JsonOutput json, ShaftAnalysis analysis)
    {
        json.Text("title", analysis.Test.Title);
        json.Boolean("complete", analysis.IsComplete);
        WarningJson.Write(json, analysis.Warnings);
        json.Array("plates", analysis.Plates, result => WritePlate(json, result));
        json.ObjectOrNull("scaleExponent", analysis.ScaleExponent, exponent =>
        {
            json.Number("yield", exponent.Yield);
            json.Number("normalisedDisplacement", exponent.NormalisedDisplacement);
            json.Number("displacement", exponent.Displacement);
        });
    }

    private static void WritePlate(JsonOutput json, ShaftPlateResult result)
    {
        var plate = result.Plate;
        json.Text("name", result.Name);
        json.Number("widthM", plate.Width.Meters);
        json.Number("heightM", 2 * plate.HalfHeight);
        json.Number("depthM", plate.Depth.Meters);
        json.Boolean("complete", result.IsComplete);
        FemJson.WriteMeshSize(json, result.Field.Size);

        json.ObjectOrNull("weibull", result.Weibull, fit =>
        {
            json.Number("ultimateKPa", fit.Ultimate.Kilopascals);
            json.Number("yieldDisplacementMm", fit.YieldDisplacement.Millimeters);
            json.Number("exponent", fit.Exponent);
        });
        json.ObjectOrNull("yield", result.AtYield, point => WritePoint(json, point));
        json.ObjectOrNull("normalisedDisplacement", result.AtNormalisedDisplacement, point => WritePoint(json, point));
        json.ObjectOrNull("displacement", result.AtDisplacement, point => WritePoint(json, point));

        json.Array("rules", result.Rules.Index(), rule =>
        {
            var measured = plate.Moduli[rule.Index];
            json.Text("test", measured.Test.Key());
            json.Number("modulusKPa", measured.Modulus.Kilopascals);
            json.Number("kKNM3", rule.Item.Coefficient.KilonewtonsPerCubicMeter);
        });
        json.Array("curve", result.Curve, point => WritePoint(json, point));
    }

    private static void WritePoint(JsonOutput json, ShaftPoint point)
    {
        json.Number("displacementMm", point.Displacement.Millimeters);
        json.Number("pressureKPa", point.Pressure.Kilopascals);
        json.Number("kKNM3", point.Coefficient.KilonewtonsPerCubicMeter);
    }
}
