namespace Ground.Functional.FiniteElements;

/// <summary>Where a step ends.</summary>
/// <param name="Days">The time.</param>
/// <param name="Factor">The load factor.</param>
/// <param name="FlowDays">How long the water flows at the final pressure.</param>
/// <param name="Carry">The share of the last step's outflow that goes on, by the second-order backward formula.</param>
internal readonly record struct StepEnd(double Days, double Factor, double FlowDays = 0, double Carry = 0);

/// <summary>
/// A mesh with the state of its points: the forces and the water out of balance after a trial step, and their derivative.
/// Only changes from the initial stress are balanced, so that stress needs no weight or support of its own.
/// </summary>
internal sealed class Body
{
    private const int CellsAtOnce = 16, MostNodes = 20;

    private readonly int[] firstNode;
    private readonly Vec[] cellForces;
    private readonly Stiffness[] tangents;
    private readonly double[] loads;
    private readonly CancellationToken cancellation;
    private LawState[] trial;

    public Body(Mesh mesh, CancellationToken cancellation)
    {
        static int[] Starts(IEnumerable<int> counts, int sum = 0) => [0, .. counts.Select(count => sum += count)];

        (Mesh, Unknowns, this.cancellation) = (mesh, new(mesh), cancellation);
        (FirstPoint, firstNode) = (Starts(mesh.Cells.Select(cell => cell.Points.Length)), Starts(mesh.Cells.Select(cell => cell.Nodes.Length)));
        States = [.. mesh.Cells.SelectMany(cell => cell.Points).Select(point => point.Law.Start)];
        (trial, tangents, cellForces, loads) = (new LawState[States.Length], new Stiffness[States.Length], new Vec[firstNode[^1]], Unknowns.Gather([.. mesh.Loads]));
        (Total, Last) = (new double[Unknowns.Count], new double[Unknowns.Count]);
        (IsLinear, IsCoupled) = (mesh.Cells.TrueForAll(cell => Array.TrueForAll(cell.Points, point => point.Law.IsLinear)), mesh.Cells.Exists(cell => cell.Water is not null));
    }

    private delegate void CellWork(int cell, Span<Vec> forces);

    public Mesh Mesh { get; }

    /// <summary>Where each cell's points begin among all the points, and after them the count of points.</summary>
    public int[] FirstPoint { get; }

    public Unknowns Unknowns { get; }

    public bool IsLinear { get; }

    public bool IsCoupled { get; }

    /// <summary>The state of every point, cell by cell, after the last step.</summary>
    public LawState[] States { get; private set; }

    /// <summary>The unknowns after the last step.</summary>
    public double[] Total { get; }

    /// <summary>Their change in that step.</summary>
    public double[] Last { get; }

    /// <summary>The size of the nodal forces, reactions included, in the latest trial.</summary>
    public double Force { get; private set; }

    /// <summary>What is out of balance after a change of the unknowns. It keeps the tangents, stiffened by a share of the elastic ones.</summary>
    public double[] Try(StepEnd end, double[] change, double damping)
    {
        var (step, total, flowing) = (Unknowns.Spread(change), Unknowns.Spread(Lines.Sum(Total, 1, change)), Unknowns.Spread(Lines.Sum(change, -end.Carry, Last)));
        var nodal = Sum((index, forces) =>
        {
            var cell = Mesh.Cells[index];
            Span<Vec> moved = stackalloc Vec[MostNodes], reached = stackalloc Vec[MostNodes], squeezed = stackalloc Vec[MostNodes];
            Pick(cell, step, moved);
            Pick(cell, total, reached);
            Pick(cell, flowing, squeezed);
            for (var (i, at) = (0, FirstPoint[index]); i < cell.Points.Length; i++, at++)
            {
                var point = cell.Points[i];
                trial[at] = point.Law.Step(States[at], point.Of(moved).Strain, end.Days, out tangents[at]);
                if (!point.Law.IsLinear)
                {
                    Tangents.Stiffen(ref tangents[at], damping, point.Law.Elastic(trial[at]));
                }

                var (pressure, volume) = cell.Water is null ? (0, 0) : (point.Of(reached).Pressure, point.Of(squeezed).Strain.Trace);
                point.Push(trial[at].Stress - point.Law.Start.Stress + (pressure * Tensor.One), volume, forces);
            }

            cell.Hourglass?.Push(reached, forces);
            cell.Water?.Drain(squeezed, reached, end.FlowDays, forces);
        });
        Force = Math.Sqrt(nodal.Sum(force => Space.Dot(force, force.WithElement(Mesh.Water, 0))));
        return Lines.Sum(Lines.Times(end.Factor, loads), -1, Unknowns.Gather(WithSpring(nodal, total)));
    }

    /// <summary>Takes the latest trial as the new state.</summary>
    public void Accept(double[] change)
    {
        (States, trial) = (trial, States);
        Lines.Sum(Total, 1, change).CopyTo(Total, 0);
        change.CopyTo(Last, 0);
    }

    /// <summary>The derivative at the latest trial, times a vector.</summary>
    public double[] Product(double[] vector, double flowDays)
    {
        var spread = Unknowns.Spread(vector);
        return Unknowns.Gather(WithSpring(Sum((index, forces) =>
        {
            var cell = Mesh.Cells[index];
            Span<Vec> moved = stackalloc Vec[MostNodes];
            Pick(cell, spread, moved);
            for (var i = 0; i < cell.Points.Length; i++)
            {
                var (strain, pressure) = cell.Points[i].Of(moved);
                cell.Points[i].Push(tangents[FirstPoint[index] + i].Times(strain) + (pressure * Tensor.One), strain.Trace, forces);
            }

            cell.Hourglass?.Push(moved, forces);
            cell.Water?.Drain(moved, moved, flowDays, forces);
        }), spread));
    }

    /// <summary>A cell's matrix at the latest trial, column by column, made symmetric and definite.</summary>
    public void Matrix(int index, double flowDays, Span<Vec> columns)
    {
        var (cell, count) = (Mesh.Cells[index], Mesh.Cells[index].Nodes.Length);
        columns.Clear();
        foreach (var (i, point) in cell.Points.Index())
        {
            var at = FirstPoint[index] + i;
            var tangent = point.Law.IsLinear ? tangents[at] : Tangents.Definite(tangents[at], point.Law.Elastic(trial[at]));
            for (var local = 0; local < Mesh.Lanes * count; local++)
            {
                var (gradient, lane) = (point.Gradients[local / Mesh.Lanes], local % Mesh.Lanes);
                if (lane != Mesh.Water || gradient[lane] != 0)
                {
                    var strain = point.Of(local / Mesh.Lanes, lane);
                    point.Push(lane == Mesh.Water ? gradient[lane] * Tensor.One : tangent.Times(strain), strain.Trace, columns.Slice(local * count, count));
                }
            }
        }

        for (var local = 0; local < 3 * count; local++)
        {
            cell.Hourglass?.Push(local / 3, local % 3, 1, columns.Slice(Mesh.Slot(local / 3, local % 3) * count, count));
        }

        Span<Vec> unit = stackalloc Vec[MostNodes];
        for (var corner = 0; cell.Water is not null && corner < cell.Shape!.Corners; corner++)
        {
            unit.Clear();
            unit[corner] = Space.Axis(Mesh.Water);
            cell.Water.Drain(unit, unit, flowDays, columns.Slice(Mesh.Slot(corner, Mesh.Water) * count, count));
        }
    }

    /// <summary>What turns each equation's residual into a force. A volume of water counts as the pressure it would raise, on the node's area.</summary>
    public double[] Weights(double flowDays)
    {
        var (volumes, yields) = (new Vec[Mesh.Positions.Count], new Vec[Mesh.Positions.Count]);
        foreach (var cell in Mesh.Cells)
        {
            for (var corner = 0; cell.Water is { } water && corner < cell.Shape!.Corners; corner++)
            {
                volumes[cell.Nodes[corner]] += water.Volume / cell.Shape.Corners * Space.Axis(Mesh.Water);
                yields[cell.Nodes[corner]] += ((water.Compressibility * water.Volume / cell.Shape.Corners) + (flowDays * water.Conductance(corner))) * Space.Axis(Mesh.Water);
            }
        }

        return [.. Unknowns.Gather(volumes).Zip(Unknowns.Gather(yields), (volume, yield) => volume > 0 ? Math.Cbrt(volume * volume) / yield : 1)];
    }

    private static void Pick(Cell cell, Vec[] nodal, Span<Vec> own)
    {
        for (var a = 0; a < cell.Nodes.Length; a++)
        {
            own[a] = nodal[cell.Nodes[a]];
        }
    }

    private Vec[] WithSpring(Vec[] forces, Vec[] moved)
    {
        if (Mesh.Spring is var (slot, stiffness))
        {
            forces[slot / Mesh.Lanes] += stiffness * moved[slot / Mesh.Lanes] * Space.Axis(slot % Mesh.Lanes);
        }

        return forces;
    }

    /// <summary>Each cell writes forces of its own, and they are added in order, so the sum does not depend on the threads.</summary>
    private Vec[] Sum(CellWork work)
    {
        Array.Clear(cellForces);
        ParallelLoop.For((Mesh.Cells.Count + CellsAtOnce - 1) / CellsAtOnce, null, chunk =>
        {
            for (var i = CellsAtOnce * chunk; i < Math.Min(Mesh.Cells.Count, CellsAtOnce * (chunk + 1)); i++)
            {
                work(i, cellForces.AsSpan(firstNode[i]..firstNode[i + 1]));
            }
        }, cancellation);

        var (nodal, next) = (new Vec[Mesh.Positions.Count], 0);
        foreach (var cell in Mesh.Cells)
        {
            foreach (var node in cell.Nodes)
            {
                nodal[node] += cellForces[next++];
            }
        }

        return nodal;
    }
}
