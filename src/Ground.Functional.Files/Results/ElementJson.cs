namespace Ground.Functional.Files;

/// <summary>The JSON of a laboratory test on one soil element.</summary>
internal static class ElementJson
{
    public static void Write(JsonOutput json, ElementCurve curve)
    {
        WarningJson.Write(json, curve.Warnings);
        json.Object("parameters", () => WriteParameters(json, curve.Test.Model));
        json.Array("curve", curve.Points, state =>
        {
            json.Number("axialStrain", state.AxialStrain);
            json.Number("deviatorKPa", state.Deviator.Kilopascals);
            json.Number("axialKPa", state.Axial.Kilopascals);
            json.Number("radialKPa", state.Radial.Kilopascals);
            json.Number("volumetricStrain", state.VolumetricStrain);
            json.Number("timeDays", state.Time?.Days);
        });
    }

    private static void WriteParameters(JsonOutput json, SoilModel model)
    {
        if (model is HyperbolicSoil soil)
        {
            WriteHyperbolicSoil(json, soil);
        }
        else
        {
            WriteClay(json, ClayParameters.Of((SekiguchiOhtaClay)model));
        }
    }

    private static void WriteHyperbolicSoil(JsonOutput json, HyperbolicSoil soil)
    {
        json.Number("modulusKPa", soil.Modulus.Kilopascals);
        json.Number("modulusExponent", soil.ModulusExponent);
        json.Number("poisson", soil.Poisson);
        json.Number("unconfinedStrengthKPa", soil.UnconfinedStrength.Kilopascals);
        json.Number("strengthSlope", soil.StrengthSlope);
        json.Number("kneeKPa", soil.Knee?.Kilopascals);
        json.Number("kneeRiseKPa", soil.KneeRise.Kilopascals);
        json.Number("kneeExponent", soil.KneeExponent);
        json.Number("a", soil.A);
        json.Number("b", soil.B);
        json.Number("c", soil.C);
    }

    private static void WriteClay(JsonOutput json, ClayParameters clay)
    {
        json.Number("M", clay.M);
        json.Number("K0", clay.K0);
        json.Number("Ki", clay.Ki);
        json.Number("D", clay.Dilatancy);
        json.Number("lambda", clay.Lambda);
        json.Number("kappa", clay.Kappa);
        json.Number("irreversibility", clay.Irreversibility);
        json.Number("voidRatio", clay.VoidRatio);
        json.Number("plasticityIndex", clay.PlasticityIndex);
        json.Number("frictionDeg", clay.Friction.Degrees);
        json.Number("poisson", clay.Poisson);
        json.Number("ocr", clay.Ocr);
        json.Number("alpha", clay.Alpha);
        json.Number("initialStrainRatePerDay", clay.InitialStrainRate?.PerDay);
    }
}
