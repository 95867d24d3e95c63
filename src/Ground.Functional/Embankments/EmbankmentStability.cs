namespace Ground.Functional;

/// <summary>The factor of safety of an embankment's cross-section: what c and tan φ of fill and ground are divided by at failure.</summary>
/// <remarks>The embankment stands alone, in plane strain. The fill is dry, and the water in the ground is hydrostatic.</remarks>
public sealed record EmbankmentStability
{
    private static readonly ValidRange ValidLoadFactor = new(0.001, Valid.LoadFactor.Maximum);

    private EmbankmentStability(CriticalSlip slip)
    {
        Bishop = slip.Factor;
        Circle = slip.Circle is { } arc ? new(arc) : null;
        Warnings = slip.Warnings;
    }

    /// <summary>The factor that a design is judged by: the least of the bounds and <see cref="Bishop"/>'s.</summary>
    public double FactorOfSafety => Math.Min(Bishop, LowerBound ?? UpperBound ?? Bishop);

    /// <summary>By limit analysis, a factor that the true one is not under; null if it was not asked for, or a warning says why.</summary>
    public double? LowerBound { get; private init; }

    /// <summary>Likewise, a factor that the true one is not over.</summary>
    public double? UpperBound { get; private init; }

    /// <summary>How the section fails at the <see cref="UpperBound"/>.</summary>
    public CollapseMechanism? Mechanism { get; private init; }

    /// <summary>The factor by Bishop's simplified method, on the critical circle.</summary>
    public double Bishop { get; }

    /// <summary>The critical circle; null if a face with no cohesion slides first, at tan φ/tan β.</summary>
    public SlipCircle? Circle { get; }

    /// <summary>Why the factor may be too high, or is zero.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>Bounds the factor by limit analysis, which takes some seconds, and finds Bishop's beside it.</summary>
    /// <param name="ground">The ground. Each layer needs its unit weight and its strength.</param>
    /// <param name="embankment">The fill, with its strength.</param>
    /// <param name="loadFactor">From 0.001 to 1,000: what the fill's unit weight and the pressure on its crest are multiplied by.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done, roughly, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">The embankment's slopes cross.</exception>
    /// <exception cref="NoResultException">A strength or a unit weight is missing.</exception>
    public static EmbankmentStability Of(
        SoilProfile ground,
        Embankment embankment,
        double loadFactor = 1,
        LimitAnalysisOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var section = SectionOf(ground, embankment, loadFactor);
        var byCircle = new EmbankmentStability(CriticalSlip.Of(section, cancellation));
        if (byCircle.Bishop == 0)
        {
            return byCircle;
        }

        var log = new WarningLog();
        options ??= LimitAnalysisOptions.Default;
        var bounds = log.ResultOrWarning(() => EmbankmentBounds.Of(section, byCircle.Bishop, options, progress, cancellation));
        log.Add(bounds?.WarningsBeyond(options.Gap));
        if (bounds is not null && EmbankmentBounds.PressureOnSurface(section) < section.CrestPressure)
        {
            log.Add(WarningCodes.SlipCircle, Phrases.EmbankmentSlip.EdgeOfCrest(section.Cover));
        }

        // A mechanism that fails is worth telling even if no stress field was found.
        return byCircle with
        {
            LowerBound = bounds?.Lower > 0 ? bounds.Lower : null,
            UpperBound = bounds?.Mechanism is null ? null : bounds.Upper,
            Mechanism = bounds?.Mechanism,
            Warnings = [.. byCircle.Warnings.Union(log.Warnings)],
        };
    }

    /// <summary>Bishop's factor alone. It is quick, but too high where the true slip is far from a circle.</summary>
    /// <inheritdoc cref="Of"/>
    public static EmbankmentStability ByBishop(
        SoilProfile ground, Embankment embankment, double loadFactor = 1, CancellationToken cancellation = default) =>
        new(CriticalSlip.Of(SectionOf(ground, embankment, loadFactor), cancellation));

    private static EmbankmentSection SectionOf(SoilProfile ground, Embankment embankment, double loadFactor)
    {
        ArgumentNullException.ThrowIfNull(embankment);
        Fault.ThrowIfAny(embankment.Faults(), nameof(embankment));
        return new(ground, embankment, ValidLoadFactor.Check(loadFactor, nameof(loadFactor)));
    }
}
