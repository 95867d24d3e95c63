namespace Ground.Functional.Files;

/// <summary>The JSON of plate load tests in a shaft.</summary>
internal static class ShaftJson
{
    public static void Write(Json json, ShaftAnalysis analysis)
    {
        json.Text("title", analysis.Test.Title);
        json.Flag("complete", analysis.IsComplete);
        json.Warnings(analysis.Warnings);
        json.List("plates", analysis.Plates, plate => Plate(json, plate));
        json.Map("scaleExponent", analysis.ScaleExponent, exponent =>
        {
            json.Number("yield", exponent.Yield);
            json.Number("normalisedDisplacement", exponent.NormalisedDisplacement);
            json.Number("displacement", exponent.Displacement);
        });
    }

    private static void Plate(Json json, ShaftPlateResult plate)
    {
        void Point(ShaftPoint point)
        {
            json.Number("displacementMm", point.Displacement.Value);
            json.Number("pressureKPa", point.Pressure.Value);
            json.Number("kKNM3", point.Coefficient.Value);
        }

        json.Text("name", plate.Name);
        json.Number("widthM", plate.Plate.Width.Value);
        json.Number("heightM", 2 * plate.Plate.HalfHeight);
        json.Number("depthM", plate.Plate.Depth.Value);
        json.Flag("complete", plate.IsComplete);
        FemJson.Size(json, plate.Field.Size);
        json.Map("weibull", plate.Weibull, fit =>
        {
            json.Number("ultimateKPa", fit.Ultimate.Value);
            json.Number("yieldDisplacementMm", fit.YieldDisplacement.Value);
            json.Number("exponent", fit.Exponent);
        });
        json.Map("yield", plate.AtYield, Point);
        json.Map("normalisedDisplacement", plate.AtNormalisedDisplacement, Point);
        json.Map("displacement", plate.AtDisplacement, Point);
        json.List("rules", plate.Plate.Moduli.Zip(plate.Rules), each =>
        {
            json.Word<ModulusTest>("test", each.First.Test);
            json.Number("modulusKPa", each.First.Modulus.Value);
            json.Number("kKNM3", each.Second.Coefficient.Value);
        });
        json.List("curve", plate.Curve, Point);
    }
}
