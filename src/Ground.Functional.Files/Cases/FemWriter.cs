using static Ground.Functional.Files.Yaml;

namespace Ground.Functional.Files;

/// <summary>The parts of a case that are for finite elements, as YAML.</summary>
internal static class FemWriter
{
    public static string? Settings(FemSettings? fem) => fem is null ? null : Flow(
        ("domain", fem.Domain is var (x, y) ? List([Metres(x), Metres(y)]) : null),
        ("refine", Value(fem.Refine, null)),
        ("improved", fem.IsImproved ? null : "false"),
        ("rafts", List(fem.Rafts.Select(raft => Flow(("under", Quoted(raft.Under)), ("slab", Slab(raft.Slab, "thickness")), ("stone", Slab(raft.Stone, "thickness")), ("improvement", Flow(
            ("slab", Slab(raft.ImprovedSlab, "depth")), ("grid", Slab(raft.ImprovedGrid?.Walls, "depth", ("spacing", Metres(raft.ImprovedGrid?.Spacing)), ("width", Metres(raft.ImprovedGrid?.Width)))))))))),
        ("gauges", List(fem.Gauges.Select(gauge => Flow(
            ("name", Quoted(gauge.Name)), ("x", Metres(gauge.Point.X)), ("y", Metres(gauge.Point.Y)), ("depth", Metres(gauge.Point.Depth)), ("start", Days(gauge.Start)), ("readings", Readings(gauge.Monitoring)))))));

    public static string? Hyperbolic(HyperbolicSoil? soil) => soil is null ? null : Flow(
        ("modulus", Stress(soil.Modulus)), ("modulusExponent", Value(soil.ModulusExponent, null)), ("poisson", Value(soil.Poisson, null)),
        ("unconfinedStrength", Stress(soil.UnconfinedStrength)), ("strengthSlope", Value(soil.StrengthSlope, null)),
        ("knee", Stress(soil.Knee)), ("kneeRise", soil.Knee is null ? null : Stress(soil.KneeRise)), ("kneeExponent", soil.Knee is null ? null : Value(soil.KneeExponent, null)),
        ("a", Value(soil.A, null)), ("b", Value(soil.B, null)), ("c", Value(soil.C, null)));

    public static string? Clay(SekiguchiOhtaClay? clay) => clay is null ? null : Flow(
        ("compressionIndex", Value(clay.CompressionIndex, null)), ("plasticityIndex", Value(clay.PlasticityIndex, null)), ("voidRatio", Value(clay.VoidRatio, null)),
        ("yieldStress", Stress(clay.YieldStress)), ("ocr", Value(clay.Ocr, null)), ("initialStress", Stress(clay.InitialStress)),
        ("viscous", clay.IsViscous ? "true" : "false"), ("initialStrainRate", Value(clay.InitialStrainRate?.PerDay, Dimension.StrainRate)),
        ("m", Value(clay.M, null)), ("irreversibility", Value(clay.Irreversibility, null)), ("poisson", Value(clay.Poisson, null)), ("k0", Value(clay.K0, null)), ("ki", Value(clay.Ki, null)), ("alpha", Value(clay.Alpha, null)));

    private static string? Slab(Slab? course, string thickness, params (string, string?)[] more) =>
        Flow([(thickness, Metres(course?.Thickness)), .. more, ("modulus", Stress(course?.Modulus)), ("poisson", Value(course?.Poisson, null))]);
}
