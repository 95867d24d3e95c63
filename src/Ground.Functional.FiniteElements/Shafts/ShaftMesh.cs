namespace Ground.Functional.FiniteElements;

/// <summary>
/// Half of a shaft and its ground, in metres, on a polar grid that opens out to a box. The plate pushes along x. The lining is a body of
/// its own, held along the line opposite the plate, and meets the ground through interfaces.
/// </summary>
/// <remarks>A place's I counts outwards, its J around from the plate's centre, and its K down.</remarks>
internal sealed class ShaftMesh
{
    // The box, in plate widths from the wall: the paper's along and across the load, and as far below as across.
    private const double WidthsAlong = 10;
    private const double WidthsAcross = 6;

    // A cell at the plate's edge is its shorter side over the first. Cells grow by the second share of their distance from there,
    // but span no more than the third, so that their curved sides follow the wall.
    private const double CellsAcrossPlate = 6;
    private const double Growth = 0.9;
    private const double WidestAngle = Math.PI / 7;

    /// <summary>Across itself an interface gives as much as this many linings. A stiffer one changes little, and chatters.</summary>
    private const double InterfaceComplianceInLinings = 10;

    /// <summary>A node at a corner of the box lies on two of its faces, give or take rounding.</summary>
    private const double CornerTolerance = 1.001;

    private const int GroundBody = 0;
    private const int LiningBody = 1;
    private const int LiningRegion = -1;

    private readonly ShaftTest test;
    private readonly ShaftPlate plate;
    private readonly double radius;
    private readonly double width;

    // The plate reaches this angle to each side of its centre, and lies between these depths.
    private readonly double plateAngle;
    private readonly double plateTop;
    private readonly double plateBottom;

    private readonly double floorDepth;
    private readonly GridLines radii;
    private readonly GridLines angles;
    private readonly GridLines depths;

    /// <summary>The index among the radii of the shaft's wall.</summary>
    private readonly int wall;

    /// <exception cref="NoResultException">A layer lacks a value, or the model would not fit in memory.</exception>
    public ShaftMesh(ShaftTest test, ShaftPlate plate, MemoryBudget memory)
    {
        this.test = test;
        this.plate = plate;
        width = plate.Width.Meters;
        radius = (test.Diameter ?? plate.Width).Meters / 2;
        plateAngle = Math.Asin(Math.Min(1, width / 2 / radius));
        plateTop = plate.Depth.Meters - plate.HalfHeight;
        plateBottom = plate.Depth.Meters + plate.HalfHeight;

        var wantedDepth = plateBottom + (plate.Floor?.Meters ?? 0) + (WidthsAcross * width);
        var modelDepth = Math.Min(test.Ground.RigidBaseDepth?.Meters ?? double.MaxValue, wantedDepth);
        floorDepth = plate.Floor is { } floor ? plateBottom + floor.Meters : modelDepth;
        var ground = test.Ground with { Layers = [.. test.Ground.Layers.Select(WithTrialValues)] };
        Materials = new(ground, modelDepth, needsOverburden: true);

        var cellSize = Math.Min(2 * plate.HalfHeight, width) / CellsAcrossPlate;
        depths = GradeDepths(cellSize);
        angles = GradeAngles(cellSize);
        radii = GradeRadii(cellSize);
        wall = radii.Nearest(radius);
        memory.Require((double)(radii.CellCount - wall) * angles.CellCount * depths.CellCount, snapshots: 0);

        PlateNode = Mesh.AddPlateNode(Vectors.Create(radius, 0, plate.Depth.Meters));
        Mesh.Fix(PlateNode, Mesh.Y, Mesh.Z);
        for (var k = 0; k < depths.CellCount; k++)
        {
            for (var j = 0; j < angles.CellCount; j++)
            {
                AddGround(j, k);
                AddWall(j, k);
            }
        }

        AddSupports();
    }

    public Mesh Mesh { get; } = new();

    public LayerMaterials Materials { get; }

    /// <summary>The node whose x dof is the plate's displacement.</summary>
    public int PlateNode { get; }

    /// <summary>From the axis to the ends of the box, along the load.</summary>
    private double HalfLength => radius + (WidthsAlong * width);

    /// <summary>From the axis to the side of the box.</summary>
    private double HalfBreadth => radius + (WidthsAcross * width);

    private Layer WithTrialValues(Layer layer) => layer with
    {
        K0 = plate.K0 ?? layer.K0,
        Poisson = plate.Poisson ?? layer.Poisson,
        Model = layer.Model is HyperbolicSoil soil ? soil with { Poisson = plate.Poisson ?? soil.Poisson } : layer.Model,
    };

    private GridLines GradeDepths(double cellSize)
    {
        var grading = new Grading(Growth);
        grading.AddEdge(plateTop, cellSize);
        grading.AddEdge(plateBottom, cellSize);
        grading.AddEdge(floorDepth);
        foreach (var layer in Materials.Layers.Skip(1))
        {
            grading.AddEdge(Materials.Column.SurfaceOf(layer));
        }

        return new(grading.Lines(0, Materials.Depth, test.Refine));
    }

    private GridLines GradeAngles(double cellSize)
    {
        var toCorner = Math.Atan2(HalfBreadth, HalfLength);
        var grading = new Grading(Growth);
        grading.AddZone(0, Math.PI, WidestAngle);
        grading.AddEdge(plateAngle, cellSize / radius);
        grading.AddEdge(toCorner);
        grading.AddEdge(Math.PI - toCorner);
        return new(grading.Lines(0, Math.PI, test.Refine));
    }

    private GridLines GradeRadii(double cellSize)
    {
        var grading = new Grading(Growth);
        grading.AddEdge(radius, cellSize);
        grading.AddZone(0, radius, radius / 2);
        return new(grading.Lines(0, HalfBreadth, test.Refine));
    }

    /// <summary>The distances from the axis, along an angle, to the planes of the box's end and of its side.</summary>
    private (double ToEnd, double ToSide) DistancesToBox(double angle) =>
        (HalfLength / Math.Abs(Math.Cos(angle)), HalfBreadth / Math.Abs(Math.Sin(angle)));

    private Vec PositionOf(GridPlace place)
    {
        var angle = angles.AtHalfIndex(place.J);
        var distance = radius + DistanceFromWall(place, angle);
        return Vectors.Create(distance * Math.Cos(angle), distance * Math.Sin(angle), depths.AtHalfIndex(place.K));
    }

    /// <summary>Negative within the shaft.</summary>
    private double DistanceFromWall(GridPlace place, double angle)
    {
        if (place.Body == LiningBody)
        {
            var halfCells = place.I - (2 * wall);
            return halfCells * test.Lining.Thickness.Meters / 2;
        }

        // Circles at the wall are stretched into the box, by a share that grows with the square of the distance.
        var onCircle = radii.AtHalfIndex(place.I) - radius;
        var lastCircle = WidthsAcross * width;
        var (toEnd, toSide) = DistancesToBox(angle);
        var wholeStretch = Math.Min(toEnd, toSide) - radius - lastCircle;
        return onCircle + (Math.Pow(Math.Max(0, onCircle) / lastCircle, 2) * wholeStretch);
    }

    private int[] NodesOf(CellShape shape, int i, int j, int k, int body) =>
        Mesh.GetOrAddNodes(GridPlace.OfNodes(shape, i, j, k).Select(place => place with { Body = body }), PositionOf);

    /// <summary>The cells at one angle and depth: from the wall outwards, or below the floor from the axis.</summary>
    private void AddGround(int j, int k)
    {
        var depth = depths.MiddleOf(k);
        var layer = Materials.LayerAt(depth);
        Law LawAt(Vec position) => Materials.LawAt(layer, position[Mesh.Z]);

        var innermost = depth > floorDepth ? 0 : wall;
        for (var i = innermost; i < radii.CellCount; i++)
        {
            var shape = i == 0 ? CellShape.Wedge : CellShape.Hexahedron;
            var nodes = NodesOf(shape, i, j, k, GroundBody);
            Mesh.Cells.Add(Cell.Solid(shape, nodes, Mesh.PositionsOf(nodes), LayerMaterials.RegionOf(layer), LawAt));
        }
    }

    /// <summary>What bears on the wall at one angle and depth: the plate, the lining, or below the floor nothing.</summary>
    private void AddWall(int j, int k)
    {
        var depth = depths.MiddleOf(k);
        var groundNodes = NodesOf(CellShape.Hexahedron, wall, j, k, GroundBody);
        var isUnderPlate = depth > plateTop && depth < plateBottom && angles.MiddleOf(j) < plateAngle;
        if (isUnderPlate)
        {
            // The plate is rigid and rough, and moves only along x.
            foreach (var node in groundNodes.Where(node => Mesh.Places[node].I == 2 * wall))
            {
                Mesh.TieToNode(node, PlateNode, Mesh.X);
                Mesh.Fix(node, Mesh.Y, Mesh.Z);
            }
        }
        else if (depth < floorDepth)
        {
            AddLining(j, k, groundNodes);
        }
    }

    private void AddLining(int j, int k, int[] groundNodes)
    {
        var lining = test.Lining;
        var concrete = new ElasticLaw(lining.Modulus.Kilopascals, lining.Poisson);
        var nodes = NodesOf(CellShape.Hexahedron, wall - 1, j, k, LiningBody);
        Mesh.Cells.Add(Cell.Solid(CellShape.Hexahedron, nodes, Mesh.PositionsOf(nodes), LiningRegion, _ => concrete));

        var layer = Materials.LayerAt(depths.MiddleOf(k));
        var normalStiffness = lining.Modulus.Kilopascals / (InterfaceComplianceInLinings * lining.Thickness.Meters);
        var shearStiffness = (plate.ShearStiffness ?? test.ShearStiffness).KilonewtonsPerCubicMeter;
        var friction = Math.Tan(test.Friction.Radians);
        Law ContactAt(Vec position, InterfaceAxes axes) =>
            new InterfaceLaw(axes, Materials.HorizontalStress(layer, position[Mesh.Z]), normalStiffness, shearStiffness, friction);
        Mesh.Cells.Add(Cell.Interface(nodes, groundNodes, Mesh.PositionsOf(groundNodes), ContactAt));
    }

    /// <summary>Rollers on the plane of symmetry and on the faces of the box, and a hold on the back of the lining.</summary>
    private void AddSupports()
    {
        foreach (var (node, place) in Mesh.Places.Index().Where(each => each.Index != PlateNode))
        {
            var isOppositePlate = place.J == angles.LastHalfIndex;
            var isOnPlaneOfSymmetry = place.J == 0 || isOppositePlate;
            var isOnBox = place.I == radii.LastHalfIndex;
            var (toEnd, toSide) = DistancesToBox(angles.AtHalfIndex(place.J));
            if (isOnPlaneOfSymmetry || (isOnBox && toSide < CornerTolerance * toEnd))
            {
                Mesh.Fix(node, Mesh.Y);
            }

            if (isOnBox && toEnd < CornerTolerance * toSide)
            {
                Mesh.Fix(node, Mesh.X);
            }

            if (place.K == depths.LastHalfIndex)
            {
                Mesh.Fix(node, Mesh.Z);
            }

            if (isOppositePlate && place.Body == LiningBody)
            {
                Mesh.Fix(node, Mesh.X, Mesh.Z);
            }
        }
    }
}
