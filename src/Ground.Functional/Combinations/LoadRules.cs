namespace Ground.Functional;

/// <summary>The rules between a footing's loads and the code that combines them.</summary>
internal static class LoadRules
{
    /// <summary>Two permanent loads, three variable ones, and wind from four sides make about 1,400 under approach 1.</summary>
    private const int MostCombinations = 200_000;

    /// <summary>Paths start at the case.</summary>
    public static IEnumerable<Fault> Faults(DesignOptions options)
    {
        if (options.Eurocode is not null && !options.BearingMethod.FindsUltimate())
        {
            yield return new(
                "bearing.method",
                "A field test gives an allowable stress, to which Eurocode 7's factors do not apply.",
                "Use a method that takes the soil's strength, or design by allowable stresses.");
        }

        if (options is { Eurocode: not null, UseThinLayerRule: true })
        {
            yield return new("thinLayerRule", "It is a rule for allowable stresses, and not part of Eurocode 7.", "Remove it.");
        }
    }

    /// <summary>Paths start at the footing.</summary>
    public static IEnumerable<Fault> Faults(LoadedFooting footing, DesignOptions options)
    {
        foreach (var fault in footing.Faults())
        {
            yield return fault;
        }

        if (footing.Embankment is not null)
        {
            yield return new("embankment", "An embankment is not checked as a footing.", "List it among the fills.");
        }

        if (options.Eurocode is not null && !footing.HasLoads && footing.Pressure is not null)
        {
            yield return new(
                "loads",
                "Eurocode 7 factors each load by its kind, and a pressure or a single load has none.",
                "Give the loads in its place, as in 'loads: [{ kind: permanent, vertical: 500 kN }]'.");
        }

        if (footing.HasLoads && CombinationCount(footing, options) > MostCombinations)
        {
            yield return new(
                "loads",
                Invariant($"They make more than the limit of {MostCombinations:N0} combinations."),
                "Add together the loads that always act together.");
        }
    }

    public static double CombinationCount(LoadedFooting footing, DesignOptions options)
    {
        var sources = footing.Sources();
        return DesignSituation.Of(options).SelectMany(situation => situation.Rules(sources)).Sum(rule => rule.Count);
    }
}
