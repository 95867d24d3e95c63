namespace Ground.Functional;

/// <summary>
/// The results for one footing of an <see cref="Analysis"/>. One whose inputs are missing is null, and a warning names them.
/// </summary>
public sealed record FootingResult
{
    /// <summary>In mm. A smaller settlement is zero but for rounding.</summary>
    private const double LeastSettlement = 1e-9;

    internal FootingResult(string name, LoadedFooting input, SettlementLimits limits)
    {
        Name = name;
        Input = input;
        Limits = limits;
    }

    /// <summary>The footing's name, or F1, F2, … by its place in the case.</summary>
    public string Name { get; }

    /// <summary>The footing and its load.</summary>
    public LoadedFooting Input { get; }

    /// <summary>The settlement limits that apply to it.</summary>
    public SettlementLimits Limits { get; }

    /// <summary>The immediate settlement at its centre under its own load, by each method.</summary>
    public ByMethod<ImmediateSettlement> Immediate { get; internal init; }

    /// <summary>The consolidation at its centre under its own load, by each method.</summary>
    public ByMethod<ConsolidationSettlement> Consolidation { get; internal init; }

    /// <summary>The bearing capacity by each method.</summary>
    public Capacities Bearing { get; internal init; }

    /// <summary>The allowable stress by the case's method.</summary>
    public AllowableStress? Allowable { get; internal init; }

    /// <summary>Its settlement and tilt as a rigid body under its own load; null unless <see cref="LoadedFooting.IsRigid"/>.</summary>
    public RigidFooting? Rigid { get; internal init; }

    /// <summary>
    /// The immediate settlement at its centre under all loads, in mm: its own by the case's method, and the rest by the exact solution.
    /// </summary>
    public Length? TotalImmediate { get; internal init; }

    /// <summary>The same for its final consolidation. It is zero on ground that is given as purely elastic.</summary>
    public Length? TotalConsolidation { get; internal init; }

    /// <summary>Their sum.</summary>
    public Length? Total => Settled.Total is { } sum ? Length.FromMillimeters(sum) : null;

    /// <summary>
    /// The consolidation under its centre in time, under all loads and by the exact stresses; null unless the case has times or
    /// degrees.
    /// </summary>
    public ConsolidationCourse? Course { get; internal init; }

    /// <summary>Its results on uncertain ground; null unless the case has an uncertainty.</summary>
    public Simulation? Simulation { get; internal init; }

    /// <summary>Its pressure against its allowable stress, and its settlements under all loads against their limits.</summary>
    public ValueList<DesignCheck> Checks { get; internal init; }

    /// <summary>False if one of its checks fails; otherwise null if one could not be made, and true if all pass.</summary>
    public bool? Passes => DesignChecks.Verdict(Checks);

    internal SettledFooting Settled => new(Input.Footing, TotalImmediate?.Millimeters, TotalConsolidation?.Millimeters);

    /// <summary>A method's immediate settlement over the exact one, less 1; null if either is unknown or the exact one is zero.</summary>
    public double? ImmediateError(SettlementMethod method) => Error(Immediate[method]?.Total, Immediate[SettlementMethod.Exact]?.Total);

    /// <summary>The same for consolidation.</summary>
    public double? ConsolidationError(SettlementMethod method) =>
        Error(Consolidation[method]?.Total, Consolidation[SettlementMethod.Exact]?.Total);

    private static double? Error(Length? found, Length? exact) =>
        exact?.Millimeters > LeastSettlement ? (found?.Millimeters / exact.Value.Millimeters) - 1 : null;
}
