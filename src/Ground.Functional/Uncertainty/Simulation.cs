namespace Ground.Functional;

/// <summary>A Monte Carlo simulation of one footing standing alone on uncertain ground.</summary>
/// <remarks>With the paper's methods and the code formula a sample allocates nothing, and is far faster than by the exact method.</remarks>
public sealed record Simulation
{
    private const int SamplesPerBlock = 2048;
    private const double Tolerance = 1e-5;

    private Simulation(Outcome<Length> immediate, Outcome<Length> total) => (Immediate, Total) = (immediate, total);

    /// <summary>The immediate settlement, in mm.</summary>
    public Outcome<Length> Immediate { get; }

    /// <summary>The consolidation, in mm; null for ground that is given as purely elastic.</summary>
    public Outcome<Length>? Consolidation { get; private init; }

    /// <summary>Their sum.</summary>
    public Outcome<Length> Total { get; }

    /// <summary>The allowable stress; null if the ground lacks what it needs.</summary>
    public Outcome<Pressure>? Allowable { get; private init; }

    /// <summary>The share of the samples in which the immediate settlement is above its limit.</summary>
    public double ChanceOverImmediateLimit { get; private init; }

    /// <summary>The same for consolidation.</summary>
    public double? ChanceOverConsolidationLimit { get; private init; }

    /// <summary>The share in which the pressure is above the allowable stress.</summary>
    public double? ChanceOverAllowable { get; private init; }

    /// <summary>Why the allowable stress is missing, if it is.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>Simulates one footing of a case, by the case's method and options, on all cores.</summary>
    /// <param name="designCase">A case with an <see cref="DesignCase.Uncertainty"/>.</param>
    /// <param name="footing">The footing's index.</param>
    /// <param name="progress">Receives the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="NoResultException">The footing's settlement cannot be found.</exception>
    public static Simulation Of(DesignCase designCase, int footing, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(designCase);
        new ValidRange(0, designCase.Footings.Count - 1).Check(footing, nameof(footing));
        Fault.ThrowIfAny(designCase.Faults(), nameof(designCase));
        var (input, limits) = (designCase.Footings[footing], designCase.LimitsOf(designCase.Footings[footing]));
        if (designCase.Uncertainty is not { } uncertainty || input.Pressure?.Value is not { } pressure)
        {
            throw new NoResultException(WarningCodes.MissingInput, "A simulation needs the case's uncertainty and the footing's pressure.");
        }

        Foundation Fresh() => new(designCase.Ground, input.Footing, designCase.Method, designCase.Options);
        var (log, atMeans) = (new WarningLog(), Fresh());
        var hasClay = !ClayLayers.IsElasticOnly(atMeans.Column);
        var hasAllowable = log.ResultOrWarning(() => AllowableStress.Of(atMeans, limits)) is not null;

        var samplers = uncertainty.Scatters.Select(scatter => new Sampler(designCase.Ground, scatter, uncertainty.Seed)).ToArray();
        var count = uncertainty.Samples;
        double[] immediate = new double[count], consolidation = new double[count], total = new double[count], allowable = new double[count];
        var classes = Array.ConvertAll(samplers, _ => new byte[count]);
        ParallelLoop.For((count + SamplesPerBlock - 1) / SamplesPerBlock, progress, block =>
        {
            var foundation = Fresh();
            for (var sample = block * SamplesPerBlock; sample < Math.Min(count, (block + 1) * SamplesPerBlock); sample++)
            {
                cancellation.ThrowIfCancellationRequested();
                for (var i = 0; i < samplers.Length; i++)
                {
                    classes[i][sample] = (byte)samplers[i].Draw(sample, foundation.Column);
                }

                foundation.Update();
                var unit = foundation.UnitTotal();
                (immediate[sample], consolidation[sample]) = (pressure * unit, hasClay ? foundation.Clay.Total(pressure) : 0);
                total[sample] = immediate[sample] + consolidation[sample];
                allowable[sample] = hasAllowable ? foundation.Allowances(limits, unit, Tolerance).Stress : 0;
            }
        }, cancellation);

        double Chance(double[] samples, Func<double, bool> fails) => (double)samples.Count(fails) / count;
        Outcome<Length> Settlements(double[] metres) => new(metres, classes, value => Length.FromMillimeters(1000 * value));
        return new(Settlements(immediate), Settlements(total))
        {
            Consolidation = hasClay ? Settlements(consolidation) : null,
            Allowable = hasAllowable ? new(allowable, classes, value => Pressure.FromKilopascals(value)) : null,
            ChanceOverImmediateLimit = Chance(immediate, metres => metres > limits.Immediate.Value),
            ChanceOverConsolidationLimit = hasClay ? Chance(consolidation, metres => metres > limits.Consolidation.Value) : null,
            ChanceOverAllowable = hasAllowable ? Chance(allowable, stress => pressure > stress) : null,
            Warnings = [.. log.Warnings],
        };
    }
}
