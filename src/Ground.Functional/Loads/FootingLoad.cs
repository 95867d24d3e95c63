namespace Ground.Functional;

/// <summary>
/// The characteristic, unfactored forces that one cause puts on a footing's centre. Its components always share one factor.
/// </summary>
/// <remarks>Axes are right-handed, with z up. On a strip, the forces are those on one metre of its length.</remarks>
/// <param name="Kind">What causes it.</param>
public sealed record FootingLoad(LoadKind Kind)
{
    /// <summary>What causes it.</summary>
    public LoadKind Kind { get; init => field = Valid.Defined(value); } = Valid.Defined(Kind, nameof(Kind));

    /// <summary>What combinations call it. If null, it is G, Q, S, W or E by its kind.</summary>
    public string? Name { get; init; }

    /// <summary>The vertical force, positive downwards.</summary>
    /// <value>From -1E+12 to 1E+12 kN.</value>
    public Force Vertical { get; init => field = Valid.Force.Check(value); } = Force.FromKilonewtons(0);

    /// <summary>The horizontal force towards +x.</summary>
    /// <value>From -1E+12 to 1E+12 kN.</value>
    public Force HorizontalX { get; init => field = Valid.Force.Check(value); } = Force.FromKilonewtons(0);

    /// <summary>The horizontal force towards +y.</summary>
    /// <value>From -1E+12 to 1E+12 kN.</value>
    public Force HorizontalY { get; init => field = Valid.Force.Check(value); } = Force.FromKilonewtons(0);

    /// <summary>The moment about x. A positive one moves the resultant towards −y.</summary>
    /// <value>From -1E+15 to 1E+15 kN·m.</value>
    public Torque MomentX { get; init => field = Valid.Moment.Check(value); } = Torque.FromKilonewtonMeters(0);

    /// <summary>The moment about y. A positive one moves the resultant towards +x.</summary>
    /// <value>From -1E+15 to 1E+15 kN·m.</value>
    public Torque MomentY { get; init => field = Valid.Moment.Check(value); } = Torque.FromKilonewtonMeters(0);

    /// <summary>
    /// ψ0 of Eurocode 7: the share of it that acts while another load leads. If null, it is 0.7 for a variable load, 0.5 for snow and
    /// 0.6 for wind.
    /// </summary>
    /// <value>From 0 to 1.</value>
    public double? CombinationFactor { get; init => field = value is { } given ? Valid.Share.Check(given) : null; }

    /// <summary>
    /// The share of a variable or snow load that lasts, and so counts in settlement. If null, it is 1 for a variable load and 0 for
    /// snow. In Japan's regions of heavy snow it is 0.7.
    /// </summary>
    /// <value>From 0 to 1.</value>
    public double? SustainedShare { get; init => field = value is { } given ? Valid.Share.Check(given) : null; }

    /// <summary>Whether it may also act with every sign reversed. If null, wind and earthquake may, and other loads may not.</summary>
    public bool? IsReversible { get; init; }

    internal Resultant Forces => new(
        Vertical.Kilonewtons, HorizontalX.Kilonewtons, HorizontalY.Kilonewtons, MomentX.KilonewtonMeters, MomentY.KilonewtonMeters);

    internal FootingLoad With(Resultant forces) => this with
    {
        Vertical = Force.FromKilonewtons(forces.Vertical),
        HorizontalX = Force.FromKilonewtons(forces.HorizontalX),
        HorizontalY = Force.FromKilonewtons(forces.HorizontalY),
        MomentX = Torque.FromKilonewtonMeters(forces.MomentX),
        MomentY = Torque.FromKilonewtonMeters(forces.MomentY),
    };

    /// <summary>The settings that its kind has no use for. Paths start at the load.</summary>
    internal IEnumerable<Fault> Faults()
    {
        if (CombinationFactor is not null && Kind is LoadKind.Permanent or LoadKind.Seismic)
        {
            yield return new("psi0", $"A {Kind.Key()} load has no combination factor.", "Remove it, or check the load's kind.");
        }

        if (SustainedShare is not null && Kind is not (LoadKind.Variable or LoadKind.Snow))
        {
            yield return new("sustained", "Only a variable or a snow load has a sustained share.", "Remove it, or check the load's kind.");
        }

        if (IsReversible is true && Kind == LoadKind.Permanent)
        {
            yield return new("reversible", "A permanent load cannot reverse.", "Remove it, or check the load's kind.");
        }
    }
}
