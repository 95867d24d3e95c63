namespace Ground.Functional.FiniteElements;

/// <summary>One plate's test. A point that it did not reach is null.</summary>
public sealed record ShaftPlateResult
{
    internal ShaftPlateResult(string name, ShaftPlate plate, FemField field)
    {
        Name = name;
        Plate = plate;
        Field = field;
    }

    /// <summary>Its name, or one made from its number.</summary>
    public string Name { get; }

    /// <summary>The plate.</summary>
    public ShaftPlate Plate { get; }

    /// <summary>False if a step would not balance, so that the curve ends early.</summary>
    public bool IsComplete { get; internal init; }

    /// <summary>The point after each step.</summary>
    public ValueList<ShaftPoint> Curve { get; internal init; }

    /// <summary>The fit to the whole curve; null if that ended early or shows no yield.</summary>
    public WeibullCurve? Weibull { get; internal init; }

    /// <summary>The fit's yield point.</summary>
    public ShaftPoint? AtYield => Weibull is null ? null : new(Weibull.YieldDisplacement, (1 - Math.Exp(-1)) * Weibull.Ultimate);

    /// <summary>The point at δ/√(BL) = 0.01.</summary>
    public ShaftPoint? AtNormalisedDisplacement { get; internal init; }

    /// <summary>The point at δ = 10 mm.</summary>
    public ShaftPoint? AtDisplacement { get; internal init; }

    /// <summary>The road-bridge rule for each of the plate's <see cref="ShaftPlate.Moduli"/>.</summary>
    public ValueList<SubgradeReaction> Rules =>
        [.. Plate.Moduli.Select(each => SubgradeReaction.ByRoadBridgeRule(each.Modulus, each.Test, Area.FromSquareMeters(Plate.Area)))];

    /// <summary>The mesh and its last state.</summary>
    public FemField Field { get; }

    internal ValueList<DesignWarning> Warnings { get; init; }
}
