namespace Ground.Functional.Tests.Checks;

public class BlockBearingTests
{
    private static readonly SoilProfile CrustOverClay = Dry(Sand(4, 38, 100_000), Clay(3, 15), Sand(null, 38, 200_000));

    private static LoadedFooting Pad(double x, double y, double pressure) =>
        new(Rectangle(1.5, 1.5, 1) with { X = M(x), Y = M(y) }, KPa(pressure));

    private static IEnumerable<LoadedFooting> Grid(int side, double spacing, double pressure) =>
        Enumerable.Range(0, side * side).Select(i => Pad(spacing * (i % side), spacing * (i / side), pressure));

    private static Analysis Analyse(SoilProfile ground, IEnumerable<LoadedFooting> footings) =>
        Analysis.Of(new(ground) { Footings = [.. footings], Options = new() { Compare = Comparisons.None } });

    private static DesignCheck Block(SoilProfile ground, IEnumerable<LoadedFooting> footings) =>
        Analyse(ground, footings).Checks.SingleOrDefault(check => check.Kind == CheckKind.BlockBearing);

    [Fact]
    [Validates("Design checks", "A block of pads on a weak layer, by hand")]
    public void Close_pads_load_the_weak_layer_as_one()
    {
        // Each spreads to 4.5 m on the clay, so the sixteen cover 10.5 m each way.
        var block = Block(CrustOverClay, Grid(4, 2, 200));
        Assert.Equal(16, block.Footings.Count);
        Expect.Close(16 * 200 * 1.5 * 1.5 / (10.5 * 10.5), block.DemandValue.Value, 1e-13);
        Expect.Close(((1.2 * 5.1 * 15) + 18) / 3, block.LimitValue.Value, 1e-13);
    }

    [Fact]
    public void Pads_that_touch_are_a_raft()
    {
        var raft = BearingCapacity.Of(CrustOverClay, Rectangle(4.5, 4.5, 1));
        Expect.Close(100 / raft.LongTerm.Kilopascals, Block(CrustOverClay, Grid(3, 1.5, 100)).Utilisation.Value, 1e-12);
    }

    [Fact]
    public void Strips_that_touch_are_one_strip()
    {
        var strips = Enumerable.Range(0, 4).Select(i => new LoadedFooting(Strip(1, 1) with { X = M(i) }, KPa(100)));
        var ground = CrustOverClay with { Layers = [.. CrustOverClay.Layers.SkipLast(1), Sand(10, 38)] };
        Expect.Close(100 / BearingCapacity.Of(ground, Strip(4, 1)).LongTerm.Kilopascals, Block(ground, strips).Utilisation.Value, 1e-12);
    }

    [Fact]
    public void Light_neighbours_do_not_hide_a_heavy_cluster()
    {
        var heavy = Grid(3, 2, 250).ToList();
        var lightChain = Enumerable.Range(2, 12).Select(i => Pad(4 * i, 0, 5));
        var withChain = Block(CrustOverClay, [.. heavy, .. lightChain]);
        Assert.True(withChain.Utilisation >= 0.999 * Block(CrustOverClay, heavy).Utilisation);
    }

    [Fact]
    public void The_empty_corner_of_an_L_carries_nothing()
    {
        LoadedFooting[] arms = [Pad(0, 0, 100), Pad(4, 0, 100), Pad(0, 4, 100)];
        var union = (3 * 4.5 * 4.5) - (2 * 0.5 * 4.5);
        Expect.Close(3 * 225 / union, Block(CrustOverClay, arms).DemandValue.Value, 0.03);
        Expect.Close(union, SpreadArea.AreaOfUnion([.. arms.Select(pad => SpreadArea.Of(pad.Footing, 3))]), 1e-13);
    }

    [Fact]
    public void There_is_no_block_without_an_overlap_or_a_weaker_layer()
    {
        Assert.Null(Block(CrustOverClay, Grid(2, 4.6, 200)));
        Assert.Null(Block(Dry(Sand(4, 30), Sand(null, 38)), Grid(2, 2, 200)));
    }

    [Fact]
    public void A_missing_strength_is_listed_as_not_checked()
    {
        var analysis = Analyse(Dry(Sand(4), Elastic(null, 9000, 0.3)), Grid(2, 2, 50));
        var omission = analysis.NotChecked.Single(each => each.Kind == "blockBearing");
        Assert.Contains("friction or cohesion of layer 2", omission.Reason, StringComparison.Ordinal);
    }
}
