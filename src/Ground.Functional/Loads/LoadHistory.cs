namespace Ground.Functional;

/// <summary>The share of the loads that acts at one time of a <see cref="LoadHistory"/>.</summary>
public readonly record struct LoadStep
{
    private readonly double days;

    /// <summary>A factor from 0 to 1,000 at a time of zero or more.</summary>
    public LoadStep(Duration time, double factor) => (days, Factor) = (Valid.Time.Check(time, nameof(time)).Value, Valid.LoadFactor.Check(factor, nameof(factor)));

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
        Fault.ThrowIfAny(Faults(Valid.Items(steps, 1, Valid.MostLoadSteps, nameof(steps))), nameof(steps));
        Steps = steps;
    }

    /// <summary>The whole load from time zero on.</summary>
    public static LoadHistory AtOnce { get; } = new([new(Duration.Zero, 1)]);

    /// <summary>The steps.</summary>
    public ValueList<LoadStep> Steps { get; }

    /// <summary>The factor at a time; at a jump, the one after it.</summary>
    public double FactorAt(Duration time) => FactorAt(Valid.Time.Check(time, nameof(time)).Value);

    internal static IEnumerable<Fault> Faults(IReadOnlyList<LoadStep> steps) => Enumerable.Range(1, Math.Max(0, steps.Count - 1))
        .Where(i => steps[i].Time.Value < steps[i - 1].Time.Value)
        .Select(i => new Fault($"loading[{i}].time", "It is earlier than the step before it.", "List the steps in order of time."));

    internal double FactorAt(double days) => Changes(days).Sum(change => change.Amount);

    /// <summary>Each jump or ramp up to a time, with the part of a ramp that is still to come cut off.</summary>
    internal IEnumerable<(double From, double To, double Amount)> Changes(double days)
    {
        for (var i = 0; i < Steps.Count; i++)
        {
            var (from, to) = (Steps[Math.Max(0, i - 1)].Time.Value, Steps[i].Time.Value);
            var amount = Steps[i].Factor - (i == 0 ? 0 : Steps[i - 1].Factor);
            if (amount != 0 && (to <= days || from < days))
            {
                yield return to <= days ? (from, to, amount) : (from, days, amount * (days - from) / (to - from));
            }
        }
    }
}
