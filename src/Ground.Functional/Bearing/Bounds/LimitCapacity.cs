namespace Ground.Functional;

/// <summary>
/// The true bearing capacity of a rigid, rough footing on Mohr-Coulomb layers, between two bounds from finite-element limit analysis.
/// <see cref="BearingCapacity.Ultimate"/> is the lower one. The ground above the base counts only as a surcharge.
/// </summary>
public sealed record LimitCapacity : BearingCapacity
{
    private LimitCapacity(ShapeInterpolation lower, ShapeInterpolation upper, CollapseMechanism mechanism)
        : base(lower.OnFooting)
    {
        LowerInterpolation = lower;
        UpperBound = Pressure.FromKilopascals(Math.Max(lower.OnFooting, upper.OnFooting));
        Mechanism = mechanism;
    }

    /// <summary>A pressure that the ground carries, as a stress field in equilibrium and within yield shows.</summary>
    public Pressure LowerBound => Ultimate;

    /// <summary>A pressure at which the ground fails, as the <see cref="Mechanism"/> shows.</summary>
    public Pressure UpperBound { get; }

    /// <summary>The upper bound over the lower, less 1.</summary>
    public double Gap => (UpperBound.Kilopascals / LowerBound.Kilopascals) - 1;

    /// <summary>
    /// Whether the two are interpolated from the bounds of a strip and a circle, and so are not rigorous. They are rigorous for a strip
    /// that is loaded in its own section, and for a circle under a vertical, central load.
    /// </summary>
    public bool IsEstimate => LowerInterpolation.Sections.AreStandIns;

    /// <summary>How the ground fails. For an estimate, it is that of the strip or the circle that the footing is most like.</summary>
    public CollapseMechanism Mechanism { get; }

    /// <summary>Each section that was analysed, with its bounds.</summary>
    internal ValueList<(LoadedSection Section, SectionBounds Bounds)> Parts { get; private init; }

    /// <summary>How the lower bound follows from theirs.</summary>
    internal ShapeInterpolation LowerInterpolation { get; }

    /// <summary>The bounds under the footing's inclination and eccentricity. It takes from a fraction of a second to a minute.</summary>
    /// <param name="ground">The ground. Each layer needs its unit weight, and each below the base its strength.</param>
    /// <param name="footing">The footing. If its load is both inclined and eccentric, it leans in the worse direction.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done, roughly, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="NoResultException">A value is missing, a layer has no strength, or a bound could not be proved.</exception>
    public static LimitCapacity Of(
        SoilProfile ground,
        Footing footing,
        LimitAnalysisOptions? options,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var bearingGround = new BearingGround(SoilColumn.Under(ground, footing), footing);
        return Of(bearingGround, footing, options ?? LimitAnalysisOptions.Default, new(cancellation), progress);
    }

    /// <summary>The bounds with the default settings.</summary>
    /// <exception cref="NoResultException">A value is missing, a layer has no strength, or a bound could not be proved.</exception>
    public static LimitCapacity Of(SoilProfile ground, Footing footing) => Of(ground, footing, options: null);

    /// <summary>Another capacity as a multiple of the true one, which lies between these two. Above 1 it is unsafe.</summary>
    public (double Least, double Greatest) MultipleOf(BearingCapacity other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return (other.Ultimate.Kilopascals / UpperBound.Kilopascals, other.Ultimate.Kilopascals / LowerBound.Kilopascals);
    }

    internal static LimitCapacity Of(
        BearingGround ground, Footing footing, LimitAnalysisOptions options, SolvedSections? solved, IProgress<double>? progress = null)
    {
        solved ??= new(CancellationToken.None);
        if (footing.Outline.Envelope() is not { } envelope)
        {
            return OnEffectiveBase(ground, footing, options, solved, progress);
        }

        // The arms of a re-entrant outline may fail together, and then carry no more than the slab that fills its envelope.
        var filled = EffectiveBase.Of(envelope, (0, 0)) with { Share = envelope.LoadedArea / footing.Outline.LoadedArea };
        var underEnvelope = ground with { Load = ground.Load with { Base = filled } };
        var apart = OnEffectiveBase(ground, footing, options, solved, ParallelLoop.PartOf(progress, 0, 0.5));
        var together = OnEffectiveBase(underEnvelope, footing, options, solved, ParallelLoop.PartOf(progress, 0.5, 1));
        return together.LowerBound.Kilopascals < apart.LowerBound.Kilopascals ? together : apart;
    }

    private static LimitCapacity OnEffectiveBase(
        BearingGround ground, Footing footing, LimitAnalysisOptions options, SolvedSections solved, IProgress<double>? progress)
    {
        var sections = FootingSections.Of(ground, footing, options);
        LoadedSection[] all = [.. sections.All];
        Dictionary<LoadedSection, SectionBounds> bounds = [];
        foreach (var (i, section) in all.Index())
        {
            var part = ParallelLoop.PartOf(progress, (double)i / all.Length, (i + 1.0) / all.Length);
            bounds[section] = solved.Capacity(section, options.Gap, part).Proved();
        }

        ShapeInterpolation Interpolation(Func<SectionBounds, double> bound)
        {
            double? BoundOf(LoadedSection? section) => section is null ? null : bound(bounds[section]);
            return new(sections, BoundOf(sections.Strip), BoundOf(sections.Circle), sections.Leaning.Min(BoundOf));
        }

        var mostLike = sections.Leaning.MinBy(section => bounds[section].Upper) ?? (sections.Squareness > 0.5 ? all[^1] : all[0]);
        DesignWarning[] ofShape = sections.AreStandIns ? [new(WarningCodes.EstimatedBounds, Phrases.Bounds.Estimated)] : [];
        return new(Interpolation(each => each.Lower), Interpolation(each => each.Upper), bounds[mostLike].Mechanism!)
        {
            Parts = [.. all.Select(section => (section, bounds[section]))],
            Warnings = [.. ground.Warnings, .. ofShape, .. bounds.Values.MaxBy(each => each.Gap)!.WarningsBeyond(options.Gap)],
        };
    }
}
