namespace Ground.Functional;

/// <summary>
/// Settlement against pressure, as in table 2 of Hirai and Kamei: immediate settlement is linear, consolidation bends
/// at the yield stress, and at the ultimate capacity the ground flows with no more load.
/// </summary>
public sealed record LoadSettlementCurve
{
    private LoadSettlementCurve()
    {
    }

    /// <summary>Evenly spaced pressures from zero to the ultimate capacity, both included.</summary>
    public ValueList<LoadSettlementPoint> Points { get; private init; }

    /// <summary>The warnings of bearing and of settlement at the last point.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>The curve in 1 to 10,000 steps. With a multiple of three, one point falls on qu/3.</summary>
    /// <exception cref="NoResultException">A value that bearing or settlement needs is missing.</exception>
    public static LoadSettlementCurve Of(SoilProfile ground, Footing footing, int steps, SettlementMethod method, DesignOptions? options = null)
    {
        new ValidRange(1, 10_000).Check(steps, nameof(steps));
        var foundation = new Foundation(ground, footing, method, options);
        var ultimate = foundation.Bearing.Ultimate.Value;
        LoadSettlementPoint At(double pressure) => new()
        {
            Pressure = Pressure.FromKilopascals(pressure),
            Immediate = Length.FromMillimeters(pressure * foundation.UnitImmediate.Total.Value),
            Consolidation = Length.FromMillimeters(1000 * foundation.Clay.Total(pressure)),
        };

        return new()
        {
            Points = [.. Enumerable.Range(0, steps + 1).Select(step => At(ultimate * ((double)step / steps)))],
            Warnings = [.. foundation.Bearing.Warnings, .. foundation.UnitImmediate.Warnings, .. foundation.Consolidation(ultimate).Warnings],
        };
    }
}

/// <summary>One point of a <see cref="LoadSettlementCurve"/>.</summary>
public readonly record struct LoadSettlementPoint
{
    /// <summary>The pressure on the footing.</summary>
    public Pressure Pressure { get; internal init; }

    /// <summary>The immediate settlement, in mm.</summary>
    public Length Immediate { get; internal init; }

    /// <summary>The consolidation settlement, in mm.</summary>
    public Length Consolidation { get; internal init; }

    /// <summary>Their sum, in mm.</summary>
    public Length Total => Length.FromMillimeters(Immediate.Value + Consolidation.Value);
}
