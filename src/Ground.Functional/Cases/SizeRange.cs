namespace Ground.Functional;

/// <summary>The sizes among which <see cref="Sizing"/> chooses.</summary>
public sealed record SizeRange
{
    private const int MostSteps = 2_000;

    /// <summary>A side of more steps than this has no use, and its count could overflow.</summary>
    private const int MostStepsInSide = 1_000_000;

    /// <summary>0.3 / 0.1 is just under 3, and must count as three steps.</summary>
    private const double StepTolerance = 1e-9;

    /// <summary>Every side is a multiple of this; by default 0.1 m.</summary>
    /// <value>From 0.0001 to 1E+08 m.</value>
    public Length Step { get; init => field = Valid.Size.Check(value); } = Length.FromMeters(0.1);

    /// <summary>The least shorter side; by default 0.5 m.</summary>
    /// <value>From 0.0001 to 1E+08 m.</value>
    public Length Minimum { get; init => field = Valid.Size.Check(value); } = Length.FromMeters(0.5);

    /// <summary>The greatest shorter side; by default 10 m.</summary>
    /// <value>From 0.0001 to 1E+08 m.</value>
    public Length Maximum { get; init => field = Valid.Size.Check(value); } = Length.FromMeters(10);

    /// <summary>The number of steps in the least shorter side.</summary>
    internal int FirstStep => Count(WholeStepsUp(Minimum.Meters / Step.Meters));

    /// <summary>The number of steps in the greatest shorter side.</summary>
    internal int LastStep => Count(Math.Floor((Maximum.Meters / Step.Meters) + StepTolerance));

    internal static double WholeStepsUp(double steps) => Math.Ceiling(steps - StepTolerance);

    internal IEnumerable<Fault> Faults()
    {
        if (LastStep - FirstStep is < 0 or > MostSteps || LastStep > MostStepsInSide)
        {
            yield return new(
                "size", "There must be from 1 to 2,000 steps between minimum and maximum.", "Widen the range, or take a larger step.");
        }
    }

    private static int Count(double wholeSteps) => (int)Math.Min(wholeSteps, MostStepsInSide + 1);
}
