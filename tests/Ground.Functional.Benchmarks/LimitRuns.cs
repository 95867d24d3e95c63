using static System.FormattableString;

namespace Ground.Functional.Benchmarks;

/// <summary>Limit analysis of layered strips in units, and its cone solver beside ECOS. Run it on one core.</summary>
internal sealed class LimitRuns : Measured
{
    // What both solvers are asked for.
    private const double RelativeGap = 1e-4;
    private const double Feasibility = 1e-6;

    private static readonly (string Name, SoilProfile Ground, Footing Footing)[] Strips =
    [
        ("Soft clay on sand", Ground(Soil(2.9, 16, 0, 11), Soil(null, 19, 34, 0)), Strip(8.1, 0)),
        ("Sand on soft clay", Ground(Soil(3.6, 19, 36, 0), Soil(null, 16, 0, 20)), Strip(2, 1)),
        ("Stiff clay on soft", Ground(Soil(1.5, 18, 0, 114), Soil(null, 16, 0, 25)), Strip(3, 0)),
        ("A thin weak seam", Ground(Soil(1.1, 18, 0, 80), Soil(0.4, 16, 0, 13), Soil(null, 18, 0, 80)), Strip(3, 0)),
        ("Loose sand on dense", Ground(Soil(1.4, 17, 27, 0), Soil(null, 20, 38, 0)), Strip(2, 0.5)),
        ("Dense sand on loose", Ground(Soil(1.6, 19, 42, 0), Soil(null, 17, 29, 0)), Strip(2, 0.5)),
    ];

    public static void InUnits()
    {
        // The first run is the compiler's.
        LimitCapacity.Of(Strips[^1].Ground, Strips[^1].Footing);

        var runs = new LimitRuns();
        Console.WriteLine("| Both bounds of a strip | Triangles | Gap | Millions of units | Peak so far, MB |\n|---|--:|--:|--:|--:|");
        foreach (var (name, ground, footing) in Strips)
        {
            var bounds = LimitCapacity.Of(ground, footing);
            var seconds = SolverPeers.FiveTimes(() => LimitCapacity.Of(ground, footing)).Min();
            var millions = seconds / runs.SecondsPerUnit() / 1e6;
            var megabytes = 1000 * SolverPeers.PeakGigabytes();
            var triangles = bounds.Parts[0].Bounds.Triangles;
            Console.WriteLine(Invariant($"| {name} | {triangles} | {bounds.Gap:0.0%} | {millions:0} | {megabytes:0} |"));
        }
    }

    public static void BesideEcos()
    {
        Console.WriteLine("| Programme | Cones | Ours, kPa | ECOS, kPa | ECOS's time over ours |\n|---|--:|--:|--:|--:|");
        foreach (var (name, ground, footing) in new[] { Strips[1], Strips[2], Strips[5] })
        {
            var meshed = RefinedSection(ground, footing);
            Compare($"{name}, lower bound", new StressProgramme(meshed).Programme, meshed.Scale);
            Compare($"{name}, upper bound", new MechanismProgramme(meshed).Programme, meshed.Scale);
        }
    }

    private static void Compare(string name, ConeProgramme programme, SolutionScale scale)
    {
        double Solve() => InteriorPoint.Solve(programme, scale, new(Feasibility, Feasibility), CancellationToken.None).LoadFactor;

        var ours = Solve();
        var seconds = SolverPeers.FiveTimes(() => Solve()).Min();
        var ecos = EcosPeer.Solve(programme, RelativeGap, Feasibility);
        var ratio = ecos.Seconds / seconds;
        Console.WriteLine(Invariant($"| {name} | {programme.Cones.Length} | {ours:0.0} | {ecos.LoadFactor:0.0} | {ratio:0.0} |"));
    }

    /// <summary>The section on a mesh that has been refined to a thousand triangles or more.</summary>
    private static MeshedSection RefinedSection(SoilProfile ground, Footing footing)
    {
        var bounds = LimitCapacity.Of(ground, footing);
        var section = bounds.Parts[0].Section;
        var capacity = bounds.LowerBound.Kilopascals;
        var meshed = new MeshedSection(section, FirstMesh.Of(section, 200 * section.HalfWidth), new(capacity, capacity, 1, RelativeGap));
        while (meshed.Mesh.Triangles.Length < 1000)
        {
            var stresses = new StressProgramme(meshed).Solve(CancellationToken.None);
            var mechanism = new MechanismProgramme(meshed).Solve(CancellationToken.None);
            meshed = meshed with { Mesh = MeshRefinement.Of(meshed.Mesh, section, BoundGap.WorstTriangles(stresses, mechanism, 0.6)) };
        }

        return meshed;
    }

    private static SoilProfile Ground(params ValueList<Layer> layers) => new(layers);

    private static Footing Strip(double width, double depth) => Footing.Strip(Length.FromMeters(width), Length.FromMeters(depth));

    private static Layer Soil(double? thickness, double unitWeight, double friction, double cohesion) => new()
    {
        Thickness = thickness is { } metres ? Length.FromMeters(metres) : null,
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(unitWeight),
        Friction = Angle.FromDegrees(friction),
        Cohesion = Pressure.FromKilopascals(cohesion),
    };

    private double SecondsPerUnit()
    {
        const int Repeats = 500;
        return SolverPeers.FiveTimes(() => Enumerable.Range(0, Repeats).ToList().ForEach(_ => Unit())).Min() / (Repeats * Count);
    }
}
