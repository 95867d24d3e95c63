namespace Ground.Functional.FiniteElements;

/// <summary>Pushes one plate of a shaft test to its end, and reads its curve.</summary>
/// <remarks>
/// The displacement is controlled by the penalty method. The plate is pushed through a stiff spring, the jack, whose far end moves by the
/// load factor in metres.
/// </remarks>
internal static class PlateLoading
{
    // The two displacements at which the paper reads k: as a share of the plate's size √(BL), and in metres.
    private const double NormalisedDisplacement = 0.01;
    private const double FixedDisplacement = 0.01;

    /// <summary>The first stop is the plate's size over this, so that the curve starts in the elastic range.</summary>
    private const double SizeOverFirstStop = 2000;

    /// <summary>The jack is this many times as stiff as the ground, so the plate follows its far end closely.</summary>
    private const double JackStiffnessRatio = 1e4;

    public static ShaftPlateResult Run(
        ShaftTest test, int index, MemoryBudget memory, IProgress<double>? progress, CancellationToken cancellation)
    {
        var plate = test.Plates[index];
        var size = Math.Sqrt(plate.Area);
        var shaft = new ShaftMesh(test, plate, memory);
        var jackStiffness = AddJack(shaft, plate.Depth.Meters, size);

        double[] travels = [size / SizeOverFirstStop, NormalisedDisplacement * size, FixedDisplacement, test.Limit * size];
        var stops = travels.Order().Select(metres => new ScheduleStop(Days: 0, Factor: metres));
        var schedule = new StepSchedule([.. stops], nodal => [nodal[shaft.PlateNode][Mesh.X]]) { Refinement = test.Refine };
        var stepper = new TimeStepper(shaft.Mesh, schedule, memory, cancellation);
        stepper.Run(progress);

        ShaftPoint PointOf(StepRecord step)
        {
            // The model is half of the plate, so the whole load is twice the jack's force.
            var displacement = step.Monitored[0];
            var load = 2 * jackStiffness * (step.Factor - displacement);
            return new(Length.FromMillimeters(Metric.MillimetresPerMetre * displacement), Pressure.FromKilopascals(load / plate.Area));
        }

        ShaftPoint? PointAt(double travel) => stepper.History.Find(step => step.Factor == travel) is { } found ? PointOf(found) : null;

        var name = string.IsNullOrWhiteSpace(plate.Name) ? $"P{index + 1}" : plate.Name;
        ValueList<ShaftPoint> curve = [.. stepper.History.Skip(1).Select(PointOf)];
        return new(name, plate, new(stepper))
        {
            IsComplete = stepper.IsComplete,
            Curve = curve,
            Weibull = stepper.IsComplete ? WeibullCurve.Fit(LogLogInterpolation(curve), test.LimitMillimetres(plate)) : null,
            AtNormalisedDisplacement = PointAt(NormalisedDisplacement * size),
            AtDisplacement = PointAt(FixedDisplacement),
            Warnings = [.. MaterialWarnings.Of(shaft.Materials)],
        };
    }

    /// <summary>Gives the jack's stiffness, in kN/m. The ground's is about the plate's size over mv.</summary>
    private static double AddJack(ShaftMesh shaft, double depth, double size)
    {
        var mv = shaft.Materials.LawAt(shaft.Materials.LayerAt(depth), depth).Compressibility();
        var stiffness = JackStiffnessRatio * size / mv;
        shaft.Mesh.Spring = (Mesh.Dof(shaft.PlateNode, Mesh.X), stiffness);
        shaft.Mesh.Loads[shaft.PlateNode] = stiffness * Vectors.Axis(Mesh.X);
        return stiffness;
    }

    /// <summary>The pressure in kPa at a displacement in mm. Between two steps it follows a power law.</summary>
    private static Func<double, double> LogLogInterpolation(ValueList<ShaftPoint> curve)
    {
        double[] logDisplacements = [.. curve.Select(point => Math.Log(point.Displacement.Millimeters))];
        double[] logPressures = [.. curve.Select(point => Math.Log(point.Pressure.Kilopascals))];
        return millimetres => Math.Exp(Table.At(logDisplacements, logPressures, Math.Log(millimetres)));
    }
}
