namespace Ground.Functional.Reports.Tests;

/// <summary>Small random cases, many without a value or a result: a bare layer, soil with no strength, no load or a huge one.</summary>
internal static class AwkwardCases
{
    /// <summary>In metres; enough to keep the footings apart.</summary>
    private const double Spacing = 7;

    private static readonly Layer[] Layers =
    [
        Sand(2),
        Clay(3),
        Clay(1, ocr: 1) with { Cv = ConsolidationCoefficient.FromSquareMetersPerDay(0.1) },
        Elastic(2, 5000, 0.5),
        new() { Thickness = M(1) },
        Sand(2, friction: 0),
    ];

    private static readonly Footing[] Footings =
    [
        Rectangle(2, 3),
        Circle(0.3, 0.5),
        Strip(2, 0.5),
        Footing.Polygon([(M(0), M(0)), (M(4), M(0)), (M(0), M(3))], M(0)),
    ];

    private static readonly Pressure?[] Pressures = [null, KPa(0), KPa(80), KPa(1e5)];

    /// <summary>Loads that lift, that miss the base, that slide, and that are nothing.</summary>
    private static readonly ValueList<FootingLoad>[] Loads =
    [
        [Load(LoadKind.Permanent, 50), Load(LoadKind.Wind, vertical: -200)],
        [Load(LoadKind.Permanent, 50, moment: 500)],
        [Load(LoadKind.Permanent, 50), Load(LoadKind.Seismic, vertical: 0, horizontal: 1e4)],
        [Load(LoadKind.Variable, 0)],
    ];

    public static Gen<DesignCase> All
    {
        get
        {
            var loads = Gen.OneOf(
                Gen.Select(OneOf(Footings), OneOf(Pressures), (footing, pressure) => new LoadedFooting(footing, pressure)),
                Gen.Select(OneOf(Footings), OneOf(Loads), LoadedFooting.Under));
            return Gen.Select(OneOf(Layers).Array[1, 3], Gen.Bool, loads.Array[0, 2], Gen.Enum<SettlementMethod>(), CaseOf);
        }
    }

    private static Gen<T> OneOf<T>(T[] items) => Gen.Int[0, items.Length - 1].Select(index => items[index]);

    private static DesignCase CaseOf(Layer[] layers, bool isHalfSpace, LoadedFooting[] loads, SettlementMethod method)
    {
        var last = isHalfSpace ? layers[^1] with { Thickness = null } : layers[^1];
        var inARow = loads.Select((load, index) => load with { Footing = load.Footing with { X = M(Spacing * index) } });
        return new(Wet(0, [.. layers[..^1], last])) { Method = method, Footings = [.. inARow] };
    }
}
