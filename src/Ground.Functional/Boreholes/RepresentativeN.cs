namespace Ground.Functional;

/// <summary>The N that stands for a layer, and how it was chosen.</summary>
/// <param name="Value">From <see cref="Least"/> to 50.</param>
/// <param name="Basis">How it was chosen, for the origin of each estimate.</param>
/// <param name="Lowest">The lowest N in the layer.</param>
internal sealed record RepresentativeN(double Value, Phrase Basis, double Lowest)
{
    /// <summary>The floor on N, so that no strength or stiffness is zero.</summary>
    public const double Least = 0.5;

    /// <summary>The cap on N, beyond which the correlations say nothing.</summary>
    private const double Most = 50;

    /// <summary>How far away, in metres, a test in the same material still describes a layer that has none.</summary>
    private const double NearbyDistance = 3;

    /// <summary>A borrowed N is at most this many times the assumed one, so that an untested layer is never made strong.</summary>
    private const double MostBorrowedRatio = 4;

    /// <summary>A test that falls no more blows than this below the mean is ordinary scatter, however low the mean is.</summary>
    private const double OrdinaryScatter = 4;

    // What is assumed of a layer with no test.
    private const double LooseSandN = 4;
    private const double SoftClayN = 2;
    private const double OrganicSoilN = 1;

    /// <summary>Whether the layer has no test of its own.</summary>
    public bool IsAssumed { get; init; }

    /// <summary>Whether a part of the layer is much weaker than its mean says.</summary>
    public bool HasWeakPart => Lowest < Value / 2 && Value - Lowest > OrdinaryScatter;

    /// <summary>Each layer's N; null if it is not given and no layer holds a test.</summary>
    public static RepresentativeN?[] Of(Borehole hole)
    {
        var tests = TestsInLayers(hole);
        var nByLayer = tests.ToLookup(test => test.Layer, test => test.N);
        return [.. hole.Layers.Select((layer, index) => OfLayer(layer, [.. nByLayer[index]], tests))];
    }

    private static List<PlacedTest> TestsInLayers(Borehole hole)
    {
        List<PlacedTest> tests = [];
        foreach (var test in hole.PenetrationTests)
        {
            if (hole.LayerOf(test) is { } layer)
            {
                // A drive with a wrong penetration must not be scaled up.
                var n = test.StoppedEarly ? test.Blows : Math.Min(test.N, Most);
                tests.Add(new(layer, hole.Layers[layer].Material, test.MiddleDepth, n));
            }
        }

        return tests;
    }

    private static RepresentativeN? OfLayer(LoggedLayer layer, List<double> ownTests, List<PlacedTest> allTests)
    {
        if (layer.N is { } given)
        {
            return Floored(Math.Min(given, Most), Phrases.NValue.Given);
        }

        if (ownTests.Count > 0)
        {
            var basis = ownTests.Count == 1 ? Phrases.NValue.OneTest : Phrases.NValue.MeanOfTests(ownTests.Count);
            return Floored(ownTests.Average(), basis) with { Lowest = ownTests.Min() };
        }

        return allTests.Count == 0 ? null : OfUntestedLayer(layer, allTests) with { IsAssumed = true };
    }

    private static RepresentativeN OfUntestedLayer(LoggedLayer layer, List<PlacedTest> allTests)
    {
        var assumed = AssumedN(layer);
        var canBorrow = !layer.IsMadeGround && layer.Material != Material.Unknown;
        var nearby = allTests.FindAll(test => test.Material == layer.Material && IsNear(test, layer));
        if (!canBorrow || nearby.Count == 0)
        {
            return Floored(assumed, Phrases.NValue.Assumed);
        }

        var lowestNearby = nearby.Min(test => test.N);
        return Floored(Math.Min(lowestNearby, MostBorrowedRatio * assumed), Phrases.NValue.FromNearby);
    }

    private static bool IsNear(PlacedTest test, LoggedLayer layer) =>
        test.Depth > layer.Top.Meters - NearbyDistance && test.Depth < layer.Bottom.Meters + NearbyDistance;

    private static double AssumedN(LoggedLayer layer) => layer.Material switch
    {
        // Natural rock with no test was cored because it was too hard to drive.
        Material.Rock => layer.IsMadeGround ? SoftClayN : Most,
        Material.Gravel or Material.Sand => LooseSandN,
        Material.Silt or Material.Clay or Material.Unknown => SoftClayN,
        Material.Organic or Material.Peat => OrganicSoilN,
    };

    private static RepresentativeN Floored(double n, Phrase basis) =>
        n < Least ? new(Least, Phrases.NValue.Raised(basis, Least), Lowest: n) : new(n, basis, Lowest: n);

    /// <summary>A test with the index and the material of its layer, and the depth of its middle in metres.</summary>
    private readonly record struct PlacedTest(int Layer, Material Material, double Depth, double N);
}
