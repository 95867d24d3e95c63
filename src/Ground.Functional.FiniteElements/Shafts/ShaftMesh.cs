namespace Ground.Functional.FiniteElements;

/// <summary>
/// Half of a shaft and its ground, on a polar grid that opens out to a box. The plate pushes along x. The lining is a body of its own,
/// held along the line opposite the plate, and meets the ground through interfaces.
/// </summary>
internal sealed class ShaftMesh
{
    // The box, in plate widths from the wall: the paper's along and across the load, and as far below as across.
    private const double Along = 10, Across = 6;
    private const double Growth = 0.9, CellsInHeight = 6, WidestAngle = Math.PI / 7;
    private const int Lining = 1;

    private readonly ShaftTest test;
    private readonly ShaftPlate plate;
    private readonly double radius, width, edge, top, bottom, floor;
    private readonly double[] radii, angles, depths;
    private readonly int wall;

    public ShaftMesh(ShaftTest test, ShaftPlate plate, Memory memory)
    {
        (this.test, this.plate, width, radius) = (test, plate, plate.Width.Value, (test.Diameter ?? plate.Width).Value / 2);
        (edge, top, bottom) = (Math.Asin(Math.Min(1, width / 2 / radius)), plate.Depth.Value - plate.HalfHeight, plate.Depth.Value + plate.HalfHeight);
        var deepest = Math.Min(test.Ground.RigidBaseDepth?.Value ?? double.MaxValue, bottom + (plate.Floor?.Value ?? 0) + (Across * width));
        floor = bottom + plate.Floor?.Value ?? deepest;
        Strata = new(test.Ground with { Layers = [.. test.Ground.Layers.Select(Tried)] }, deepest, needsWeight: true);

        var (size, corner) = (Math.Min(2 * plate.HalfHeight, width) / CellsInHeight, Math.Atan2(radius + (Across * width), radius + (Along * width)));
        var levels = new Grading(Growth).Edge(top, size).Edge(bottom, size).Edge(floor);
        Enumerable.Range(1, Strata.Count - 1).ToList().ForEach(layer => levels.Edge(Strata.Column.SurfaceOf(layer)));
        depths = levels.Lines(0, deepest, test.Refine);
        angles = new Grading(Growth).Zone(0, Math.PI, WidestAngle).Edge(edge, size / radius).Edge(corner).Edge(Math.PI - corner).Lines(0, Math.PI, test.Refine);
        radii = new Grading(Growth).Edge(radius, size).Zone(0, radius, radius / 2).Lines(0, radius + (Across * width), test.Refine);
        wall = Grading.Nearest(radii, radius);
        memory.Require((radii.Length - 1.0 - wall) * (angles.Length - 1) * (depths.Length - 1), 0);

        Plate = Mesh.Plate(Space.At(radius, 0, plate.Depth.Value));
        Mesh.Fix(Plate, Mesh.Y, Mesh.Z);
        for (var k = 0; k < depths.Length - 1; k++)
        {
            Enumerable.Range(0, angles.Length - 1).ToList().ForEach(j => Ray(j, k));
        }

        Support();
    }

    public Mesh Mesh { get; } = new();

    public Strata Strata { get; }

    /// <summary>The node whose x slot is the plate's displacement.</summary>
    public int Plate { get; }

    private Layer Tried(Layer layer) => layer with
    {
        K0 = plate.K0 ?? layer.K0,
        Poisson = plate.Poisson ?? layer.Poisson,
        Model = layer.Model is HyperbolicSoil soil ? soil with { Poisson = plate.Poisson ?? soil.Poisson } : layer.Model,
    };

    /// <summary>The distance from the axis to the box, along an angle.</summary>
    private (double ToEnd, double ToSide) Box(double angle) => ((radius + (Along * width)) / Math.Abs(Math.Cos(angle)), (radius + (Across * width)) / Math.Abs(Math.Sin(angle)));

    private Vec Position(GridPlace place)
    {
        // Circles at the wall turn into the box, by a share that grows with the distance.
        var (angle, past) = (Grading.Half(angles, place.J), Grading.Half(radii, place.I) - radius);
        var (toEnd, toSide) = Box(angle);
        var distance = radius + (place.Body == Lining ? (place.I - (2 * wall)) * test.Lining.Thickness.Value / 2
            : past + (Math.Pow(Math.Max(0, past) / (Across * width), 2) * (Math.Min(toEnd, toSide) - radius - (Across * width))));
        return Space.At(distance * Math.Cos(angle), distance * Math.Sin(angle), Grading.Half(depths, place.K));
    }

    private int[] Nodes(Shape shape, int i, int j, int k, int body) => [.. Mesh.PlacesOf(shape, i, j, k).Select(place => Mesh.Node(place with { Body = body }, Position))];

    /// <summary>The cells at one angle and depth, from the axis or the wall outwards.</summary>
    private void Ray(int j, int k)
    {
        var depth = Grading.Half(depths, (2 * k) + 1);
        var layer = Strata.LayerAt(depth);
        for (var i = depth > floor ? 0 : wall; i < radii.Length - 1; i++)
        {
            var shape = i == 0 ? Shape.Wedge : Shape.Hexahedron;
            var nodes = Nodes(shape, i, j, k, 0);
            Mesh.Cells.Add(Cell.Solid(shape, nodes, Mesh.PositionsOf(nodes), layer + 1, at => Strata.LawAt(layer, at[Mesh.Z])));
        }

        var ground = Nodes(Shape.Hexahedron, wall, j, k, 0);
        if (depth > top && depth < bottom && Grading.Half(angles, (2 * j) + 1) < edge)
        {
            foreach (var node in ground.Where(node => Mesh.Places[node].I == 2 * wall))
            {
                Mesh.Tie(node, Mesh.X, (Mesh.Slot(Plate, Mesh.X), 1));
                Mesh.Fix(node, Mesh.Y, Mesh.Z);
            }
        }
        else if (depth < floor)
        {
            // Across itself an interface gives as much as ten thicknesses of lining. A stiffer one changes little, and chatters.
            var (lining, concrete) = (Nodes(Shape.Hexahedron, wall - 1, j, k, Lining), new ElasticLaw(test.Lining.Modulus.Value, test.Lining.Poisson));
            Mesh.Cells.Add(Cell.Solid(Shape.Hexahedron, lining, Mesh.PositionsOf(lining), -1, _ => concrete));
            Mesh.Cells.Add(Cell.Joint(lining, ground, Mesh.PositionsOf(ground), (at, axes) => new JointLaw(
                axes, Strata.Horizontal(layer, at[Mesh.Z]), test.Lining.Modulus.Value / (10 * test.Lining.Thickness.Value), (plate.ShearStiffness ?? test.ShearStiffness).Value, Math.Tan(test.Friction.Radians))));
        }
    }

    private void Support()
    {
        foreach (var (node, place) in Mesh.Places.Index().Where(each => each.Index != Plate))
        {
            var (isBack, isOuter) = (place.J == 2 * (angles.Length - 1), place.I == 2 * (radii.Length - 1));
            var (toEnd, toSide) = Box(Grading.Half(angles, place.J));
            Mesh.Fix(node, place.J == 0 || isBack || (isOuter && toSide < 1.001 * toEnd) ? [Mesh.Y] : []);
            Mesh.Fix(node, isOuter && toEnd < 1.001 * toSide ? [Mesh.X] : []);
            Mesh.Fix(node, place.K == 2 * (depths.Length - 1) ? [Mesh.Z] : []);
            Mesh.Fix(node, isBack && place.Body == Lining ? [Mesh.X, Mesh.Z] : []);
        }
    }
}
