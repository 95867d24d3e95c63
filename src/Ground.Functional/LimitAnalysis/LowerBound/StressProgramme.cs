namespace Ground.Functional;

/// <summary>
/// The cone programme of the lower bound (Lysmer; Sloan; Makrodimopoulos and Martin). Its unknowns are the stresses at each triangle's
/// control points, in excess of the overburden. They are in equilibrium within the triangles and across their edges.
/// </summary>
/// <remarks>
/// The stress is quadratic in each triangle; in axial symmetry, the radius times the stress is. Equilibrium is then a polynomial identity,
/// and holds exactly. Linear stresses would take about twice as long to close the gap on dense sand.
/// </remarks>
internal sealed class StressProgramme
{
    /// <summary>The stresses must pass their check with room to spare. The multipliers only guide refinement.</summary>
    private static readonly ResidualLimits Limits = new(Primal: StressCheck.Tolerance / 10, Dual: 1e-2);

    /// <summary>Soil with no strength dissipates nothing, yet may limit the load. It counts as having this share of the stress.</summary>
    private const double LeastStrengthShare = 1e-3;

    private readonly MeshedSection meshed;
    private readonly LoadedSection section;
    private readonly FootingEquations? footing;

    /// <summary>Each triangle's, in the order of <see cref="ControlPoint.All"/>.</summary>
    private readonly StressPoint[][] points;

    public StressProgramme(MeshedSection meshed)
    {
        this.meshed = meshed;
        section = meshed.Section;
        (Programme, footing) = meshed.StartProgramme();

        var triangles = Enumerable.Range(0, meshed.Mesh.Triangles.Length);
        points = [.. triangles.Select(PointsOf)];
        foreach (var triangle in triangles)
        {
            AddEquilibrium(triangle);
        }

        Array.ForEach(meshed.Mesh.Edges, AddTractions);
        foreach (var point in points.SelectMany(ofTriangle => ofTriangle))
        {
            point.AddTo(Programme);
        }
    }

    public ConeProgramme Programme { get; }

    /// <summary>The field that carries the greatest load, as far as the solver finds it. It is not yet checked.</summary>
    public StressField Solve(CancellationToken cancellation)
    {
        var solution = InteriorPoint.Solve(Programme, meshed.Scale, Limits, cancellation);
        var stresses = Array.ConvertAll(points, ofTriangle => Array.ConvertAll(ofTriangle, point => point.StressIn(solution)));
        var least = LeastStrengthShare * meshed.Scale.Unknown;
        return new(meshed, stresses, solution.LoadFactor)
        {
            Dissipations = Array.ConvertAll(points, ofTriangle => ofTriangle.Sum(point => point.Dissipation(Programme, solution, least))),
            DissipationBeyond = points.Sum(ofTriangle => ofTriangle.Sum(point => point.DissipationBeyond(Programme, solution))),
        };
    }

    private StressPoint[] PointsOf(int triangle)
    {
        var shape = meshed.Mesh.ShapeOf(triangle);
        var stratum = meshed.StratumOf(triangle);
        return Array.ConvertAll(ControlPoint.All, control =>
        {
            var point = new StressPoint(section, shape[control.I], shape[control.J]);
            MohrCoulomb.AddCones(point.Cones, meshed.CohesionAt(stratum, point.Depth), stratum.Friction, section.IsAxisymmetric);
            return point;
        });
    }

    private void AddEquilibrium(int triangle)
    {
        var equilibrium = new TriangleEquilibrium(Programme, meshed.Mesh.ShapeOf(triangle), points[triangle]);
        if (section.IsAxisymmetric)
        {
            equilibrium.AddAxisymmetric();
            return;
        }

        var stratum = meshed.StratumOf(triangle);
        equilibrium.AddPlane(stratum.IsFill ? stratum.UnitWeight : 0);
    }

    private void AddTractions(MeshEdge edge)
    {
        for (var i = 0; i < TriangleSide.ControlPoints; i++)
        {
            var near = points[edge.Near.Triangle][edge.Near[i].Index];
            if (near.IsOnAxis)
            {
                continue;
            }

            if (edge.Far is { } far)
            {
                AddContinuity(edge, near, points[far.Triangle][far[i].Index]);
            }
            else if (edge.Kind == EdgeKind.Footing)
            {
                var area = near.Breadth * edge.Length / TriangleSide.ControlPoints;
                var x = double.Lerp(edge.From.X, edge.To.X, TriangleSide.Centroids[i]);
                footing!.AddForce(near.Terms, area * Component.Vertical, area * Component.Shear, x);
            }
            else
            {
                AddBoundaryCondition(edge, near);
            }

            if (meshed.CanOpen(edge))
            {
                var overburden = meshed.StratumOf(edge.Near.Triangle).OverburdenAt(near.Depth);
                near.Cones.Add(ConeConstraint.NotNegative(overburden, Component.Vertical));
            }
        }
    }

    private void AddContinuity(MeshEdge edge, StressPoint near, StressPoint far)
    {
        void Match(BlockVector traction)
        {
            var equation = Programme.AddEquation();
            near.Terms.Add(new(equation, traction));
            far.Terms.Add(new(equation, -1 * traction));
        }

        Match(Component.NormalStress(edge.Normal));
        Match(Component.ShearStress(edge.Normal));
        if (meshed.IsSmooth(edge))
        {
            Prescribe(near, Component.Shear);
        }
    }

    private void AddBoundaryCondition(MeshEdge edge, StressPoint point)
    {
        if (edge.Kind != EdgeKind.RigidBase || meshed.IsSmooth(edge))
        {
            Prescribe(point, Component.ShearStress(edge.Normal));
        }

        if (edge.Kind is EdgeKind.Free or EdgeKind.Crest)
        {
            Prescribe(point, Component.NormalStress(edge.Normal), edge.Kind == EdgeKind.Crest ? section.CrestPressure : 0);
        }

        if (edge.Kind is EdgeKind.FarSide or EdgeKind.FarBottom)
        {
            var (least, greatest) = GroundBeyond.NormalStresses(meshed, edge, point.Depth);
            point.BoundaryCones.Add(ConeConstraint.Between(least, Component.NormalStress(edge.Normal), greatest));
        }
    }

    /// <summary>Makes a traction a multiple of the load factor.</summary>
    private void Prescribe(StressPoint point, BlockVector traction, double load = 0) =>
        point.Terms.Add(new(Programme.AddEquation(load: load), traction));
}
