namespace Ground.Functional.FiniteElements;

/// <summary>Reads one point of a solved site in any of its states. The point is found in the mesh only once.</summary>
internal sealed class PointProbe
{
    /// <summary>From this ζ down, a point is on the underside of its cell.</summary>
    private const double Underside = 0.999;

    private readonly SiteSampler sampler;
    private readonly FemField field;
    private readonly List<CellLocation> locations;

    /// <summary>Those of its cells that give its stress; none within a raft or its improvement.</summary>
    private readonly List<CellLocation> inGround;

    /// <summary>The cells of clay from the point down; null if the ground has no clay.</summary>
    private readonly List<CellLocation>? clayBelow;

    public PointProbe(SiteSampler sampler, FemField field, GroundPoint point)
    {
        this.sampler = sampler;
        this.field = field;
        locations = sampler.Locate(point);

        // The underside of a built course has the ground's stress.
        var isWithinCourse = locations.Exists(location => RegionOf(location) < 0 && location.Zeta < Underside);
        inGround = isWithinCourse ? [] : locations.FindAll(location => RegionOf(location) > 0);

        var clayRegions = sampler.Domain.Materials.LayersWhere(Consolidates).ConvertAll(LayerMaterials.RegionOf);
        if (clayRegions.Count > 0)
        {
            clayBelow = sampler.Below(point).FindAll(location => clayRegions.Contains(RegionOf(location)));
        }
    }

    public FemState Read(Snapshot state)
    {
        var (settlement, porePressure) = sampler.ValuesAt(locations, state.Nodal);
        return new()
        {
            Displacement = InMillimetres(settlement),
            PorePressure = Pressure.FromKilopascals(porePressure),
            Stress = inGround.Count == 0 ? null : Pressure.FromKilopascals(inGround.Average(location => TotalStress(location, state))),
            Consolidation = clayBelow is null ? null : InMillimetres(clayBelow.Sum(location => CompressionBelow(location, state))),
        };
    }

    private static bool Consolidates(Layer layer) => layer is { Permeability: not null } or { Model: SekiguchiOhtaClay };

    private static Length InMillimetres(double metres) => Length.FromMillimeters(Metric.MillimetresPerMetre * metres);

    private int RegionOf(CellLocation location) => field.Mesh.Cells[location.Cell].Region;

    /// <summary>The increase of total vertical stress, in kPa.</summary>
    private double TotalStress(CellLocation location, Snapshot state) =>
        field.StressAt(location, state)[Mesh.Z] + FemField.ValueAt(field.Mesh, location, state.Nodal)[Mesh.Water];

    /// <summary>The volumetric strain integrated through the part of a cell below the point, by the midpoint rule, in metres.</summary>
    private double CompressionBelow(CellLocation location, Snapshot state)
    {
        // A hexahedron's node 4 lies under its node 0.
        var nodes = field.Mesh.Cells[location.Cell].Nodes;
        var height = (field.Mesh.Positions[nodes[4]] - field.Mesh.Positions[nodes[0]])[Mesh.Z];

        var topZeta = Math.Max(-1, location.Zeta);
        var thickness = (1 - topZeta) / 2 * height;
        return thickness * field.VolumetricStrainAt(location.WithZeta((1 + topZeta) / 2), state);
    }
}
