using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>
/// The contact of a rigid footing on one mesh, by the boundary element method with collocation. For a unit of each rigid-body mode it
/// solves Σj G[i, j]·p[j] = w[i] for the elements' pressures p. G[i, j] is the exact displacement of collocation point i under a unit
/// pressure on element j, and w[i] is the footing's own. Lengths are in metres, pressures in kPa and forces in kN.
/// </summary>
internal sealed class ContactCollocation
{
    /// <summary>A point within this share of an element's size from the line of one of its edges is on that line.</summary>
    private const double EdgeTolerance = 1e-13;

    private readonly RigidBodyMode[] modes;

    // By element and mode: the pressure for a unit of the mode.
    private readonly double[,] unitPressures;

    // The force and the moments, in rows, for a unit of each mode, in columns.
    private readonly double[,] stiffness;

    public ContactCollocation(ExactSolution solution, List<ContactElement> elements, CancellationToken cancellation)
    {
        Elements = elements;

        // A strip cannot tilt along its length.
        modes = elements[0].IsStrip
            ? [RigidBodyMode.Settlement, RigidBodyMode.TiltX]
            : [RigidBodyMode.Settlement, RigidBodyMode.TiltX, RigidBodyMode.TiltY];

        unitPressures = SolveUnitPressures(solution, cancellation);
        stiffness = SumStiffness();
    }

    public List<ContactElement> Elements { get; }

    /// <summary>The greatest relative difference of a mode's own stiffness from that on another mesh; NaN if any is.</summary>
    public double StiffnessDifferenceFrom(ContactCollocation other)
    {
        var greatest = 0.0;
        for (var m = 0; m < modes.Length; m++)
        {
            greatest = Math.Max(greatest, Math.Abs((stiffness[m, m] / other.stiffness[m, m]) - 1));
        }

        return greatest;
    }

    /// <summary>The motion at which the contact pressures balance a force that acts at a point.</summary>
    public RigidBodyMotion MotionUnder(double force, Point loadPoint)
    {
        var lastColumn = modes.Length;
        var equilibrium = new double[modes.Length, lastColumn + 1];
        for (var row = 0; row < modes.Length; row++)
        {
            for (var m = 0; m < modes.Length; m++)
            {
                equilibrium[row, m] = stiffness[row, m];
            }

            equilibrium[row, lastColumn] = force * ModeShape(modes[row], loadPoint);
        }

        Dense.Solve(equilibrium);
        return new(AmountOf(RigidBodyMode.Settlement), AmountOf(RigidBodyMode.TiltX), AmountOf(RigidBodyMode.TiltY));

        double AmountOf(RigidBodyMode mode)
        {
            var row = Array.IndexOf(modes, mode);
            return row < 0 ? 0 : equilibrium[row, lastColumn];
        }
    }

    /// <summary>The contact pressure on the element with this index.</summary>
    public double PressureOn(int element, RigidBodyMotion motion)
    {
        var pressure = 0.0;
        for (var m = 0; m < modes.Length; m++)
        {
            pressure += unitPressures[element, m] * motion[modes[m]];
        }

        return pressure;
    }

    /// <summary>How far a unit of a mode moves a point down. It is also the lever arm, in that mode, of a force at the point.</summary>
    private static double ModeShape(RigidBodyMode mode, Point point) => mode switch
    {
        RigidBodyMode.Settlement => 1,
        RigidBodyMode.TiltX => point.X,
        RigidBodyMode.TiltY => point.Y,
    };

    /// <summary>G: the displacement of a point under a unit pressure on an element.</summary>
    private static double InfluenceCoefficient(DepthEvaluator atBase, ContactElement element, Point point)
    {
        var loads = atBase.ScratchLoads;
        loads.Clear();
        if (element.IsStrip)
        {
            loads.AddStrip(element.Corners[0].X - point.X, element.Corners[1].X - point.X, pressure: 1, tolerance: 0);
        }
        else
        {
            loads.AddPolygon(element.Corners, origin: (-point.X, -point.Y), pressure: 1, EdgeTolerance * Math.Sqrt(element.Area));
        }

        return atBase.Displacement(loads);
    }

    private double[,] SolveUnitPressures(ExactSolution solution, CancellationToken cancellation)
    {
        var systems = Assemble(solution, cancellation);
        foreach (var system in systems)
        {
            Dense.Solve(system);
        }

        var unknowns = systems[0].GetLength(0);
        var pressures = new double[Elements.Count, modes.Length];
        foreach (var (index, element) in Elements.Index())
        {
            for (var m = 0; m < modes.Length; m++)
            {
                pressures[index, m] = element.SymmetryFactor(modes[m]) * SystemOf(systems, m)[element.Unknown, unknowns + m];
            }
        }

        return pressures;
    }

    /// <summary>
    /// The augmented matrices [G | w], with a column of w for each mode. Symmetry folds G differently in each mode, so each then has
    /// a matrix of its own; with no symmetry, the modes share one.
    /// </summary>
    private double[][,] Assemble(ExactSolution solution, CancellationToken cancellation)
    {
        var collocated = Elements.DistinctBy(element => element.Unknown).ToList();
        var unknowns = collocated.Count;
        var hasSymmetry = unknowns < Elements.Count;
        var systems = new double[hasSymmetry ? modes.Length : 1][,];
        for (var m = 0; m < systems.Length; m++)
        {
            systems[m] = new double[unknowns, unknowns + modes.Length];
        }

        var atBase = solution.EvaluatorAt(solution.Column.BaseDepth);
        foreach (var target in collocated)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var source in Elements)
            {
                var influence = InfluenceCoefficient(atBase, source, target.CollocationPoint);
                for (var m = 0; m < systems.Length; m++)
                {
                    systems[m][target.Unknown, source.Unknown] += influence * source.SymmetryFactor(modes[m]);
                }
            }

            for (var m = 0; m < modes.Length; m++)
            {
                SystemOf(systems, m)[target.Unknown, unknowns + m] = ModeShape(modes[m], target.CollocationPoint);
            }
        }

        return systems;
    }

    private static double[,] SystemOf(double[][,] systems, int modeIndex) => systems.Length == 1 ? systems[0] : systems[modeIndex];

    /// <summary>The resultants of the unit pressures.</summary>
    private double[,] SumStiffness()
    {
        var resultants = new double[modes.Length, modes.Length];
        foreach (var (index, element) in Elements.Index())
        {
            for (var m = 0; m < modes.Length; m++)
            {
                var force = unitPressures[index, m] * element.Area;
                for (var row = 0; row < modes.Length; row++)
                {
                    resultants[row, m] += force * ModeShape(modes[row], element.Centroid);
                }
            }
        }

        return resultants;
    }
}
