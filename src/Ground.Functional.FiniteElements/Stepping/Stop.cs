namespace Ground.Functional.FiniteElements;

/// <summary>A place on the path of time and load that a march must land on. The path runs straight from one to the next.</summary>
/// <param name="Days">The time.</param>
/// <param name="Factor">The load factor.</param>
/// <param name="IsKept">Whether the whole state is kept.</param>
/// <param name="Turns">Whether the path turns here, so that earlier steps say nothing about the next.</param>
/// <param name="IsOpen">Whether it stands for the end of consolidation, so that its time is only a bound.</param>
internal sealed record Stop(double Days, double Factor, bool IsKept = false, bool Turns = false, bool IsOpen = false);

/// <summary>What a march is asked to do.</summary>
/// <param name="Stops">The path, which starts at no load at time zero.</param>
/// <param name="Watch">What to note from the nodal values after each step.</param>
internal sealed record Route(IReadOnlyList<Stop> Stops, Func<Vec[], double[]> Watch)
{
    /// <summary>What divides the size of the steps.</summary>
    public double Refine { get; init; } = 1;

    /// <summary>The first step of consolidation after a turn.</summary>
    public double FirstDays { get; init; } = double.PositiveInfinity;

    /// <summary>A displacement in metres at which non-linear ground counts as failed.</summary>
    public double Failure { get; init; } = double.PositiveInfinity;
}

/// <summary>The nodal values, and each point's change of effective stress, at one time.</summary>
internal sealed record Snapshot(double Days, double Factor, Vec[] Nodal, Tensor[] Stresses);

/// <summary>Where a march stands between two steps.</summary>
/// <param name="Stop">The index of the stop ahead.</param>
/// <param name="Days">The time.</param>
/// <param name="Factor">The load factor.</param>
/// <param name="Size">The next step, in days or in the factor; zero after a turn.</param>
/// <param name="LastSize">The last one; zero after a turn.</param>
/// <param name="Force">The greatest size of the forces so far.</param>
/// <param name="Pressure">The greatest pore pressure so far.</param>
internal readonly record struct Standing(int Stop, double Days, double Factor, double Size, double LastSize, double Force, double Pressure);
