namespace Ground.Functional;

/// <summary>
/// A mechanism that is offered as proof that the ground cannot carry a load factor. All that it says follows from its velocities, the
/// flow rule and the balance of work. It takes nothing else from the solver.
/// </summary>
internal sealed class VelocityField
{
    /// <summary>The largest <see cref="FlowRuleError"/> that is accepted.</summary>
    public const double Tolerance = 1e-5;

    private readonly double[] velocities;
    private readonly MeshedSection meshed;
    private readonly LoadedSection section;

    public VelocityField(MechanismProgramme programme, double[] velocities)
    {
        Programme = programme;
        this.velocities = velocities;
        meshed = programme.Meshed;
        section = meshed.Section;

        var flows = programme.StrainPoints.Select(FlowAt).Concat(programme.SlipPoints.Select(FlowAt)).ToList();
        var loadWork = WorkOfLoad();

        // Whatever work the overburden could do on a change of volume that the flow rule forbids is counted as resistance.
        var dissipation = flows.Sum(each => each.Flow.Dissipation + (each.Overburden * each.Flow.Violation));
        LoadFactor = loadWork > 0 ? (dissipation - WorkOfGround()) / loadWork : double.PositiveInfinity;

        // What the stress of the load could do on it must be negligible.
        var unaccountedWork = meshed.Scale.UnknownAt(LoadFactor) * flows.Sum(each => each.Flow.Violation);
        FlowRuleError = unaccountedWork / (meshed.Scale.LoadAt(LoadFactor) * loadWork);
    }

    public MechanismProgramme Programme { get; }

    /// <summary>The load factor at which the loads do as much work as the soil dissipates.</summary>
    public double LoadFactor { get; }

    /// <summary>The share of that factor that departures from the flow rule could account for.</summary>
    public double FlowRuleError { get; }

    /// <summary>Whether it obeys the flow rule, so that its load factor is an upper bound.</summary>
    public bool IsAdmissible => double.IsFinite(LoadFactor) && FlowRuleError <= Tolerance;

    /// <summary>The strain rate, or the jump, that some terms give.</summary>
    public BlockVector RateOf(List<EquationTerm> terms)
    {
        var rate = default(BlockVector);
        foreach (var term in terms)
        {
            rate += velocities[term.Equation] * term.Coefficients;
        }

        return rate;
    }

    /// <summary>The velocity at a triangle's centroid.</summary>
    public Direction VelocityIn(int triangle)
    {
        var x = 0.0;
        var z = 0.0;
        foreach (var control in ControlPoint.All)
        {
            var value = Programme.Nodes[triangle, control].ValueIn(velocities);
            x += control.Basis(AreaCoordinates.Centroid) * value.X;
            z += control.Basis(AreaCoordinates.Centroid) * value.Z;
        }

        var breadth = section.Breadth(meshed.Mesh.ShapeOf(triangle).At(AreaCoordinates.Centroid).X);
        return new(x / breadth, z / breadth);
    }

    /// <summary>The speed of the footing under its load, or the mean speed of the part of the fill that moves.</summary>
    public double SpeedOfLoad()
    {
        if (Programme.Footing?.VelocityAt(section.Eccentricity, velocities) is { } underLoad)
        {
            return underLoad.Size;
        }

        var parts = Enumerable.Range(0, meshed.Mesh.Triangles.Length)
            .Where(triangle => meshed.StratumOf(triangle).IsFill)
            .Select(triangle => (meshed.Mesh.ShapeOf(triangle).Area, Speed: VelocityIn(triangle).Size))
            .ToList();
        return parts.Sum(part => part.Area * part.Speed * part.Speed) / parts.Sum(part => part.Area * part.Speed);
    }

    private (PlasticFlow Flow, double Overburden) FlowAt(StrainPoint point)
    {
        var stratum = meshed.StratumOf(point.Triangle);
        var depth = meshed.Mesh.ShapeOf(point.Triangle).At(point.Place).Z;
        return (MohrCoulomb.Flow(RateOf(point.Terms), stratum.CohesionAt(depth), stratum.Friction), stratum.OverburdenAt(depth));
    }

    private (PlasticFlow Flow, double Overburden) FlowAt(SlipPoint point) =>
        (Programme.StrengthAt(point).Flow(RateOf(point.Terms)), meshed.StratumOf(point.Edge.Near.Triangle).OverburdenAt(point.Depth));

    /// <summary>The rate of work of the load, for a load factor of 1.</summary>
    private double WorkOfLoad()
    {
        if (Programme.Footing?.VelocityAt(section.Eccentricity, velocities) is { } underLoad)
        {
            return section.BaseArea * (underLoad.Z + (section.HorizontalShare * underLoad.X));
        }

        return WorkOfWeight(isFill: true) + (section.CrestPressure * VolumeSweptBy(EdgeKind.Crest));
    }

    /// <summary>The rate of work of the ground's own weight and of the surcharge.</summary>
    private double WorkOfGround() => WorkOfWeight(isFill: false) + (section.Surcharge * VolumeSweptBy(EdgeKind.Free));

    private double WorkOfWeight(bool isFill) => Enumerable.Range(0, meshed.Mesh.Triangles.Length)
        .Where(triangle => meshed.StratumOf(triangle).IsFill == isFill)
        .Sum(triangle =>
        {
            var weight = meshed.StratumOf(triangle).UnitWeight * meshed.Mesh.ShapeOf(triangle).Area;
            return weight * ControlPoint.All.Average(control => Sinking(triangle, control));
        });

    private double VolumeSweptBy(EdgeKind kind) => meshed.Mesh.Edges
        .Where(edge => edge.Kind == kind)
        .Sum(edge => edge.Length * Enumerable.Range(0, TriangleSide.ControlPoints).Average(i => Sinking(edge.Near.Triangle, edge.Near[i])));

    private double Sinking(int triangle, ControlPoint control) => Programme.Nodes[triangle, control].ValueIn(velocities).Z;
}
