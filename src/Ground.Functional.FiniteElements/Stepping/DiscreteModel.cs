namespace Ground.Functional.FiniteElements;

/// <summary>
/// A mesh with the state of its integration points. It gives the residual of equilibrium and of the water balance after a trial step,
/// and that residual's derivative.
/// </summary>
/// <remarks>Only changes from the initial stress are balanced, so that stress needs no weight or support of its own.</remarks>
internal sealed class DiscreteModel
{
    private readonly ForceAssembler assembler;
    private readonly double[] externalForces;

    // Of every point, at the latest trial.
    private readonly Stiffness[] tangents;
    private MaterialState[] trialStates;

    public DiscreteModel(Mesh mesh, CancellationToken cancellation)
    {
        Mesh = mesh;
        Unknowns = new(mesh);
        assembler = new(mesh, cancellation);
        externalForces = Unknowns.Reduce([.. mesh.Loads]);
        IsLinear = Points.All(point => point.Law.IsLinear);
        IsCoupled = mesh.Cells.Exists(cell => cell.Water is not null);

        FirstPoint = ForceAssembler.Offsets(mesh.Cells, cell => cell.Points.Length);
        States = [.. Points.Select(point => point.Law.Start)];
        trialStates = new MaterialState[States.Length];
        tangents = new Stiffness[States.Length];

        Solution = new double[Unknowns.Count];
        LastIncrement = new double[Unknowns.Count];
    }

    public Mesh Mesh { get; }

    public DofMap Unknowns { get; }

    /// <summary>Where each cell's points begin among all the points, and after them the count of points.</summary>
    public int[] FirstPoint { get; }

    public bool IsLinear { get; }

    /// <summary>Whether any cell has pore water.</summary>
    public bool IsCoupled { get; }

    /// <summary>The state of every point, cell by cell, after the last step.</summary>
    public MaterialState[] States { get; private set; }

    /// <summary>The unknowns after the last step.</summary>
    public double[] Solution { get; }

    /// <summary>Their change in that step.</summary>
    public double[] LastIncrement { get; }

    /// <summary>The norm of the internal forces, reactions included, at the latest trial.</summary>
    public double InternalForceNorm { get; private set; }

    private IEnumerable<IntegrationPoint> Points => Mesh.Cells.SelectMany(cell => cell.Points);

    /// <summary>Each point's change of effective stress since the start.</summary>
    public Tensor[] StressChanges() => [.. Points.Zip(States, (point, state) => state.Stress - point.Law.Start.Stress)];

    /// <summary>Tries an increment of the unknowns, and gives the external less the internal forces after it.</summary>
    /// <param name="target">Where the step ends.</param>
    /// <param name="increment">The trial.</param>
    /// <param name="damping">The share of the elastic stiffness to add to the non-linear tangents, which are kept.</param>
    public double[] Residual(StepTarget target, double[] increment, double damping)
    {
        var trial = new NodalTrial(
            Increment: Unknowns.Expand(increment),
            Total: Unknowns.Expand(LongVectors.Axpy(1, increment, Solution)),
            Bdf2Increment: Unknowns.Expand(LongVectors.Axpy(-target.HistoryWeight, LastIncrement, increment)));
        var forces = assembler.Assemble((cell, cellForces) => AddInternalForces(cell, trial, target, damping, cellForces));
        InternalForceNorm = Math.Sqrt(forces.Sum(force => Vectors.Dot(force, force.WithElement(Mesh.Water, 0))));

        AddSpringForce(trial.Total, forces);
        return LongVectors.Axpy(-1, Unknowns.Reduce(forces), LongVectors.Scale(target.Factor, externalForces));
    }

    /// <summary>Takes the latest trial, which was of this increment, as the new state.</summary>
    public void Commit(double[] increment)
    {
        (States, trialStates) = (trialStates, States);
        LongVectors.Axpy(1, increment, Solution).CopyTo(Solution, 0);
        increment.CopyTo(LastIncrement, 0);
    }

    /// <summary>The consistent tangent at the latest trial, times a vector. No matrix is formed.</summary>
    public double[] TangentTimes(double[] vector, double flowDays)
    {
        var nodal = Unknowns.Expand(vector);
        var forces = assembler.Assemble((cell, cellForces) => AddTangentForces(cell, nodal, flowDays, cellForces));
        AddSpringForce(nodal, forces);
        return Unknowns.Reduce(forces);
    }

    /// <summary>Writes a cell's tangent matrix at the latest trial, made symmetric and definite: a column of forces for each dof.</summary>
    public void CellMatrix(int index, double flowDays, Span<Vec> matrix)
    {
        var cell = Mesh.Cells[index];
        matrix.Clear();
        for (var i = 0; i < cell.Points.Length; i++)
        {
            var point = cell.Points[i];
            var at = FirstPoint[index] + i;
            var tangent = point.Law.IsLinear ? tangents[at] : Tangents.Definite(tangents[at], point.Law.Elastic(trialStates[at]));
            CellMatrices.AddPoint(point, tangent, matrix);
        }

        CellMatrices.AddHourglassControl(cell, matrix);
        CellMatrices.AddFlow(cell, flowDays, matrix);
    }

    /// <summary>
    /// What turns each equation's residual into a force. A volume of water counts as the pressure that it would raise, on the node's area.
    /// </summary>
    public double[] ResidualWeights(double flowDays)
    {
        // Each node's share of the volume, and the water that it stores or loses in the step for a unit of pressure.
        var volumes = new Vec[Mesh.Positions.Count];
        var capacities = new Vec[Mesh.Positions.Count];
        var waterLane = Vectors.Axis(Mesh.Water);
        foreach (var cell in Mesh.Cells)
        {
            if (cell.Water is not { } water)
            {
                continue;
            }

            var corners = cell.Shape!.Corners;
            var storage = water.Compressibility * water.Volume / corners;
            for (var corner = 0; corner < corners; corner++)
            {
                volumes[cell.Nodes[corner]] += water.Volume / corners * waterLane;
                capacities[cell.Nodes[corner]] += (storage + (flowDays * water.Conductance(corner))) * waterLane;
            }
        }

        // An equation of equilibrium has no volume, and is a force already.
        static double Weight(double volume, double capacity) => volume > 0 ? Math.Cbrt(volume * volume) / capacity : 1;
        return [.. Unknowns.Reduce(volumes).Zip(Unknowns.Reduce(capacities), Weight)];
    }

    /// <summary>Copies the values at a cell's nodes.</summary>
    private static void Gather(Cell cell, Vec[] nodal, Span<Vec> own)
    {
        for (var node = 0; node < cell.Nodes.Length; node++)
        {
            own[node] = nodal[cell.Nodes[node]];
        }
    }

    /// <summary>Updates the trial state and the tangent of each of a cell's points, and adds the cell's internal forces.</summary>
    private void AddInternalForces(int index, NodalTrial trial, StepTarget target, double damping, Span<Vec> forces)
    {
        var cell = Mesh.Cells[index];
        Span<Vec> increment = stackalloc Vec[CellShape.MostNodes];
        Span<Vec> total = stackalloc Vec[CellShape.MostNodes];
        Span<Vec> bdf2Increment = stackalloc Vec[CellShape.MostNodes];
        Gather(cell, trial.Increment, increment);
        Gather(cell, trial.Total, total);
        Gather(cell, trial.Bdf2Increment, bdf2Increment);

        for (var i = 0; i < cell.Points.Length; i++)
        {
            var point = cell.Points[i];
            var at = FirstPoint[index] + i;
            trialStates[at] = point.Law.Step(States[at], point.Interpolate(increment).Strain, target.Days, out tangents[at]);
            if (!point.Law.IsLinear)
            {
                Tangents.Stiffen(ref tangents[at], damping, point.Law.Elastic(trialStates[at]));
            }

            var porePressure = 0.0;
            var volumetricStrain = 0.0;
            if (cell.Water is not null)
            {
                porePressure = point.Interpolate(total).Pressure;
                volumetricStrain = point.Interpolate(bdf2Increment).Strain.Trace;
            }

            var totalStress = trialStates[at].Stress - point.Law.Start.Stress + (porePressure * Tensor.One);
            point.AddInternalForce(totalStress, volumetricStrain, forces);
        }

        cell.Hourglass?.AddForce(total, forces);
        cell.Water?.SubtractOutflow(bdf2Increment, total, target.FlowDays, forces);
    }

    /// <summary>Adds the change of a cell's internal forces for a small change of the nodal values.</summary>
    private void AddTangentForces(int index, Vec[] nodal, double flowDays, Span<Vec> forces)
    {
        var cell = Mesh.Cells[index];
        Span<Vec> change = stackalloc Vec[CellShape.MostNodes];
        Gather(cell, nodal, change);
        for (var i = 0; i < cell.Points.Length; i++)
        {
            var point = cell.Points[i];
            var (strain, porePressure) = point.Interpolate(change);
            var totalStress = tangents[FirstPoint[index] + i].Times(strain) + (porePressure * Tensor.One);
            point.AddInternalForce(totalStress, strain.Trace, forces);
        }

        cell.Hourglass?.AddForce(change, forces);
        cell.Water?.SubtractOutflow(change, change, flowDays, forces);
    }

    private void AddSpringForce(Vec[] displacements, Vec[] forces)
    {
        if (Mesh.Spring is var (dof, stiffness))
        {
            var node = Mesh.NodeOf(dof);
            forces[node] += stiffness * displacements[node] * Vectors.Axis(Mesh.LaneOf(dof));
        }
    }

    /// <summary>A trial step at every node.</summary>
    /// <param name="Increment">The change in the step.</param>
    /// <param name="Total">The values at its end.</param>
    /// <param name="Bdf2Increment">The change less the weighted last one, which is what the water balance sees.</param>
    private sealed record NodalTrial(Vec[] Increment, Vec[] Total, Vec[] Bdf2Increment);
}
