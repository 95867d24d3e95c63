namespace Ground.Functional;

/// <summary>A Monte Carlo simulation of one footing standing alone on uncertain ground, under its service load.</summary>
/// <remarks>With the paper's methods and the code formula a sample allocates nothing, and is far faster than by the exact method.</remarks>
public sealed record Simulation
{
    private Simulation(MonteCarlo samples)
    {
        Immediate = new(samples.Immediate, samples.Bins, Metric.SettlementOf);
        Total = new(samples.Total, samples.Bins, Metric.SettlementOf);
        ChanceOverImmediateLimit = ShareAbove(samples.Immediate, samples.Limits.Immediate.Meters);

        if (samples.HasClay)
        {
            Consolidation = new(samples.Consolidation, samples.Bins, Metric.SettlementOf);
            ChanceOverConsolidationLimit = ShareAbove(samples.Consolidation, samples.Limits.Consolidation.Meters);
        }

        if (samples.HasAllowable)
        {
            Allowable = new(samples.Allowable, samples.Bins, stress => Pressure.FromKilopascals(stress));
            ChanceOverAllowable = ShareBelow(samples.Allowable, samples.Pressure);
        }
    }

    /// <summary>The immediate settlement, in mm.</summary>
    public Outcome<Length> Immediate { get; }

    /// <summary>The consolidation, in mm; null for ground that is given as purely elastic.</summary>
    public Outcome<Length>? Consolidation { get; }

    /// <summary>Their sum.</summary>
    public Outcome<Length> Total { get; }

    /// <summary>The allowable stress; null if the ground lacks what it needs.</summary>
    public Outcome<Pressure>? Allowable { get; }

    /// <summary>The share of the samples in which the immediate settlement is above its limit.</summary>
    public double ChanceOverImmediateLimit { get; }

    /// <summary>The same for consolidation.</summary>
    public double? ChanceOverConsolidationLimit { get; }

    /// <summary>The share in which the pressure is above the allowable stress.</summary>
    public double? ChanceOverAllowable { get; }

    /// <summary>Why the allowable stress is missing, if it is.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>Simulates one footing of a case, by the case's method and options, on all cores.</summary>
    /// <param name="designCase">A case with an <see cref="DesignCase.Uncertainty"/>.</param>
    /// <param name="footing">The footing's index.</param>
    /// <param name="progress">Receives the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="NoResultException">The footing's settlement cannot be found.</exception>
    public static Simulation Of(
        DesignCase designCase, int footing, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(designCase);
        new ValidRange(0, designCase.Footings.Count - 1).Check(footing, nameof(footing));
        Fault.ThrowIfAny(designCase.Faults(), nameof(designCase));

        var input = designCase.Footings[footing].InService();
        if (designCase.Uncertainty is null || input.Pressure is null)
        {
            throw new NoResultException(WarningCodes.MissingInput, Phrases.Case.SimulationNeeds);
        }

        var log = new WarningLog();
        var samples = new MonteCarlo(designCase, designCase.Uncertainty, input, log);
        samples.Run(progress, cancellation);
        return new(samples) { Warnings = [.. log.Warnings] };
    }

    private static double ShareAbove(double[] samples, double limit) => (double)samples.Count(sample => sample > limit) / samples.Length;

    private static double ShareBelow(double[] samples, double limit) => (double)samples.Count(sample => sample < limit) / samples.Length;
}
