namespace Ground.Functional.Files;

/// <summary>A word that a key may take, and what it means.</summary>
internal readonly record struct Keyword<T>(string Word, T Meaning);

/// <summary>The words that case files use for choices. The reader, the writer and the JSON Schema all take them from here.</summary>
internal static class Vocabulary
{
    public static readonly Keyword<bool>[] Flags = [new("true", true), new("false", false), new("yes", true), new("no", false)];

    public static readonly Keyword<SoilKind>[] Soils =
    [
        .. Of<SoilKind>(),
        new("gravel", SoilKind.Sand),
        new("silt", SoilKind.Clay),
        new("peat", SoilKind.Clay),
    ];

    public static readonly Keyword<LayerInterface>[] Interfaces = [.. Of<LayerInterface>(), new("rough", LayerInterface.Bonded)];

    public static readonly Keyword<LoadTerm>[] Terms =
        Array.ConvertAll(Enum.GetValues<LoadTerm>(), term => new Keyword<LoadTerm>(WordFor(term), term));

    public static readonly Keyword<LoadKind>[] LoadKinds =
    [
        .. Of<LoadKind>(),
        new("dead", LoadKind.Permanent),
        new("live", LoadKind.Variable),
        new("imposed", LoadKind.Variable),
        new("earthquake", LoadKind.Seismic),
    ];

    /// <summary>What a load case of a table of reactions may be said to be. One that is ignored has no kind.</summary>
    public static readonly Keyword<LoadKind?>[] LoadCaseKinds =
        [.. LoadKinds.Select(keyword => new Keyword<LoadKind?>(keyword.Word, keyword.Meaning)), new("ignore", null)];

    public static readonly Keyword<DesignApproach>[] Approaches =
        Array.ConvertAll(Enum.GetValues<DesignApproach>(), approach => new Keyword<DesignApproach>(approach.ToString(), approach));

    public static readonly Keyword<SettlementLimits>[] LimitPresets =
    [
        new("pad", SettlementLimits.Pad),
        new("strip", SettlementLimits.Strip),
        new("raft", SettlementLimits.Raft),
    ];

    public static readonly Keyword<HyperbolicSoil>[] HyperbolicPresets = [new("ogataGravel", HyperbolicSoil.OgataGravel)];

    public static readonly Keyword<LayerProperty>[] LayerKeys =
        Array.ConvertAll(LayerProperties.All, property => new Keyword<LayerProperty>(property.Key, property));

    /// <summary>The members of an enum, by their names.</summary>
    public static Keyword<T>[] Of<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), member => new Keyword<T>(member.Key(), member));

    public static string WordFor(LoadTerm term) => term switch
    {
        LoadTerm.LongTerm => "long",
        LoadTerm.ShortTerm => "short",
    };
}
