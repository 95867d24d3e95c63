namespace Ground.Functional;

/// <summary>Tightens two bounds on finer and finer meshes, until they are close enough or the mesh is too large.</summary>
/// <param name="section">The ground and the load.</param>
/// <param name="wantedGap">The upper bound over the lower, less 1, at which to stop.</param>
/// <param name="cancellation">Stops the work.</param>
internal abstract class AdaptiveSearch(LoadedSection section, double wantedGap, CancellationToken cancellation)
{
    /// <summary>The first mesh reaches this many half-widths beyond the load. Its outer cells are so large that they cost little.</summary>
    private const double FirstExtent = 200;

    private const double ExtentGrowth = 16;

    /// <summary>The meshes together have at most this many times the triangles of the largest that is allowed.</summary>
    private const int MostWork = 3;

    /// <summary>A bound that is not proved on this many meshes is given up.</summary>
    private const int MostMeshesUnproved = 5;

    /// <summary>Each programme is solved to this share of the gap, so that little of that is the solver's.</summary>
    private const double SolverShareOfGap = 0.06;

    /// <summary>The mesh is made to reach farther if the ground beyond it accounts for this share of the gap.</summary>
    private const double MostShareBeyond = 0.2;

    /// <summary>Cutting a triangle in four takes away about this share of its gap.</summary>
    private const double GainOfCutting = 0.45;

    // The least and the greatest share of the gap whose triangles are cut in one step.
    private const double LeastCutShare = 0.25;
    private const double MostCutShare = 0.7;

    /// <summary>No mesh of more triangles is solved.</summary>
    protected abstract int MostTriangles { get; }

    protected LoadedSection Section => section;

    protected SectionBounds Bounds { get; set; } = new();

    protected CancellationToken Cancellation => cancellation;

    /// <summary>The duality gap to ask of the solver. Early meshes need less.</summary>
    protected double SolverGap => SolverShareOfGap * Math.Max(wantedGap, Math.Min(Bounds.Gap, 1) / 2);

    /// <summary>The bounds, which may be unproved or too far apart if the search has to give up.</summary>
    public SectionBounds Run(IProgress<double>? progress)
    {
        var extent = FirstExtent * section.HalfWidth;
        var mesh = FirstMesh.Of(section, extent);
        var trianglesLeft = MostWork * MostTriangles;
        for (var count = 1; mesh.Triangles.Length <= Math.Min(MostTriangles, trianglesLeft); count++)
        {
            trianglesLeft -= mesh.Triangles.Length;
            var (stresses, mechanism) = Tighten(mesh);
            Bounds = Bounds with { Triangles = mesh.Triangles.Length };
            if (Bounds.Gap <= wantedGap || (!Bounds.AreProved && count == MostMeshesUnproved))
            {
                break;
            }

            // Most of the time goes into the last meshes, and the work rises about as the square of the accuracy.
            progress?.Report(Math.Pow(wantedGap / Bounds.Gap, 2));
            if (IsCramped(stresses))
            {
                extent *= ExtentGrowth;
                mesh = FirstMesh.Of(section, extent);
            }
            else
            {
                mesh = Refined(mesh, stresses, mechanism);
            }
        }

        progress?.Report(1);
        return Bounds;
    }

    /// <summary>Improves the <see cref="Bounds"/> on one mesh, and gives the solutions that show where to refine it.</summary>
    protected abstract (StressField Stresses, VelocityField Mechanism) Tighten(TriangleMesh mesh);

    /// <summary>Does the work of the two bounds at once.</summary>
    protected (TLower, TUpper) Together<TLower, TUpper>(Func<TLower> forLower, Func<TUpper> forUpper)
    {
        TLower lower = default!;
        TUpper upper = default!;
        Action[] work = [() => lower = forLower(), () => upper = forUpper()];
        ParallelLoop.For(work.Length, progress: null, i => work[i](), cancellation);
        return (lower, upper);
    }

    private bool IsCramped(StressField stresses)
    {
        var share = stresses.DissipationBeyond / stresses.Meshed.Scale.LoadAt(stresses.LoadFactor);
        return share > MostShareBeyond * Math.Min(Bounds.Gap, 1);
    }

    private TriangleMesh Refined(TriangleMesh mesh, StressField stresses, VelocityField mechanism)
    {
        TriangleMesh Cutting(double share) => MeshRefinement.Of(mesh, section, BoundGap.WorstTriangles(stresses, mechanism, share));

        // Near the end, only as much is cut as should close the gap.
        var refined = Cutting(Math.Clamp((1 - (wantedGap / Bounds.Gap)) / GainOfCutting, LeastCutShare, MostCutShare));
        return refined.Triangles.Length <= MostTriangles ? refined : Cutting(LeastCutShare);
    }
}
