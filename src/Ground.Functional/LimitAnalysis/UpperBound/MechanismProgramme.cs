using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>
/// The cone programme of the upper bound, in its dual form (Makrodimopoulos and Martin, "Upper bound limit analysis using simplex strain
/// elements and second-order cone programming"). Its unknowns are stresses at the points that hold the flow rule, and its equations are
/// those of virtual work. Their multipliers are the velocities.
/// </summary>
/// <remarks>The mechanism may slip between triangles, under the footing, and against the still ground beyond the mesh.</remarks>
internal sealed class MechanismProgramme
{
    /// <summary>The velocities must pass their check with room to spare. The stresses are not used.</summary>
    private static readonly ResidualLimits Limits = new(Primal: 1e-2, Dual: VelocityField.Tolerance / 2);

    private readonly LoadedSection section;

    public MechanismProgramme(MeshedSection meshed)
    {
        Meshed = meshed;
        section = meshed.Section;
        (Programme, Footing) = meshed.StartProgramme();
        Nodes = new(Programme, meshed);
        StrainPoints = [.. Enumerable.Range(0, meshed.Mesh.Triangles.Length).SelectMany(StrainPointsOf)];
        SlipPoints = [.. meshed.Mesh.Edges.Where(CanSlip).SelectMany(SlipPointsOf)];

        AddBlocks();
        AddFillLoads();
    }

    public MeshedSection Meshed { get; }

    public ConeProgramme Programme { get; }

    /// <summary>Null under a fill.</summary>
    public FootingEquations? Footing { get; }

    public VelocityNodes Nodes { get; }

    public StrainPoint[] StrainPoints { get; }

    public SlipPoint[] SlipPoints { get; }

    /// <summary>The mechanism that needs the least load, as far as the solver finds it.</summary>
    public VelocityField Solve(CancellationToken cancellation) =>
        new(this, InteriorPoint.Solve(Programme, Meshed.Scale, Limits, cancellation).EquationMultipliers);

    /// <summary>The strength at a slip point, to the whole stress.</summary>
    public SlipStrength StrengthAt(SlipPoint point) =>
        StrengthAt(point, stratum => stratum.CohesionAt(point.Depth), leastNormalStress: 0);

    /// <summary>The strength at a slip point, to the stress in excess of the overburden.</summary>
    public SlipStrength ExcessStrengthAt(SlipPoint point)
    {
        var overburden = Meshed.StratumOf(point.Edge.Near.Triangle).OverburdenAt(point.Depth);
        return StrengthAt(point, stratum => Meshed.CohesionAt(stratum, point.Depth), leastNormalStress: -overburden);
    }

    private static bool CanSlip(MeshEdge edge) => edge.Kind switch
    {
        EdgeKind.Inner or EdgeKind.Interface or EdgeKind.Footing => true,
        EdgeKind.FarSide or EdgeKind.FarBottom or EdgeKind.RigidBase => true,
        EdgeKind.Free or EdgeKind.Crest or EdgeKind.Middle => false,
    };

    private SlipStrength StrengthAt(SlipPoint point, Func<Stratum, double> cohesion, double leastNormalStress)
    {
        ShearLimit LimitOf(TriangleSide side)
        {
            var stratum = Meshed.StratumOf(side.Triangle);
            var soil = Meshed.IsSmooth(point.Edge) ? stratum with { Cohesion = 0, CohesionGradient = 0, Friction = 0 } : stratum;
            return new(cohesion(soil), Math.Tan(soil.Friction));
        }

        var edge = point.Edge;
        return new(LimitOf(edge.Near), LimitOf(edge.Far ?? edge.Near), Meshed.CanOpen(edge) ? leastNormalStress : null);
    }

    private IEnumerable<StrainPoint> StrainPointsOf(int triangle) => section.IsAxisymmetric
        ? TriangleStrain.InAxialSymmetry(triangle, Meshed.Mesh.ShapeOf(triangle), Nodes)
        : TriangleStrain.InPlaneStrain(triangle, Meshed.Mesh.ShapeOf(triangle), Nodes);

    private IEnumerable<SlipPoint> SlipPointsOf(MeshEdge edge)
    {
        var length = edge.Length / TriangleSide.ControlPoints;
        var normal = edge.Normal;
        var perHorizontal = length * new BlockVector(normal.X, normal.Tangent.X);
        var perVertical = length * new BlockVector(normal.Z, normal.Tangent.Z);
        for (var i = 0; i < TriangleSide.ControlPoints; i++)
        {
            var x = Meshed.Mesh.ShapeOf(edge.Near.Triangle).At(edge.Near[i].Place).X;
            List<EquationTerm> terms = [];
            Nodes[edge.Near.Triangle, edge.Near[i]].AddTo(terms, perHorizontal, perVertical);
            if (edge.Far is { } far)
            {
                Nodes[far.Triangle, far[i]].AddTo(terms, -1 * perHorizontal, -1 * perVertical);
            }

            if (edge.Kind == EdgeKind.Footing)
            {
                Footing!.AddForce(terms, -section.Breadth(x) * perVertical, -section.Breadth(x) * perHorizontal, x);
            }

            if (section.Breadth(x) > 0)
            {
                yield return new(edge, TriangleSide.Centroids[i], terms);
            }
        }
    }

    private void AddBlocks()
    {
        List<ConeConstraint> cones = [];
        void AddBlock(List<EquationTerm> terms)
        {
            Programme.AddBlock(CollectionsMarshal.AsSpan(terms), CollectionsMarshal.AsSpan(cones));
            cones.Clear();
        }

        foreach (var point in StrainPoints)
        {
            var stratum = Meshed.StratumOf(point.Triangle);
            var depth = Meshed.Mesh.ShapeOf(point.Triangle).At(point.Place).Z;
            MohrCoulomb.AddCones(cones, Meshed.CohesionAt(stratum, depth), stratum.Friction, section.IsAxisymmetric);
            AddBlock(point.Terms);
        }

        foreach (var point in SlipPoints)
        {
            ExcessStrengthAt(point).AddCones(cones);
            AddBlock(point.Terms);
        }
    }

    /// <summary>Each control point of a triangle, or of an edge, has an equal share of the load on it.</summary>
    private void AddFillLoads()
    {
        var mesh = Meshed.Mesh;
        foreach (var triangle in Enumerable.Range(0, mesh.Triangles.Length).Where(triangle => Meshed.StratumOf(triangle).IsFill))
        {
            var weight = Meshed.StratumOf(triangle).UnitWeight * mesh.ShapeOf(triangle).Area;
            foreach (var control in ControlPoint.All)
            {
                Programme.Loads[Nodes[triangle, control].Vertical!.Value] += weight / ControlPoint.All.Length;
            }
        }

        foreach (var edge in mesh.Edges.Where(edge => edge.Kind == EdgeKind.Crest))
        {
            for (var i = 0; i < TriangleSide.ControlPoints; i++)
            {
                var node = Nodes[edge.Near.Triangle, edge.Near[i]];
                Programme.Loads[node.Vertical!.Value] += section.CrestPressure * edge.Length / TriangleSide.ControlPoints;
            }
        }
    }
}
