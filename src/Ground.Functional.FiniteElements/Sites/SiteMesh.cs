namespace Ground.Functional.FiniteElements;

/// <summary>Fills a site's grid with ground, rafts and improvement, and sets its supports and drains.</summary>
internal sealed class SiteMesh
{
    // A smooth interface has two sets of nodes. Those of the cells below it are a body of their own.
    private const int MainBody = 0;
    private const int BodyBelowSmoothInterface = 1;

    private readonly DesignCase designCase;
    private readonly SiteDomain domain;
    private readonly LayerMaterials materials;
    private readonly GridLines xs;
    private readonly GridLines ys;
    private readonly GridLines zs;

    /// <summary>The levels of the smooth interfaces, in half cells.</summary>
    private readonly HashSet<int> smoothLevels;

    private readonly Dictionary<Slab, Law> courseLaws = [];

    public SiteMesh(DesignCase designCase, SiteGrid grid, CancellationToken cancellation)
    {
        this.designCase = designCase;
        domain = grid.Domain;
        materials = domain.Materials;
        xs = grid.Lines[Mesh.X];
        ys = grid.Lines[Mesh.Y];
        zs = grid.Lines[Mesh.Z];
        smoothLevels =
        [
            .. materials.Layers.SkipLast(1)
                .Where(layer => materials.Column[layer].Interface == LayerInterface.Smooth)
                .Select(layer => 2 * zs.Nearest(materials.Column.Bottom(layer))),
        ];

        Cells = new Cell?[xs.CellCount, ys.CellCount, zs.CellCount];
        AddCells(cancellation);
        AddSupports();
    }

    public Mesh Mesh { get; } = new();

    /// <summary>By their indexes along x, y and z; null in the air.</summary>
    public Cell?[,,] Cells { get; }

    /// <summary>
    /// Whether a layer takes water freely from its neighbours. Clay and rock do not, and a coupled layer finds its own flow.
    /// </summary>
    private static bool IsFreeDraining(Layer layer) => layer.Permeability is null && layer.ImpliedSoil is null or SoilKind.Sand;

    /// <summary>Faces come in pairs, so a place is in a wall if an odd number lie before it.</summary>
    private static bool IsBetweenFaces(double[] faces, double at) => faces.Count(face => face < at) % 2 == 1;

    private void AddCells(CancellationToken cancellation)
    {
        var wallFaces = domain.Loads.ToDictionary(load => load, load => (X: load.WallFaces(Mesh.X), Y: load.WallFaces(Mesh.Y)));
        bool IsInWall(Footprint load, double x, double y) =>
            load.IsInPerimeterWall(x, y) || IsBetweenFaces(wallFaces[load].X, x) || IsBetweenFaces(wallFaces[load].Y, y);

        for (var i = 0; i < xs.CellCount; i++)
        {
            for (var j = 0; j < ys.CellCount; j++)
            {
                cancellation.ThrowIfCancellationRequested();
                var x = xs.MiddleOf(i);
                var y = ys.MiddleOf(j);
                var load = GoverningLoad(x, y);
                AddStack(i, j, load, isInWall: load is not null && IsInWall(load, x, y));
            }
        }
    }

    /// <summary>Where loads overlap in plan, the deepest shapes the ground, and of those the one with most built on it.</summary>
    private Footprint? GoverningLoad(double x, double y) => domain.Loads
        .Where(load => load.Contains(x, y))
        .MaxBy(load => (load.Base, load.Raft?.Slab is not null, load.Raft is not null));

    /// <summary>One stack of cells. The ground above a base is dug out, and leaves its weight behind as the initial stress.</summary>
    private void AddStack(int i, int j, Footprint? load, bool isInWall)
    {
        var drainsAbove = true;
        for (var k = 0; k < zs.CellCount; k++)
        {
            var depth = zs.MiddleOf(k);
            var course = CourseAt(load, isInWall, depth);
            var isGround = depth > (load?.Base ?? 0);
            if (course is null && !isGround)
            {
                continue;
            }

            // Improved soil keeps the permeability of its layer.
            var layer = LayerAtLevel(k);
            var permeability = isGround ? materials.Column[layer].Permeability?.MetersPerDay : null;
            var cell = CreateCell(AddNodes(i, j, k), layer, course, permeability);
            Cells[i, j, k] = cell;
            Mesh.Cells.Add(cell);
            if (cell.Water is not null)
            {
                AddDrains(cell, drainsAbove, DrainsBelow(k));
            }

            drainsAbove = !isGround || IsFreeDraining(materials.Column[layer]);
        }
    }

    private int LayerAtLevel(int k) => materials.LayerAt(Math.Max(0, zs.MiddleOf(k)));

    /// <summary>What is built at a depth under a load; null for natural ground, or for air.</summary>
    private BuiltCourse? CourseAt(Footprint? load, bool isInWall, double depth)
    {
        if (load?.Raft is not { } raft)
        {
            return null;
        }

        var belowBase = depth - load.Base;
        if (belowBase < 0)
        {
            if (depth > load.StoneTop)
            {
                return new(BuiltRegion.Stone, raft.Stone!);
            }

            return depth > load.Top ? new(BuiltRegion.Slab, raft.Slab!) : null;
        }

        if (designCase.Fem?.IsImproved is false)
        {
            return null;
        }

        if (raft.ImprovedSlab is { } slab && belowBase < slab.Thickness.Meters)
        {
            return new(BuiltRegion.ImprovedSlab, slab);
        }

        if (isInWall && raft.ImprovedGrid?.Walls is { } walls && belowBase < walls.Thickness.Meters)
        {
            return new(BuiltRegion.ImprovedGrid, walls);
        }

        return null;
    }

    private int[] AddNodes(int i, int j, int k)
    {
        var places = GridPlace.OfNodes(CellShape.Hexahedron, i, j, k);
        var topLevel = 2 * k;
        if (smoothLevels.Contains(topLevel))
        {
            places = places.Select(place => place.K == topLevel ? place with { Body = BodyBelowSmoothInterface } : place);
        }

        return Mesh.GetOrAddNodes(places, PositionOf);
    }

    private Vec PositionOf(GridPlace place) => Vectors.Create(xs.AtHalfIndex(place.I), ys.AtHalfIndex(place.J), zs.AtHalfIndex(place.K));

    private Cell CreateCell(int[] nodes, int layer, BuiltCourse? course, double? permeability)
    {
        var courseLaw = course is null ? null : LawOf(course.Material);
        var region = course is null ? LayerMaterials.RegionOf(layer) : (int)course.Region;
        Law LawAt(Vec position) => courseLaw ?? materials.LawAt(layer, position[Mesh.Z]);
        return Cell.Solid(CellShape.Hexahedron, nodes, Mesh.PositionsOf(nodes), region, LawAt, permeability);
    }

    private Law LawOf(Slab course)
    {
        if (!courseLaws.TryGetValue(course, out var law))
        {
            law = new ElasticLaw(course.Modulus.Kilopascals, course.Poisson);
            courseLaws.Add(course, law);
        }

        return law;
    }

    private bool DrainsBelow(int k)
    {
        if (k == zs.CellCount - 1)
        {
            return designCase.Ground.Drainage == Drainage.Both && !materials.Column.IsHalfSpace;
        }

        return IsFreeDraining(materials.Column[LayerAtLevel(k + 1)]);
    }

    /// <summary>Holds the excess pore pressure at zero on the faces of a cell that drain.</summary>
    private void AddDrains(Cell cell, bool drainsAbove, bool drainsBelow)
    {
        var shape = CellShape.Hexahedron;
        for (var corner = 0; corner < shape.Corners; corner++)
        {
            var isOnTop = shape.Nodes[corner][Mesh.Z] < 0;
            if (isOnTop ? drainsAbove : drainsBelow)
            {
                Mesh.Fix(cell.Nodes[corner], Mesh.Water);
            }
        }
    }

    private void AddSupports()
    {
        var column = materials.Column;
        var isBaseBonded = column.IsHalfSpace || column[column.Count - 1].Interface == LayerInterface.Bonded;
        int[] uniformAxes = [.. new[] { Mesh.X, Mesh.Y }.Where(domain.IsUniform)];
        var coupledNodes = Mesh.Cells.Where(cell => cell.Water is not null).SelectMany(cell => cell.Nodes).ToHashSet();
        foreach (var (node, place) in Mesh.Places.Index())
        {
            FixOnBoundary(node, place, isBaseBonded);
            TieAlongUniformAxes(node, place, uniformAxes);

            // The two sides of a smooth interface settle together, and water passes between them.
            if (place.Body == BodyBelowSmoothInterface && Mesh.FindNode(place with { Body = MainBody }) is { } above)
            {
                Mesh.TieToNode(node, above, Mesh.Z);
                if (coupledNodes.Contains(above))
                {
                    Mesh.TieToNode(node, above, Mesh.Water);
                }
            }
        }
    }

    /// <summary>The sides, and the planes of symmetry, are on rollers. So is the base, unless it is bonded.</summary>
    private void FixOnBoundary(int node, GridPlace place, bool isBaseBonded)
    {
        if (place.I == 0 || place.I == xs.LastHalfIndex)
        {
            Mesh.Fix(node, Mesh.X);
        }

        if (place.J == 0 || place.J == ys.LastHalfIndex)
        {
            Mesh.Fix(node, Mesh.Y);
        }

        if (place.K == zs.LastHalfIndex)
        {
            Mesh.Fix(node, isBaseBonded ? [Mesh.X, Mesh.Y, Mesh.Z] : [Mesh.Z]);
        }
    }

    /// <summary>Along an axis on which nothing varies, every node moves like the first, and none moves along it.</summary>
    private void TieAlongUniformAxes(int node, GridPlace place, int[] uniformAxes)
    {
        var firstPlace = place with
        {
            I = uniformAxes.Contains(Mesh.X) ? 0 : place.I,
            J = uniformAxes.Contains(Mesh.Y) ? 0 : place.J,
        };
        if (Mesh.FindNode(firstPlace) is { } first && first != node)
        {
            Mesh.Fix(node, uniformAxes);
            Mesh.TieToNode(node, first, Mesh.X, Mesh.Y, Mesh.Z);
        }
    }

    private sealed record BuiltCourse(BuiltRegion Region, Slab Material);
}
