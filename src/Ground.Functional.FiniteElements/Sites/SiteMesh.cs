namespace Ground.Functional.FiniteElements;

/// <summary>Fills a site's grid with ground, rafts and improvement, and sets its supports and drains.</summary>
internal sealed class SiteMesh
{
    private readonly DesignCase designCase;
    private readonly SiteGrid grid;
    private readonly double[] xs, ys, zs;
    private readonly HashSet<int> smoothLevels;
    private readonly Dictionary<Slab, Law> courses = [];

    public SiteMesh(DesignCase designCase, SiteGrid grid, CancellationToken cancellation)
    {
        (this.designCase, this.grid, xs, ys, zs) = (designCase, grid, grid.Lines[0], grid.Lines[1], grid.Lines[2]);
        var column = grid.Strata.Column;
        smoothLevels = [.. Enumerable.Range(0, grid.Strata.Count - 1).Where(i => column[i].Interface == LayerInterface.Smooth).Select(i => 2 * Grading.Nearest(zs, column.Bottom(i)))];
        Cells = new Cell?[xs.Length - 1, ys.Length - 1, zs.Length - 1];
        var walls = grid.Loads.ToDictionary(load => load, load => (X: load.Walls(0), Y: load.Walls(1)));
        for (var i = 0; i < xs.Length - 1; i++)
        {
            for (var j = 0; j < ys.Length - 1; j++)
            {
                // Where loads overlap in plan, the deepest shapes the ground.
                cancellation.ThrowIfCancellationRequested();
                var (x, y) = (Grading.Half(xs, (2 * i) + 1), Grading.Half(ys, (2 * j) + 1));
                var load = grid.Loads.Where(each => each.Holds(x, y)).MaxBy(each => (each.Base, each.Raft?.Slab is not null, each.Raft is not null));
                Fill(i, j, load, load is not null && (load.IsRim(x, y) || walls[load].X.Count(side => side < x) % 2 == 1 || walls[load].Y.Count(side => side < y) % 2 == 1));
            }
        }

        Support(column.IsHalfSpace || column[column.Count - 1].Interface == LayerInterface.Bonded);
    }

    /// <summary>The regions that are not layers, which are numbered from 1.</summary>
    public enum Built
    {
        Slab = -1,
        Stone = -2,
        ImprovedSlab = -3,
        ImprovedGrid = -4,
    }

    public Mesh Mesh { get; } = new();

    /// <summary>By their indexes along x, y and z; null in the air.</summary>
    public Cell?[,,] Cells { get; }

    /// <summary>Whether a layer with no permeability takes water from its neighbours. Clay and rock do not.</summary>
    private static bool Drains(Layer layer) => layer.Permeability is null && layer.ImpliedSoil is null or SoilKind.Sand;

    private (Built Region, Slab Slab)? CourseAt(Footprint? load, bool isWall, double depth)
    {
        var (raft, below) = (load?.Raft, depth - load?.Base);
        return below < 0 ? depth > load!.StoneTop ? (Built.Stone, raft!.Stone!) : depth > load.Top ? (Built.Slab, raft!.Slab!) : null
            : designCase.Fem?.IsImproved is false ? null
            : below < raft?.ImprovedSlab?.Thickness.Value ? (Built.ImprovedSlab, raft!.ImprovedSlab!)
            : isWall && below < raft?.ImprovedGrid?.Walls.Thickness.Value ? (Built.ImprovedGrid, raft!.ImprovedGrid!.Walls) : null;
    }

    /// <summary>One stack of cells. The ground above a base is dug out, and leaves its weight behind as the initial stress.</summary>
    private void Fill(int i, int j, Footprint? load, bool isWall)
    {
        var (strata, drainsAbove) = (grid.Strata, true);
        for (var k = 0; k < zs.Length - 1; k++)
        {
            var depth = Grading.Half(zs, (2 * k) + 1);
            var (built, isGround, layer) = (CourseAt(load, isWall, depth), depth > (load?.Base ?? 0), strata.LayerAt(Math.Max(0, depth)));
            if (built is null && !isGround)
            {
                continue;
            }

            int[] nodes = [.. Mesh.PlacesOf(Shape.Hexahedron, i, j, k).Select(place => Mesh.Node(
                place.K == 2 * k && smoothLevels.Contains(place.K) ? place with { Body = 1 } : place, at => Space.At(Grading.Half(xs, at.I), Grading.Half(ys, at.J), Grading.Half(zs, at.K))))];
            var law = built?.Slab is { } course ? courses.GetValueOrDefault(course) ?? (courses[course] = new ElasticLaw(course.Modulus.Value, course.Poisson)) : null;
            var cell = Cell.Solid(Shape.Hexahedron, nodes, Mesh.PositionsOf(nodes), (int?)built?.Region ?? layer + 1, at => law ?? strata.LawAt(layer, at[Mesh.Z]), isGround ? strata.Column[layer].Permeability?.MetersPerDay : null);
            Mesh.Cells.Add(Cells[i, j, k] = cell);

            var drainsBelow = k == zs.Length - 2 ? designCase.Ground.Drainage == Drainage.Both && !strata.Column.IsHalfSpace : Drains(strata.Column[strata.LayerAt(Math.Max(0, Grading.Half(zs, (2 * k) + 3)))]);
            foreach (var node in nodes[..8].Where((_, corner) => cell.Water is not null && (corner < 4 ? drainsAbove : drainsBelow)))
            {
                Mesh.Fix(node, Mesh.Water);
            }

            drainsAbove = !isGround || Drains(strata.Column[layer]);
        }
    }

    private int? Representative(GridPlace place) => Mesh.Find(place with { I = grid.IsUniform(Mesh.X) ? 0 : place.I, J = grid.IsUniform(Mesh.Y) ? 0 : place.J });

    private void Support(bool isBaseBonded)
    {
        var wet = Mesh.Cells.Where(cell => cell.Water is not null).SelectMany(cell => cell.Nodes).ToHashSet();
        foreach (var (node, place) in Mesh.Places.Index())
        {
            var isBase = place.K == 2 * (zs.Length - 1);
            Mesh.Fix(node, place.I == 0 || place.I == 2 * (xs.Length - 1) || (isBase && isBaseBonded) ? [Mesh.X] : []);
            Mesh.Fix(node, place.J == 0 || place.J == 2 * (ys.Length - 1) || (isBase && isBaseBonded) ? [Mesh.Y] : []);
            Mesh.Fix(node, isBase ? [Mesh.Z] : []);
            if (Representative(place) is { } same && same != node)
            {
                // Along an axis on which nothing varies, every node moves like the first.
                Mesh.Fix(node, [.. ((int[])[Mesh.X, Mesh.Y]).Where(grid.IsUniform)]);
                Array.ForEach([Mesh.X, Mesh.Y, Mesh.Z], lane => Mesh.Tie(node, lane, (Mesh.Slot(same, lane), 1)));
            }

            if (place.Body == 1 && Mesh.Find(place with { Body = 0 }) is { } above)
            {
                Array.ForEach<int>(wet.Contains(above) ? [Mesh.Z, Mesh.Water] : [Mesh.Z], lane => Mesh.Tie(node, lane, (Mesh.Slot(above, lane), 1)));
            }
        }
    }
}
