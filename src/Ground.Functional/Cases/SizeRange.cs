namespace Ground.Functional;

/// <summary>The sizes among which <see cref="Sizing"/> chooses.</summary>
public sealed record SizeRange
{
    /// <summary>Every side is a multiple of this; by default 0.1 m.</summary>
    /// <value>From 0.0001 to 1E+08 m.</value>
    public Length Step { get; init => field = Valid.Size.Check(value); } = Length.FromMeters(0.1);

    /// <summary>The least shorter side; by default 0.5 m.</summary>
    /// <value>From 0.0001 to 1E+08 m.</value>
    public Length Minimum { get; init => field = Valid.Size.Check(value); } = Length.FromMeters(0.5);

    /// <summary>The greatest shorter side; by default 10 m.</summary>
    /// <value>From 0.0001 to 1E+08 m.</value>
    public Length Maximum { get; init => field = Valid.Size.Check(value); } = Length.FromMeters(10);

    internal int FirstStep => (int)Math.Min(int.MaxValue / 2, Math.Ceiling((Minimum.Value / Step.Value) - 1e-9));

    internal int LastStep => (int)Math.Min(int.MaxValue / 2, Math.Floor((Maximum.Value / Step.Value) + 1e-9));

    internal IEnumerable<Fault> Faults() => LastStep - FirstStep is < 0 or > 2_000 || LastStep > 1_000_000
        ? [new("size", "There must be from 1 to 2,000 steps between minimum and maximum.", "Widen the range, or take a larger step.")]
        : [];
}
