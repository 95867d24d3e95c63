namespace Ground.Functional.Tests.Combinations;

public class CombinationTests
{
    private static readonly FootingLoad Dead = Load(LoadKind.Permanent, 500);
    private static readonly FootingLoad Live = Load(LoadKind.Variable, 200);
    private static readonly FootingLoad Snow = Load(LoadKind.Snow, 50);
    private static readonly FootingLoad Wind = Load(LoadKind.Wind, 0, 40);
    private static readonly FootingLoad Quake = Load(LoadKind.Seismic, 0, 90);

    private static string[][] Names(DesignOptions options, params ValueList<FootingLoad> loads)
    {
        var sources = Loaded(Rectangle(2, 2, 1), loads).Sources();
        string[] NamesIn(DesignSituation situation) => [.. situation.Combinations(sources).Select(each => each.Name).Distinct().Order()];
        return Array.ConvertAll(DesignSituation.Of(options), NamesIn);
    }

    private static void AreTheSame(string[] expected, string[] actual) => Assert.Equal(expected.Order(), actual);

    [Fact]
    public void Japanese_practice_adds_one_short_term_load_at_a_time()
    {
        var names = Names(new(), Dead, Snow, Wind, Quake);
        AreTheSame(["G"], names[0]);
        AreTheSame(["G", "G + S", "G + W", "G − W", "G + E", "G − E"], names[1]);
    }

    [Fact]
    public void Heavy_snow_has_the_shares_of_the_Enforcement_Order()
    {
        var names = Names(new(), Dead, Live, Snow with { SustainedShare = 0.7 }, Quake);
        Assert.Contains("G + Q + 0.7 S", names[0]);
        Assert.Contains("G + Q + S", names[1]);
        Assert.Contains("G + Q + 0.35 S + E", names[1]);
    }

    [Fact]
    public void In_Eurocode_7_each_load_leads_in_turn()
    {
        string[] variable = ["", " + 1.5 Q", " + 1.5 S", " + 1.5 Q + 0.75 S", " + 1.05 Q + 1.5 S"];
        string[] expected = [.. variable.SelectMany(terms => new[] { "G" + terms, "1.35 G" + terms })];
        AreTheSame(expected, Names(Eurocode(DesignApproach.DA2), Dead, Live, Snow)[0]);
    }

    [Fact]
    public void Winds_never_act_together_nor_with_an_earthquake()
    {
        var names = Names(Eurocode(DesignApproach.DA1), Dead, Live, Wind, Wind with { IsReversible = false }, Quake)[1];
        Assert.All(names, name => Assert.InRange(name.Count(letter => letter is 'W' or 'E'), 0, 1));
        Assert.Contains("G + 1.3 Q − 0.78 W1", names);
        Assert.Contains("G + 0.7 Q − E", names);
        Assert.DoesNotContain("G − 1.3 W2", names);
    }

    [Fact]
    public void Settlement_takes_the_loads_that_last_and_press_down()
    {
        var lifting = Load(LoadKind.Variable, -80);
        var footing = Loaded(Rectangle(2, 2, 1), Dead, Live, lifting, Snow with { SustainedShare = 0.7 }, Wind, Quake);
        Expect.Close((500 + 200 + 35) / 4.0, footing.Pressure.Value.Kilopascals, 1e-14);
    }

    [Fact]
    public void The_own_weight_follows_the_size()
    {
        var footing = Loaded(Rectangle(2, 2, 1.5), Dead) with { OwnWeight = new() };
        Expect.Close(125 + 30, footing.Pressure.Value.Kilopascals, 1e-14);

        var thick = footing with { Footing = Rectangle(5, 2, 1.5), OwnWeight = new() { Thickness = M(0.6), Backfill = Weight(18) } };
        Expect.Close(50 + 15 + 16.2, thick.Pressure.Value.Kilopascals, 1e-14);
    }

    [Fact]
    public void Loads_that_contradict_the_footing_or_the_code_are_refused()
    {
        static string Refusal(LoadedFooting footing, DesignOptions options = null) =>
            Assert.Throws<ArgumentException>(() => FootingStability.Of(Dry(Sand(null)), footing, options)).Message;

        var pad = Rectangle(2, 2, 1);
        var manyLive = Loaded(pad, [Dead, .. Enumerable.Repeat(Live, 40)]);
        Assert.Contains("given too", Refusal(Loaded(pad, Dead) with { Pressure = KPa(50) }), StringComparison.Ordinal);
        Assert.Contains("given too", Refusal(Loaded(pad with { Inclination = Deg(5) }, Dead)), StringComparison.Ordinal);
        Assert.Contains("by its kind", Refusal(new(pad, KPa(50)), Eurocode(DesignApproach.DA1)), StringComparison.Ordinal);
        Assert.Contains("has none", Refusal(new(pad, KPa(50)) { OwnWeight = new() }), StringComparison.Ordinal);
        Assert.Contains("200,000 combinations", Refusal(manyLive), StringComparison.Ordinal);
    }
}
