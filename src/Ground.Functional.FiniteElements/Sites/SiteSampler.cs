namespace Ground.Functional.FiniteElements;

/// <summary>Finds any place of a site in its mesh, through its symmetry, and reads the nodal values there.</summary>
internal sealed class SiteSampler(SiteGrid grid, Mesh mesh, CellTree tree)
{
    public SiteDomain Domain => grid.Domain;

    public List<CellLocation> Locate(GroundPoint point) => Locate(point.X.Meters, point.Y.Meters, point.Depth.Meters);

    /// <summary>The cells at a place. For a place in the air, it is the top of the first cell below.</summary>
    public List<CellLocation> Locate(double x, double y, double depth)
    {
        var place = grid.Fold(x, y, depth);
        var locations = tree.At(place);
        if (locations.Count > 0)
        {
            return locations;
        }

        return [.. tree.Below(place).Take(1).Select(location => location.WithZeta(-1))];
    }

    /// <summary>One cell at each level from a point down.</summary>
    public List<CellLocation> Below(GroundPoint point) => tree.Below(grid.Fold(point.X.Meters, point.Y.Meters, point.Depth.Meters));

    /// <summary>
    /// The settlement in metres and the pore pressure in kPa. On the edge of a coupled layer, the pressure is that layer's.
    /// </summary>
    public (double Settlement, double Pressure) ValuesAt(List<CellLocation> place, Vec[] nodal)
    {
        var coupledIfAny = place.MaxBy(location => mesh.Cells[location.Cell].Water is not null);
        var value = FemField.ValueAt(mesh, coupledIfAny, nodal);
        return (value[Mesh.Z], value[Mesh.Water]);
    }

    /// <inheritdoc cref="ValuesAt(List{CellLocation}, Vec[])"/>
    public (double Settlement, double Pressure) ValuesAt(double x, double y, double depth, Snapshot state) =>
        ValuesAt(Locate(x, y, depth), state.Nodal);
}
