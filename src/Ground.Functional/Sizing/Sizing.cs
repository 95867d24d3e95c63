namespace Ground.Functional;

/// <summary>
/// The smallest footings, on a size step, that pass every check together. Each keeps its loads, its place and its
/// proportions, and its own weight follows its size; polygons keep their size.
/// </summary>
public sealed record Sizing
{
    internal const int MostFootings = 1_000;

    private Sizing(Analysis analysis, Phrase? reason)
    {
        Analysis = analysis;
        ReasonPhrase = reason;
    }

    /// <summary>Whether sizes were found. No single footing can then be one step smaller.</summary>
    public bool IsFound => Reason is null;

    /// <summary>Why none were found; otherwise null.</summary>
    public string? Reason => ReasonPhrase?.ToString();

    /// <summary>
    /// The analysis of the sized case, which is its <see cref="Analysis.Case"/>; if none was found, of the last sizes that were tried.
    /// </summary>
    public Analysis Analysis { get; }

    /// <summary>The reason as data, to be said in any language.</summary>
    internal Phrase? ReasonPhrase { get; }

    /// <summary>Sizes every footing of a case within its <see cref="DesignCase.Sizes"/>.</summary>
    /// <param name="designCase">The case, with up to 1,000 footings.</param>
    /// <param name="progress">Receives a rough share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="NoResultException">A check cannot be made, because an input is missing or a settlement is unbounded.</exception>
    public static Sizing Of(DesignCase designCase, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(designCase);
        Fault.ThrowIfAny(designCase.Faults(), nameof(designCase));
        if (designCase.Footings.Count is 0 or > MostFootings || designCase.Footings.Any(each => each.Pressure is null))
        {
            throw new NoResultException(WarningCodes.MissingInput, Phrases.Sizing.NeedsLoads);
        }

        var search = new SizeSearch(designCase, progress, cancellation);
        var reason = search.Grow();
        if (reason is null)
        {
            search.Trim();
        }

        var analysis = Analysis.Of(designCase with { Footings = search.Footings() }, null, cancellation);
        progress?.Report(1);
        return new(analysis, reason);
    }
}
