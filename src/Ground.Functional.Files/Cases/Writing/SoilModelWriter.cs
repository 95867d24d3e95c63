using static Ground.Functional.Files.YamlText;

namespace Ground.Functional.Files;

/// <summary>The <c>hyperbolic</c> and <c>sekiguchiOhta</c> blocks of a layer as YAML.</summary>
internal static class SoilModelWriter
{
    public static string? Hyperbolic(HyperbolicSoil? soil)
    {
        if (soil is null)
        {
            return null;
        }

        var hasKnee = soil.Knee is not null;
        return Mapping(
            ("modulus", Kilopascals(soil.Modulus)),
            ("modulusExponent", Number(soil.ModulusExponent)),
            ("poisson", Number(soil.Poisson)),
            ("unconfinedStrength", Kilopascals(soil.UnconfinedStrength)),
            ("strengthSlope", Number(soil.StrengthSlope)),
            ("knee", Kilopascals(soil.Knee)),
            ("kneeRise", hasKnee ? Kilopascals(soil.KneeRise) : null),
            ("kneeExponent", hasKnee ? Number(soil.KneeExponent) : null),
            ("a", Number(soil.A)),
            ("b", Number(soil.B)),
            ("c", Number(soil.C)));
    }

    public static string? Clay(SekiguchiOhtaClay? clay) => clay is null ? null : Mapping(
        ("compressionIndex", Number(clay.CompressionIndex)),
        ("plasticityIndex", Number(clay.PlasticityIndex)),
        ("voidRatio", Number(clay.VoidRatio)),
        ("yieldStress", Kilopascals(clay.YieldStress)),
        ("ocr", Number(clay.Ocr)),
        ("initialStress", Kilopascals(clay.InitialStress)),
        ("viscous", Flag(clay.IsViscous)),
        ("initialStrainRate", Quantity(clay.InitialStrainRate?.PerDay, Dimension.StrainRate)),
        ("m", Number(clay.M)),
        ("irreversibility", Number(clay.Irreversibility)),
        ("poisson", Number(clay.Poisson)),
        ("k0", Number(clay.K0)),
        ("ki", Number(clay.Ki)),
        ("alpha", Number(clay.Alpha)));
}
