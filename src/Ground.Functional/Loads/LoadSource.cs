namespace Ground.Functional;

/// <summary>One load as combinations use it: at the centre of the base, and with every default filled in.</summary>
/// <param name="Name">Its symbol in a combination; null for a footing's one load, given as a pressure.</param>
/// <param name="Kind">What causes it.</param>
/// <param name="Forces">Its characteristic forces.</param>
internal sealed record LoadSource(string? Name, LoadKind Kind, Resultant Forces)
{
    /// <summary>The symbol of the footing's own weight.</summary>
    public const string OwnWeightName = "Gf";

    /// <inheritdoc cref="FootingLoad.CombinationFactor"/>
    public double CombinationFactor { get; init; } = Kind.Defaults().CombinationFactor;

    /// <inheritdoc cref="FootingLoad.SustainedShare"/>
    public double SustainedShare { get; init; } = Kind.Defaults().SustainedShare;

    /// <inheritdoc cref="FootingLoad.IsReversible"/>
    public bool IsReversible { get; init; } = Kind.Defaults().IsReversible;

    /// <summary>Its factor in the service load. A load that may be absent is not counted on to relieve the ground.</summary>
    public double ServiceFactor => WorstServiceFactor(Forces.Vertical);

    /// <summary>A footing's loads, which act at a height in metres above its base.</summary>
    public static IEnumerable<LoadSource> Of(ValueList<FootingLoad> loads, double height)
    {
        foreach (var (index, load) in loads.Index())
        {
            var defaults = load.Kind.Defaults();
            yield return new(NameOf(loads, index), load.Kind, load.Forces.MovedDown(height))
            {
                CombinationFactor = load.CombinationFactor ?? defaults.CombinationFactor,
                SustainedShare = load.SustainedShare ?? defaults.SustainedShare,
                IsReversible = load.IsReversible ?? defaults.IsReversible,
            };
        }
    }

    /// <summary>The factor in service that adds most to some effect, given how much of that effect the whole load has.</summary>
    public double WorstServiceFactor(double effect)
    {
        if (Kind == LoadKind.Permanent || effect >= 0)
        {
            return SustainedShare;
        }

        return IsReversible ? -SustainedShare : 0;
    }

    /// <summary>A load's own name; or else its kind's symbol, with a number if there are several of that kind.</summary>
    private static string NameOf(ValueList<FootingLoad> loads, int index)
    {
        var load = loads[index];
        if (!string.IsNullOrWhiteSpace(load.Name))
        {
            return load.Name;
        }

        var symbol = load.Kind.Defaults().Symbol;
        var isOnlyOne = loads.Count(other => other.Kind == load.Kind) == 1;
        var number = loads.Take(index + 1).Count(other => other.Kind == load.Kind);
        return isOnlyOne ? symbol : Invariant($"{symbol}{number}");
    }
}
