using static Ground.Functional.Files.YamlText;

namespace Ground.Functional.Files;

/// <summary>The <c>fem</c> block of a case as YAML.</summary>
internal static class FemWriter
{
    public static string? Settings(FemSettings? fem) => fem is null ? null : Mapping(
        ("domain", Domain(fem)),
        ("refine", Number(fem.Refine)),
        ("improved", FlagUnless(usual: true, fem.IsImproved)),
        ("rafts", List(fem.Rafts.Select(RaftItem))),
        ("gauges", List(fem.Gauges.Select(GaugeItem))));

    private static string? Domain(FemSettings fem) => fem.Domain is { } sides ? List(Metres(sides.X), Metres(sides.Y)) : null;

    private static string? RaftItem(Raft raft) => Mapping(
        ("under", Quoted(raft.Under)),
        ("slab", Course(raft.Slab, "thickness")),
        ("stone", Course(raft.Stone, "thickness")),
        ("improvement", ImprovementUnder(raft)));

    private static string? ImprovementUnder(Raft raft) => Mapping(
        ("slab", Course(raft.ImprovedSlab, "depth")),
        ("grid", Walls(raft.ImprovedGrid)));

    private static string? Course(Slab? course, string thicknessKey) => course is null ? null : Mapping(
        (thicknessKey, Metres(course.Thickness)),
        ("modulus", Kilopascals(course.Modulus)),
        ("poisson", Number(course.Poisson)));

    private static string? Walls(WallGrid? grid) => grid is null ? null : Mapping(
        ("depth", Metres(grid.Walls.Thickness)),
        ("spacing", Metres(grid.Spacing)),
        ("width", Metres(grid.Width)),
        ("modulus", Kilopascals(grid.Walls.Modulus)),
        ("poisson", Number(grid.Walls.Poisson)));

    private static string? GaugeItem(Gauge gauge) => Mapping(
        ("name", Quoted(gauge.Name)),
        ("x", Metres(gauge.Point.X)),
        ("y", Metres(gauge.Point.Y)),
        ("depth", Metres(gauge.Point.Depth)),
        ("start", Days(gauge.Start)),
        ("readings", CaseWriter.Readings(gauge.Monitoring)));
}
