namespace Ground.Functional;

/// <summary>What causes a load, which sets its factors and the loads that it is combined with.</summary>
public enum LoadKind
{
    /// <summary>Dead load. It always acts.</summary>
    Permanent,

    /// <summary>Live or imposed load. It may be absent.</summary>
    Variable,

    /// <summary>Snow. It may be absent, and is short-term.</summary>
    Snow,

    /// <summary>Wind, which is short-term. A footing's wind loads are alternatives, and never act together.</summary>
    Wind,

    /// <summary>Earthquake, which is short-term. A footing's seismic loads are alternatives, and none acts with wind.</summary>
    Seismic,
}

internal static class LoadKinds
{
    public static Phrase Name(this LoadKind kind) => kind switch
    {
        LoadKind.Permanent => Phrases.KindOfLoad.Permanent,
        LoadKind.Variable => Phrases.KindOfLoad.Variable,
        LoadKind.Snow => Phrases.KindOfLoad.Snow,
        LoadKind.Wind => Phrases.KindOfLoad.Wind,
        LoadKind.Seismic => Phrases.KindOfLoad.Seismic,
    };

    /// <summary>What holds for a load of this kind, unless it says otherwise. The ψ0 are those of EN 1990 for buildings.</summary>
    public static LoadDefaults Defaults(this LoadKind kind) => kind switch
    {
        LoadKind.Permanent => new("G", CombinationFactor: 1, SustainedShare: 1, IsReversible: false),
        LoadKind.Variable => new("Q", CombinationFactor: 0.7, SustainedShare: 1, IsReversible: false),
        LoadKind.Snow => new("S", CombinationFactor: 0.5, SustainedShare: 0, IsReversible: false),
        LoadKind.Wind => new("W", CombinationFactor: 0.6, SustainedShare: 0, IsReversible: true),
        LoadKind.Seismic => new("E", CombinationFactor: 0, SustainedShare: 0, IsReversible: true),
    };
}

/// <summary>The symbol of a kind of load, and the values that a <see cref="FootingLoad"/> of that kind has by default.</summary>
internal readonly record struct LoadDefaults(string Symbol, double CombinationFactor, double SustainedShare, bool IsReversible);
