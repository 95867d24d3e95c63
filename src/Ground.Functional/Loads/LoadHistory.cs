namespace Ground.Functional;

/// <summary>The share of the loads that acts at one time of a <see cref="LoadHistory"/>.</summary>
public readonly record struct LoadStep
{
    private readonly double days;

    /// <summary>A factor from 0 to 1,000 at a time of zero or more.</summary>
    public LoadStep(Duration time, double factor)
    {
        days = Valid.Time.Check(time, nameof(time)).Days;
        Factor = Valid.LoadFactor.Check(factor, nameof(factor));
    }

    /// <summary>The time.</summary>
    public Duration Time => Duration.FromDays(days);

    /// <summary>What every load is multiplied by.</summary>
    public double Factor { get; }
}

/// <summary>
/// How the loads come and go. The factor is zero before the first step, runs straight from step to step, and holds
/// its last value. Two steps at one time make a jump.
/// </summary>
public sealed record LoadHistory
{
    /// <summary>A history of 1 to 1,000 steps in order of time.</summary>
    public LoadHistory(ValueList<LoadStep> steps)
    {
        Steps = Valid.Items(steps, 1, Valid.MostLoadSteps, nameof(steps));
        Fault.ThrowIfAny(Faults(steps), nameof(steps));
    }

    /// <summary>The whole load from time zero on.</summary>
    public static LoadHistory AtOnce { get; } = new([new(Duration.Zero, 1)]);

    /// <summary>The steps.</summary>
    public ValueList<LoadStep> Steps { get; }

    /// <summary>The greatest factor that the history reaches.</summary>
    internal double PeakFactor => Steps.Max(step => step.Factor);

    /// <summary>The greatest factor at which a design is checked: the history's peak, and never less than the loads as given.</summary>
    internal double GreatestCheckedFactor => Math.Max(1, PeakFactor);

    /// <summary>
    /// The least factor at which a design is checked: the least that the history falls to, and never more than the loads as given or
    /// than its last. The first rise is construction, which is not checked.
    /// </summary>
    internal double LeastCheckedFactor
    {
        get
        {
            var least = Math.Min(1, Steps[^1].Factor);
            for (var i = 1; i < Steps.Count; i++)
            {
                if (Steps[i].Factor < Steps[i - 1].Factor)
                {
                    least = Math.Min(least, Steps[i].Factor);
                }
            }

            return least;
        }
    }

    /// <summary>The factor at a time; at a jump, the one after it.</summary>
    public double FactorAt(Duration time) => FactorAt(Valid.Time.Check(time, nameof(time)).Days);

    internal static IEnumerable<Fault> Faults(IReadOnlyList<LoadStep> steps)
    {
        for (var i = 1; i < steps.Count; i++)
        {
            if (steps[i].Time.Days < steps[i - 1].Time.Days)
            {
                yield return new($"loading[{i}].time", "It is earlier than the step before it.", "List the steps in order of time.");
            }
        }
    }

    internal double FactorAt(double days) => Changes(days).Sum(change => change.Amount);

    /// <summary>Each jump or ramp up to a time, in days, with the part of a ramp that is still to come cut off.</summary>
    internal IEnumerable<(double From, double To, double Amount)> Changes(double days)
    {
        // The first step is a jump from nothing.
        var from = Steps[0].Time.Days;
        var factor = 0.0;
        foreach (var step in Steps)
        {
            var to = step.Time.Days;
            var amount = step.Factor - factor;
            if (amount != 0 && to <= days)
            {
                yield return (from, to, amount);
            }
            else if (amount != 0 && from < days)
            {
                yield return (from, days, amount * (days - from) / (to - from));
            }

            from = to;
            factor = step.Factor;
        }
    }
}
