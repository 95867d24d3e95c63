namespace Ground.Functional.FiniteElements;

/// <summary>A point on a plate's curve.</summary>
public sealed record ShaftPoint
{
    internal ShaftPoint(Length displacement, Pressure pressure) => (Displacement, Pressure) = (displacement, pressure);

    /// <summary>δ, in mm.</summary>
    public Length Displacement { get; }

    /// <summary>p, the load over B·L.</summary>
    public Pressure Pressure { get; }

    /// <summary>The secant k = p/δ.</summary>
    public SpecificWeight Coefficient => SpecificWeight.FromKilonewtonsPerCubicMeter(Pressure.Kilopascals / Displacement.Meters);
}

/// <summary>One plate's test. A point that it did not reach is null.</summary>
public sealed record ShaftPlateResult
{
    private const double Normalised = 0.01, SetDisplacement = 0.01, JackStiffness = 1e4;

    private ShaftPlateResult(string name, ShaftPlate plate, FemField field) => (Name, Plate, Field) = (name, plate, field);

    /// <summary>Its name, or one made from its number.</summary>
    public string Name { get; }

    /// <summary>The plate.</summary>
    public ShaftPlate Plate { get; }

    /// <summary>False if a step would not balance, so that the curve ends early.</summary>
    public bool IsComplete { get; private init; }

    /// <summary>The point after each step.</summary>
    public ValueList<ShaftPoint> Curve { get; private init; }

    /// <summary>The fit to the whole curve; null if that ended early or shows no yield.</summary>
    public WeibullCurve? Weibull { get; private init; }

    /// <summary>The fit's yield point.</summary>
    public ShaftPoint? AtYield => Weibull is null ? null : new(Weibull.YieldDisplacement, (1 - Math.Exp(-1)) * Weibull.Ultimate);

    /// <summary>The point at δ/√(BL) = 0.01.</summary>
    public ShaftPoint? AtNormalisedDisplacement { get; private init; }

    /// <summary>The point at δ = 10 mm.</summary>
    public ShaftPoint? AtDisplacement { get; private init; }

    /// <summary>The road-bridge rule for each of the plate's <see cref="ShaftPlate.Moduli"/>.</summary>
    public ValueList<SubgradeReaction> Rules => [.. Plate.Moduli.Select(each => SubgradeReaction.ByRoadBridgeRule(each.Modulus, each.Test, Area.FromSquareMeters(Plate.Area)))];

    /// <summary>The mesh and its last state.</summary>
    public FemField Field { get; }

    internal ValueList<DesignWarning> Warnings { get; private init; }

    internal static ShaftPlateResult Of(ShaftTest test, int index, Memory memory, IProgress<double>? progress, CancellationToken cancellation)
    {
        var plate = test.Plates[index];
        var (shaft, size) = (new ShaftMesh(test, plate, memory), Math.Sqrt(plate.Area));
        var (mesh, slot) = (shaft.Mesh, Mesh.Slot(shaft.Plate, Mesh.X));

        // The plate is pushed through a stiff spring, whose far end moves by the load factor in metres.
        var stiffness = JackStiffness * size / shaft.Strata.LawAt(shaft.Strata.LayerAt(plate.Depth.Value), plate.Depth.Value).Compressibility();
        (mesh.Spring, mesh.Loads[shaft.Plate]) = ((slot, stiffness), stiffness * Space.Axis(Mesh.X));
        var stops = new[] { size / 2000, Normalised * size, SetDisplacement, test.Limit * size }.Order().Select(metres => new Stop(0, metres));
        var march = new March(mesh, new([.. stops], nodal => [nodal[shaft.Plate][Mesh.X]]) { Refine = test.Refine }, memory, cancellation);
        march.Run(progress);

        // The model is half of the plate.
        ShaftPoint Point(double[] note) => new(Length.FromMillimeters(1000 * note[2]), Pressure.FromKilopascals(2 * stiffness * (note[1] - note[2]) / plate.Area));
        ShaftPoint? At(double metres) => march.Notes.Find(note => note[1] == metres) is { } note ? Point(note) : null;
        var curve = march.Notes.Skip(1).Select(Point).ToList();
        double Between(double millimetres) => Math.Exp(Table.At([.. curve.Select(point => Math.Log(point.Displacement.Value))], [.. curve.Select(point => Math.Log(point.Pressure.Value))], Math.Log(millimetres)));

        return new(string.IsNullOrWhiteSpace(plate.Name) ? $"P{index + 1}" : plate.Name, plate, new(march))
        {
            IsComplete = march.IsComplete,
            Curve = [.. curve],
            Weibull = march.IsComplete ? WeibullCurve.Fit(Between, 1000 * test.Limit * size) : null,
            AtNormalisedDisplacement = At(Normalised * size),
            AtDisplacement = At(SetDisplacement),
            Warnings = [.. shaft.Strata.Warnings()],
        };
    }
}
