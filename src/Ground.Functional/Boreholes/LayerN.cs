namespace Ground.Functional;

/// <summary>The N that stands for a layer, and how it was chosen.</summary>
/// <param name="Value">From 0.5, so that no strength or stiffness is zero, to 50, beyond which the correlations say nothing.</param>
/// <param name="Basis">For the comment beside each estimate.</param>
/// <param name="Lowest">The lowest N in the layer.</param>
internal sealed record LayerN(double Value, string Basis, double Lowest)
{
    private const double Least = 0.5;
    private const double Most = 50;

    // How far away, in metres, a test in the same material still describes a layer that has none.
    private const double Near = 3;

    /// <summary>Whether the layer has no test of its own.</summary>
    public bool IsAssumed { get; init; }

    public bool Scatters => Lowest < Value / 2 && Value - Lowest > 4;

    /// <summary>Each layer's N; null if it is not given and no layer holds a test.</summary>
    public static LayerN?[] Of(Borehole hole)
    {
        var tests = hole.PenetrationTests
            .Select(test => (Depth: Middle(test), Layer: Holder(hole, test), N: StoppedEarly(test) ? test.Blows : Math.Min(test.N, Most)))
            .Where(test => test.Layer >= 0)
            .ToList();
        var inLayer = tests.ToLookup(test => test.Layer, test => test.N);
        return [.. hole.Layers.Select((layer, index) =>
        {
            if (layer.N is { } given)
            {
                return Bounded(Math.Min(given, Most), "given for the layer");
            }

            if (inLayer[index].ToList() is [_, ..] own)
            {
                return Bounded(own.Average(), own.Count == 1 ? "one test" : $"mean of {own.Count} tests", own.Min());
            }

            var nearby = tests.Where(test => !layer.IsMadeGround && layer.Material != Material.Unknown && hole.Layers[test.Layer].Material == layer.Material
                && test.Depth > layer.Top.Value - Near && test.Depth < layer.Bottom.Value + Near).ToList();
            return tests.Count == 0 ? null
                : nearby.Count > 0 ? Bounded(Math.Min(nearby.Min(test => test.N), 4 * Assumed(layer)), "no test in the layer: from the same material nearby") with { IsAssumed = true }
                : Bounded(Assumed(layer), "no test in the layer: assumed") with { IsAssumed = true };
        })];
    }

    /// <summary>A drive ends at 300 mm or at 50 blows. One that reaches neither has a wrong penetration, and must not be scaled up.</summary>
    public static bool StoppedEarly(PenetrationTest test) => test.Blows is > 0 and < 50 && test.Penetration.Value < 0.25;

    /// <summary>The index of the layer that holds the middle of a test's drive, or its start at the end of the log; −1 if none.</summary>
    public static int Holder(Borehole hole, PenetrationTest test) =>
        Holder(hole, Middle(test)) is var layer and >= 0 ? layer : Holder(hole, test.Depth.Value);

    public static int Holder(Borehole hole, double depth)
    {
        var layers = hole.Layers.AsSpan();
        var (low, high) = (0, layers.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = layers[middle].Bottom.Value > depth ? (low, middle) : (middle + 1, high);
        }

        return low < layers.Length ? low : -1;
    }

    private static double Middle(PenetrationTest test) => test.Depth.Value + (test.Penetration.Value / 2);

    /// <summary>Loose sand and soft clay. Rock with no test was cored because it was too hard to drive.</summary>
    private static double Assumed(LoggedLayer layer) => layer switch
    {
        { Soil: SoilKind.Rock, IsMadeGround: false } => Most,
        { Soil: SoilKind.Sand } => 4,
        { Material: Material.Peat or Material.Organic } => 1,
        _ => 2,
    };

    private static LayerN Bounded(double n, string basis, double? lowest = null) =>
        new(Math.Max(n, Least), n < Least ? $"{basis}, raised to the floor of 0.5" : basis, lowest ?? n);
}
