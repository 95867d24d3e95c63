namespace Ground.Functional.FiniteElements;

/// <summary>Turns a site's pressures into nodal forces, and its rigid footings into plates.</summary>
internal sealed class SiteLoads(SiteGrid grid, SiteMesh site)
{
    private readonly Mesh mesh = site.Mesh;
    private readonly double[] xs = grid.Lines[0], ys = grid.Lines[1], zs = grid.Lines[2];

    public void Apply(double surcharge)
    {
        foreach (var (i, j) in Stacks((xs[0], xs[^1]), (ys[0], ys[^1])).Where(_ => surcharge > 0))
        {
            Press(i, j, 0, [(xs[i], ys[j]), (xs[i + 1], ys[j]), (xs[i + 1], ys[j + 1]), (xs[i], ys[j + 1])], surcharge);
        }

        foreach (var load in grid.Loads)
        {
            var (level, stacks) = (Grading.Nearest(zs, load.Top), Stacks(load.Spans[0], load.Spans[1]).ToList());
            if (load.Load.IsRigid)
            {
                Plate(load, level, stacks.FindAll(at => load.Holds(Grading.Half(xs, (2 * at.I) + 1), Grading.Half(ys, (2 * at.J) + 1))));
            }
            else
            {
                stacks.ForEach(at => Press(at.I, at.J, level, load.Within(xs[at.I], xs[at.I + 1], ys[at.J], ys[at.J + 1]), load.Pressure));
            }
        }
    }

    private IEnumerable<(int I, int J)> Stacks((double From, double To) x, (double From, double To) y) =>
        from i in Enumerable.Range(0, xs.Length - 1)
        where xs[i] < x.To && xs[i + 1] > x.From
        from j in Enumerable.Range(0, ys.Length - 1)
        where ys[j] < y.To && ys[j + 1] > y.From
        select (i, j);

    /// <summary>The first cell of a stack from a level down.</summary>
    private Cell Under(int i, int j, int level) => Enumerable.Range(level, zs.Length - 1 - level).Select(k => site.Cells[i, j, k]).First(cell => cell is not null)!;

    /// <summary>Integrates a pressure over the part of a cell's top that it covers, triangle by triangle, so an outline need not follow the grid.</summary>
    private void Press(int i, int j, int level, (double X, double Y)[] part, double pressure)
    {
        var cell = Under(i, j, level);
        for (var corner = 2; corner < part.Length; corner++)
        {
            var (a, b, c) = (part[0], part[corner - 1], part[corner]);
            foreach (var ((u, first), (v, second)) in Shape.Line.SelectMany(u => Shape.Line.Select(v => (u, v))))
            {
                var (along, across) = ((1 + u) / 2, (1 + v) / 2);
                var (x, y) = (double.Lerp(a.X, double.Lerp(b.X, c.X, across), along), double.Lerp(a.Y, double.Lerp(b.Y, c.Y, across), along));
                var at = Space.At((2 * (x - xs[i]) / (xs[i + 1] - xs[i])) - 1, (2 * (y - ys[j]) / (ys[j + 1] - ys[j])) - 1, -1);
                var force = pressure * PolygonGeometry.Area([a, b, c]) * along * first * second / 2;
                foreach (var (index, node) in cell.Nodes.Index())
                {
                    mesh.Loads[node] += force * Shape.Hexahedron.Quadratic(index, at) * Space.Axis(Mesh.Z);
                }
            }
        }
    }

    /// <summary>A smooth plate that settles and tilts. Its node's x and y slots are its slopes times its width.</summary>
    private void Plate(Footprint load, int level, List<(int I, int J)> stacks)
    {
        if (stacks.Count == 0)
        {
            return;
        }

        var footing = load.Load.Footing;
        var centre = Space.At(footing.Centre.X, footing.Centre.Y, load.Top);
        var plate = mesh.Plate(centre);
        foreach (var node in stacks.SelectMany(at => Under(at.I, at.J, level).Nodes.Where((_, a) => Shape.Hexahedron.Nodes[a][2] < 0)))
        {
            var arm = (mesh.Positions[node] - centre) / load.Width;
            mesh.Tie(node, Mesh.Z, (Mesh.Slot(plate, Mesh.Z), 1), (Mesh.Slot(plate, Mesh.X), arm[0]), (Mesh.Slot(plate, Mesh.Y), arm[1]));
        }

        // A plate that lies across a plane of symmetry cannot tilt across it, and neither can a strip along its length.
        mesh.Fix(plate, [.. ((int[])[Mesh.X, Mesh.Y]).Where(axis => (grid.IsMirrored(axis) && load.Spans[axis].From < grid.Lines[axis][0] - (1e-6 * load.Width)) || (load.IsStrip && axis == Mesh.Y))]);
        mesh.Loads[plate] = load.Pressure * PolygonGeometry.Area(load.Within(xs[0], xs[^1], ys[0], ys[^1])) * Space.At(footing.EccentricityX.Value / load.Width, footing.EccentricityY.Value / load.Width, 1);
    }
}
