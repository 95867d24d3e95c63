namespace Ground.Functional;

/// <summary>A section on one mesh, with what both bounds need to set up their cone programmes.</summary>
/// <param name="Section">The ground and the load.</param>
/// <param name="Mesh">The mesh.</param>
/// <param name="Scale">The sizes of stress and load factor that are expected at collapse.</param>
internal sealed record MeshedSection(LoadedSection Section, TriangleMesh Mesh, SolutionScale Scale)
{
    /// <summary>
    /// Cohesionless soil has no strength at a free surface, and an interior-point method needs some room. The programmes give it this
    /// share of the stress at collapse. The checks do not, and their tolerance covers it.
    /// </summary>
    private const double LeastCohesionShare = 1e-8;

    /// <summary>A load factor beyond which a fill is safe enough. It keeps the programme bounded where nothing would fail.</summary>
    public const double AmpleFillFactor = 4;

    public Stratum StratumOf(int triangle) => Section.Strata[Mesh.Triangles[triangle].Stratum];

    /// <summary>The apparent cohesion that the programmes use.</summary>
    public double CohesionAt(Stratum stratum, double depth) => stratum.ApparentCohesionAt(depth) + (LeastCohesionShare * Scale.Unknown);

    /// <summary>Whether an edge lies on an underside that takes no shear.</summary>
    public bool IsSmooth(MeshEdge edge) =>
        edge.Kind is EdgeKind.Interface or EdgeKind.RigidBase && StratumOf(edge.Near.Triangle).IsSmoothBelow;

    /// <summary>Whether an edge takes no tension.</summary>
    public bool CanOpen(MeshEdge edge) => edge.Kind == EdgeKind.Footing || IsSmooth(edge);

    /// <summary>Starts a programme, with the equations of the footing's equilibrium, or with the limit on a fill's load factor.</summary>
    public (ConeProgramme Programme, FootingEquations? Footing) StartProgramme()
    {
        var programme = new ConeProgramme();
        if (!Section.HasFill)
        {
            return (programme, new(programme, Section));
        }

        var reserve = new BlockVector(1, 0);
        var limit = programme.AddEquation(constant: AmpleFillFactor * Scale.Unknown, load: -Scale.Unknown);
        programme.AddBlock([new(limit, reserve)], [ConeConstraint.NotNegative(0, reserve)]);
        return (programme, null);
    }
}
