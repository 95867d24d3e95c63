using static Ground.Functional.Cli.Page;

namespace Ground.Functional.Cli;

/// <summary>How results are worded in a summary.</summary>
internal static class Phrases
{
    public static string Words(SettlementMethod method) => method switch
    {
        SettlementMethod.EquivalentThickness => "equivalent thickness",
        SettlementMethod.EquivalentModulus => "equivalent modulus",
        SettlementMethod.Exact => "exact",
        _ => method.ToString(),
    };

    public static string Words(BearingMethod method) => method switch
    {
        BearingMethod.Code => "the code formula",
        BearingMethod.Slices => "the composite slip line",
        BearingMethod.Punching => "punching",
        BearingMethod.Sounding => "the sounding",
        _ => "the plate test",
    };

    public static string Words(Criterion? criterion) => criterion switch
    {
        null => "–",
        Criterion.Bearing => "bearing capacity",
        Criterion.Immediate => "immediate settlement",
        _ => "consolidation",
    };

    public static string Words(CheckKind kind) => kind switch
    {
        CheckKind.Pressure => "pressure",
        CheckKind.ImmediateSettlement => "immediate settlement",
        CheckKind.ConsolidationSettlement => "consolidation",
        CheckKind.ImmediateDistortion => "distortion, immediate",
        CheckKind.ConsolidationDistortion => "distortion, consolidation",
        CheckKind.Distortion => "distortion",
        CheckKind.Differential => "differential settlement",
        _ => "tilt",
    };

    public static string Outline(Footing footing) => footing.Shape switch
    {
        FootingShape.Rectangle => $"{Brief(footing.Width.Meters)} × {Brief(footing.Length?.Meters)} m rectangle",
        FootingShape.Circle => $"{Brief(footing.Width.Meters)} m circle",
        FootingShape.Strip => $"{Brief(footing.Width.Meters)} m strip",
        _ => $"{Brief(footing.Area?.SquareMeters)} m² polygon",
    };

    public static string Verdict(bool? passes) => passes switch { true => "OK", false => "NOT OK", null => "" };

    public static string Slope(double slope) => Math.Abs(slope) < 1e-9 ? "0" : $"{(slope < 0 ? "-" : "")}1/{Fixed(1 / Math.Abs(slope), 0)}";

    public static string Error(double? error, SettlementMethod method) => method == SettlementMethod.Exact || error is null ? "" : Invariant($"{100 * error:+0;-0;0}%");

    /// <summary>An allowable stress is never rounded up.</summary>
    public static string Allowed(Pressure? stress) => Fixed(stress is { } value ? Math.Floor((10 * value.Kilopascals) + 1e-6) / 10 : null);
}
