namespace Ground.Functional.Files;

/// <summary>The JSON of a test on one element.</summary>
internal static class ElementJson
{
    public static void Write(Json json, ElementCurve curve)
    {
        json.Warnings(curve.Warnings);
        json.Map("parameters", () => Array.ForEach(curve.Test.Model is HyperbolicSoil soil ? Of(soil) : Of(ClayParameters.Of((SekiguchiOhtaClay)curve.Test.Model)), each => json.Number(each.Name, each.Value)));
        json.List("curve", curve.Points, point =>
        {
            json.Number("axialStrain", point.AxialStrain);
            json.Number("deviatorKPa", point.Deviator.Value);
            json.Number("axialKPa", point.Axial.Value);
            json.Number("radialKPa", point.Radial.Value);
            json.Number("volumetricStrain", point.VolumetricStrain);
            json.Number("timeDays", point.Time?.Value);
        });
    }

    private static (string Name, double? Value)[] Of(HyperbolicSoil soil) =>
    [
        ("modulusKPa", soil.Modulus.Value), ("modulusExponent", soil.ModulusExponent), ("poisson", soil.Poisson), ("unconfinedStrengthKPa", soil.UnconfinedStrength.Value), ("strengthSlope", soil.StrengthSlope),
        ("kneeKPa", soil.Knee?.Value), ("kneeRiseKPa", soil.KneeRise.Value), ("kneeExponent", soil.KneeExponent), ("a", soil.A), ("b", soil.B), ("c", soil.C),
    ];

    private static (string Name, double? Value)[] Of(ClayParameters clay) =>
    [
        ("M", clay.M), ("K0", clay.K0), ("Ki", clay.Ki), ("D", clay.Dilatancy), ("lambda", clay.Lambda), ("kappa", clay.Kappa), ("irreversibility", clay.Irreversibility), ("voidRatio", clay.VoidRatio),
        ("plasticityIndex", clay.PlasticityIndex), ("frictionDeg", clay.Friction.Value), ("poisson", clay.Poisson), ("ocr", clay.Ocr), ("alpha", clay.Alpha), ("initialStrainRatePerDay", clay.InitialStrainRate?.PerDay),
    ];
}
