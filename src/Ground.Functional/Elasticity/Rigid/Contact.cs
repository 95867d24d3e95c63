namespace Ground.Functional;

/// <summary>The contact pressures that make one mesh of cells move as a plane, found by matching displacements.</summary>
internal sealed class Contact
{
    // Sinking, tilting along x, and tilting along y. A strip cannot do the last.
    private readonly int motions;
    private readonly double[,] unitPressures;

    public Contact(ExactSolution solution, List<ContactCell> cells, CancellationToken cancellation)
    {
        Cells = cells;
        motions = cells[0].IsBand ? 2 : 3;
        var matched = cells.DistinctBy(cell => cell.Orbit).ToList();
        var count = matched.Count;

        // With no symmetry, the motions share one matrix.
        var systems = Enumerable.Range(0, count == cells.Count ? 1 : motions).Select(_ => new double[count, count + motions]).ToList();
        var probe = Probe.OfThread;
        solution.MoveTo(probe, solution.Column.BaseDepth);
        foreach (var at in matched)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var cell in cells)
            {
                var influence = Influence(probe, cell, at.Point);
                for (var motion = 0; motion < systems.Count; motion++)
                {
                    systems[motion][at.Orbit, cell.Orbit] += influence * Share(cell, motion);
                }
            }

            for (var motion = 0; motion < motions; motion++)
            {
                systems[motion % systems.Count][at.Orbit, count + motion] = Arm(at.Point, motion);
            }
        }

        systems.ForEach(system => Dense.Solve(system));
        unitPressures = new double[cells.Count, motions];
        Stiffness = new double[motions, motions];
        foreach (var (index, cell) in cells.Index())
        {
            for (var motion = 0; motion < motions; motion++)
            {
                unitPressures[index, motion] = Share(cell, motion) * systems[motion % systems.Count][cell.Orbit, count + motion];
                for (var action = 0; action < motions; action++)
                {
                    Stiffness[action, motion] += unitPressures[index, motion] * cell.Area * Arm(cell.Centroid, action);
                }
            }
        }
    }

    public List<ContactCell> Cells { get; }

    /// <summary>The force and the two moments for a unit of each motion.</summary>
    public double[,] Stiffness { get; }

    /// <summary>The settlement and the two slopes under a force that acts at (x, y) from the centre.</summary>
    public double[] Motion(double force, double x, double y)
    {
        var system = new double[motions, motions + 1];
        for (var action = 0; action < motions; action++)
        {
            for (var motion = 0; motion < motions; motion++)
            {
                system[action, motion] = Stiffness[action, motion];
            }

            system[action, motions] = force * Arm((x, y), action);
        }

        Dense.Solve(system);
        return [.. Enumerable.Range(0, 3).Select(motion => motion < motions ? system[motion, motions] : 0)];
    }

    public double Pressure(int cell, double[] motion) => Enumerable.Range(0, motions).Sum(each => unitPressures[cell, each] * motion[each]);

    private static double Share(ContactCell cell, int motion) => motion == 0 ? 1 : motion == 1 ? cell.AlongX : cell.AlongY;

    private static double Arm((double X, double Y) point, int motion) => motion == 0 ? 1 : motion == 1 ? point.X : point.Y;

    private static double Influence(Probe probe, ContactCell cell, (double X, double Y) point)
    {
        probe.Pattern.Clear();
        if (cell.IsBand)
        {
            probe.Pattern.AddBand(cell.Corners[0].X - point.X, cell.Corners[1].X - point.X, 1, 0);
        }
        else
        {
            probe.Pattern.AddPolygon(cell.Corners, -point.X, -point.Y, 1, 1e-13 * Math.Sqrt(cell.Area));
        }

        return probe.Displacement(probe.Pattern);
    }
}
