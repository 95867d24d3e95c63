using CommunityToolkit.HighPerformance;

namespace Ground.Functional.FiniteElements;

/// <summary>Reads a solved site at any place, through its symmetry.</summary>
internal sealed class SiteField(SiteGrid grid, FemField field)
{
    private const int SamplesAcross = 20;

    public SiteGrid Grid => grid;

    /// <summary>The cells at a place, or the top of the first one below it.</summary>
    public static List<Spot> Spots(SiteGrid grid, CellTree tree, double x, double y, double depth)
    {
        var place = grid.Fold(x, y, depth);
        return tree.At(place) is [_, ..] spots ? spots : [.. tree.Below(place).Take(1).Select(top => top with { At = top.At.WithElement(2, -1) })];
    }

    /// <summary>The settlement in metres and the pore pressure. On the edge of a coupled layer, the pressure is that layer's.</summary>
    public static (double Settlement, double Pressure) Values(Mesh mesh, List<Spot> spots, Vec[] nodal)
    {
        var value = FemField.ValueAt(mesh, spots.MaxBy(spot => mesh.Cells[spot.Cell].Water is not null), nodal);
        return (value[Mesh.Z], value[Mesh.Water]);
    }

    public (double Settlement, double Pressure) Values(double x, double y, double depth, Snapshot state) => Values(field.Mesh, Spots(grid, field.Tree, x, y, depth), state.Nodal);

    public Func<Snapshot, FemState> Point(GroundPoint point)
    {
        var (mesh, spots) = (field.Mesh, Spots(grid, field.Tree, point.X.Value, point.Y.Value, point.Depth.Value));
        bool IsClay(int layer) => grid.Strata.Column[layer] is { Permeability: not null } or { Model: SekiguchiOhtaClay };
        var clay = !Enumerable.Range(0, grid.Strata.Count).Any(IsClay) ? null
            : field.Tree.Below(grid.Fold(point.X.Value, point.Y.Value, point.Depth.Value)).FindAll(spot => mesh.Cells[spot.Cell].Region > 0 && IsClay(mesh.Cells[spot.Cell].Region - 1));
        double Loss(Spot spot, Snapshot state)
        {
            var (from, nodes) = (Math.Max(-1, spot.At[2]), mesh.Cells[spot.Cell].Nodes);
            return (1 - from) / 2 * (mesh.Positions[nodes[4]] - mesh.Positions[nodes[0]])[Mesh.Z] * field.CompressionAt(spot with { At = spot.At.WithElement(2, (1 + from) / 2) }, state);
        }

        // The underside of a course has the ground's stress.
        var ground = spots.Exists(spot => mesh.Cells[spot.Cell].Region < 0 && spot.At[2] < 0.999) ? [] : spots.FindAll(spot => mesh.Cells[spot.Cell].Region > 0);
        return state => new()
        {
            Displacement = Length.FromMillimeters(1000 * Values(mesh, spots, state.Nodal).Settlement),
            PorePressure = Pressure.FromKilopascals(Values(mesh, spots, state.Nodal).Pressure),
            Stress = ground.Count == 0 ? null : Pressure.FromKilopascals(ground.Average(spot => field.StressAt(spot, state)[2] + FemField.ValueAt(mesh, spot, state.Nodal)[Mesh.Water])),
            Consolidation = clay is null ? null : Length.FromMillimeters(1000 * clay.Sum(spot => Loss(spot, state))),
        };
    }

    /// <summary>The extremes come from a grid over the base and from its outline, and the plane from the grid alone.</summary>
    public Func<Snapshot, BaseSettlement> Base(Footprint load)
    {
        var (x, y) = (load.Spans[0], load.IsStrip ? grid.Bounds[1] : load.Spans[1]);
        var shares = Enumerable.Range(0, SamplesAcross + 1).Select(i => (i + 0.5) / (SamplesAcross + 1)).ToList();
        var inside = shares.SelectMany(a => shares.Select(b => (X: double.Lerp(x.From, x.To, a), Y: double.Lerp(y.From, y.To, b)))).Where(at => load.Holds(at.X, at.Y)).ToList();
        var outline = PolygonGeometry.Edges(load.Within(x.From, x.To, y.From, y.To)).SelectMany(edge => Enumerable.Range(0, load.Ring.Length > 8 ? 1 : 10)
            .Select(i => (X: double.Lerp(edge.From.X, edge.To.X, i / 10.0), Y: double.Lerp(edge.From.Y, edge.To.Y, i / 10.0))));
        var (places, centre) = (inside.Concat(outline).ToList(), load.Load.Footing.Centre);
        var spots = places.ConvertAll(at => Spots(grid, field.Tree, at.X, at.Y, load.Base));
        return state =>
        {
            var (values, rows) = (spots.ConvertAll(spot => Values(field.Mesh, spot, state.Nodal).Settlement), new double[3, 4]);
            foreach (var (at, value) in places.Zip(values).Take(inside.Count > SamplesAcross ? inside.Count : places.Count))
            {
                double[] terms = [1, at.X - centre.X, at.Y - centre.Y, value];
                for (var entry = 0; entry < rows.Length; entry++)
                {
                    rows[entry / 4, entry % 4] += terms[entry / 4] * terms[entry % 4];
                }
            }

            Dense.Solve(rows.AsSpan2D());
            return new() { Greatest = Length.FromMillimeters(1000 * values.Max()), Least = Length.FromMillimeters(1000 * values.Min()), TiltX = Math.Round(rows[1, 3], 12) + 0, TiltY = Math.Round(rows[2, 3], 12) + 0 };
        };
    }
}
