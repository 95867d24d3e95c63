namespace Ground.Functional;

/// <summary>
/// The weight of a footing and of the backfill on it, which is a permanent load that follows the footing's size. It is the total
/// weight: the checks take the water pressure on the base off it where that matters.
/// </summary>
public sealed record FootingWeight
{
    /// <summary>The concrete's thickness. If null, the whole depth to the base weighs <see cref="Backfill"/>.</summary>
    /// <value>From 1E-08 to 1E+07 m.</value>
    public Length? Thickness { get; init => field = value is { } given ? Valid.Thickness.Check(given) : null; }

    /// <summary>The concrete's unit weight; by default 25 kN/m³.</summary>
    /// <value>From 0 to 100 kN/m³.</value>
    public SpecificWeight Concrete { get; init => field = Valid.UnitWeight.Check(value); } =
        SpecificWeight.FromKilonewtonsPerCubicMeter(25);

    /// <summary>
    /// The unit weight of what lies between the concrete and the surface; by default 20 kN/m³, which is the usual mean of a footing
    /// and its backfill. Under a basement it is zero.
    /// </summary>
    /// <value>From 0 to 100 kN/m³.</value>
    public SpecificWeight Backfill { get; init => field = Valid.UnitWeight.Check(value); } =
        SpecificWeight.FromKilonewtonsPerCubicMeter(20);

    /// <summary>In kPa, on a base at a depth in metres.</summary>
    internal double PressureAt(double depth)
    {
        var thickness = Thickness?.Meters ?? 0;
        var cover = Math.Max(0, depth - thickness);
        return (Concrete.KilonewtonsPerCubicMeter * thickness) + (Backfill.KilonewtonsPerCubicMeter * cover);
    }
}
