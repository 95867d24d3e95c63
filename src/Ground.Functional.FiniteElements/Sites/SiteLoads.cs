namespace Ground.Functional.FiniteElements;

/// <summary>Turns a site's pressures into consistent nodal forces, and its rigid footings into plates.</summary>
internal sealed class SiteLoads(SiteGrid grid, SiteMesh site)
{
    /// <summary>A plate that passes a plane of symmetry by less than this share of its width only touches it.</summary>
    private const double CrossingTolerance = 1e-6;

    private readonly Mesh mesh = site.Mesh;
    private readonly GridLines xs = grid.Lines[Mesh.X];
    private readonly GridLines ys = grid.Lines[Mesh.Y];
    private readonly GridLines zs = grid.Lines[Mesh.Z];

    private AxisRange WholeX => new(xs.First, xs.Last);

    private AxisRange WholeY => new(ys.First, ys.Last);

    /// <summary>Adds every load of the site, and a surcharge in kPa over the whole surface.</summary>
    public void Apply(double surcharge)
    {
        if (surcharge > 0)
        {
            foreach (var (i, j) in StacksWithin(WholeX, WholeY))
            {
                (double X, double Y)[] wholeTop = [(xs[i], ys[j]), (xs[i + 1], ys[j]), (xs[i + 1], ys[j + 1]), (xs[i], ys[j + 1])];
                AddPressure(i, j, level: 0, wholeTop, surcharge);
            }
        }

        foreach (var load in grid.Domain.Loads)
        {
            if (load.IsRigid)
            {
                AddPlate(load);
            }
            else
            {
                AddFlexibleLoad(load);
            }
        }
    }

    /// <summary>The indexes in plan of the stacks of cells that a rectangle covers, wholly or partly.</summary>
    private IEnumerable<(int I, int J)> StacksWithin(AxisRange alongX, AxisRange alongY) =>
        from i in xs.CellsWithin(alongX.From, alongX.To)
        from j in ys.CellsWithin(alongY.From, alongY.To)
        select (i, j);

    /// <summary>The first cell of a stack from a level down.</summary>
    private Cell FirstCellBelow(int i, int j, int level) =>
        Enumerable.Range(level, zs.CellCount - level).Select(k => site.Cells[i, j, k]).OfType<Cell>().First();

    private void AddFlexibleLoad(Footprint load)
    {
        var level = zs.Nearest(load.Top);
        foreach (var (i, j) in StacksWithin(load.Spans[Mesh.X], load.Spans[Mesh.Y]))
        {
            var covered = load.PartWithin(new(xs[i], xs[i + 1]), new(ys[j], ys[j + 1]));
            AddPressure(i, j, level, covered, load.Pressure);
        }
    }

    /// <summary>
    /// Integrates a pressure over the part of a cell's top that it covers, as a fan of triangles, so an outline need not follow the grid.
    /// </summary>
    private void AddPressure(int i, int j, int level, (double X, double Y)[] covered, double pressure)
    {
        var cell = FirstCellBelow(i, j, level);
        for (var corner = 2; corner < covered.Length; corner++)
        {
            foreach (var (x, y, force) in ForcesOnTriangle(covered[0], covered[corner - 1], covered[corner], pressure))
            {
                var onTop = Vectors.Create(xs.NaturalCoordinate(i, x), ys.NaturalCoordinate(j, y), -1);
                for (var node = 0; node < cell.Nodes.Length; node++)
                {
                    mesh.Loads[cell.Nodes[node]] += force * CellShape.Hexahedron.Quadratic(node, onTop) * Vectors.Axis(Mesh.Z);
                }
            }
        }
    }

    /// <summary>A pressure as forces at the Gauss points of a square that is collapsed onto a triangle (Duffy's transformation).</summary>
    private static IEnumerable<(double X, double Y, double Force)> ForcesOnTriangle(
        (double X, double Y) apex, (double X, double Y) b, (double X, double Y) c, double pressure)
    {
        var resultant = pressure * PolygonGeometry.Area([apex, b, c]);
        foreach (var outer in ThreePointRule.Line)
        {
            foreach (var inner in ThreePointRule.Line)
            {
                var fromApex = (1 + outer.At) / 2;
                var across = (1 + inner.At) / 2;
                var x = double.Lerp(apex.X, double.Lerp(b.X, c.X, across), fromApex);
                var y = double.Lerp(apex.Y, double.Lerp(b.Y, c.Y, across), fromApex);
                yield return (x, y, resultant * fromApex * outer.Weight * inner.Weight / 2);
            }
        }
    }

    /// <summary>A smooth plate that settles and tilts. Its node's x and y dofs are its slopes times its width.</summary>
    private void AddPlate(Footprint load)
    {
        // A plate on the far side of a plane of symmetry is not in the mesh.
        var contactNodes = NodesUnder(load);
        if (contactNodes.Count == 0)
        {
            return;
        }

        var footing = load.Footing;
        var centre = Vectors.Create(footing.Centre.X, footing.Centre.Y, load.Top);
        var plate = mesh.AddPlateNode(centre);
        var settlement = Mesh.Dof(plate, Mesh.Z);
        var tiltX = Mesh.Dof(plate, Mesh.X);
        var tiltY = Mesh.Dof(plate, Mesh.Y);
        foreach (var node in contactNodes)
        {
            var arm = (mesh.Positions[node] - centre) / load.Width;
            mesh.Tie(node, Mesh.Z, (settlement, 1), (tiltX, arm[Mesh.X]), (tiltY, arm[Mesh.Y]));
        }

        for (var axis = Mesh.X; axis <= Mesh.Y; axis++)
        {
            if (!load.VariesAlong(axis) || CrossesPlaneOfSymmetry(load, axis))
            {
                mesh.Fix(plate, axis);
            }
        }

        // The force on its part within the mesh, and that force's moments over the width.
        var force = load.Pressure * PolygonGeometry.Area(load.PartWithin(WholeX, WholeY));
        mesh.Loads[plate] = force * Vectors.Create(footing.EccentricityX.Meters / load.Width, footing.EccentricityY.Meters / load.Width, 1);
    }

    /// <summary>The nodes on top of each stack whose middle a load covers.</summary>
    private List<int> NodesUnder(Footprint load)
    {
        var level = zs.Nearest(load.Top);
        List<int> nodes = [];
        foreach (var (i, j) in StacksWithin(load.Spans[Mesh.X], load.Spans[Mesh.Y]))
        {
            if (load.Contains(xs.MiddleOf(i), ys.MiddleOf(j)))
            {
                var cell = FirstCellBelow(i, j, level);
                nodes.AddRange(cell.Nodes.Where((_, node) => CellShape.Hexahedron.Nodes[node][Mesh.Z] < 0));
            }
        }

        return nodes;
    }

    private bool CrossesPlaneOfSymmetry(Footprint load, int axis) =>
        grid.Domain.IsMirrored(axis) && load.Spans[axis].From < grid.Lines[axis].First - (CrossingTolerance * load.Width);
}
