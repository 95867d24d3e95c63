namespace Ground.Functional.Tests.Bearing;

public class PunchingAndFieldTests
{
    private static PunchingCapacity Punch(SoilProfile ground, Footing footing) =>
        PunchingCapacity.Of(ground, footing, BearingFormula.Notification1113);

    /// <summary>Steps of 25 cm: a positive number is Nsw, and a negative one the load in kN under which the rod sank.</summary>
    private static Sounding Sounded(params double[] steps) => new([.. steps.Select((step, i) => Reading(0.25 * (i + 1), step))]);

    private static SoundingReading Reading(double depth, double step) => step > 0
        ? new(M(depth), Force.FromKilonewtons(1), halfTurns: step / 4)
        : new(M(depth), Force.FromKilonewtons(-step), halfTurns: 0);

    [Fact]
    [Validates("Bearing capacity", "Meyerhof and Hanna's equation for sand over clay")]
    public void Sand_over_clay_follows_Meyerhof_and_Hannas_equation()
    {
        // With q2/q1 = 0.2 and φ = 40°, the chart gives Ks = 4.4.
        const double B = 2, L = 4, D = 1, H = 1.5, Cohesion = 0.2 * 0.5 * 18 * B * 93.7 / 5.1;
        var result = Punch(Dry(Sand(D + H, 40), Clay(null, Cohesion) with { UnitWeight = Weight(18) }), Rectangle(B, L, D));
        var shear = 18 * H * H * (1 + (B / L)) * (1 + (2 * D / H)) * 4.4 * Math.Tan(Math.PI * 40 / 180) / B;
        Expect.Close(((1 + (0.2 * B / L)) * 5.1 * Cohesion) + shear + (18 * D), result.Ultimate.Kilopascals, 1e-12);
        Assert.Equal(1, result.Governing.Layer);
    }

    [Fact]
    public void Stiff_clay_over_soft_adds_its_adhesion() =>
        Expect.Close((5.1 * 20) + (2 * 0.79 * 100 * 1 / 2), Punch(Dry(Clay(1, 100), Clay(null, 20)), Strip(2)).Ultimate.Kilopascals, 1e-12);

    [Fact]
    public void Punching_runs_from_the_weak_layers_capacity_to_the_strong_layers()
    {
        double Over(double thickness) => Punch(Dry(Sand(thickness, 36), Clay(null)), Strip(2)).Ultimate.Kilopascals;
        Expect.Close(5.1 * 25, Over(1e-8), 1e-7);
        Expect.Close(BearingCapacity.Of(Dry(Sand(null, 36)), Strip(2)).Ultimate.Kilopascals, Over(50), 1e-12);
        Expect.Close(Over(2), Punch(Dry(Sand(2 - 1e-7, 36), Sand(1e-7, 36), Clay(null)), Strip(2)).Ultimate.Kilopascals, 1e-6);
        Expect.NoResult(WarningCodes.NoStrength, "friction or cohesion", () => Punch(Dry(Sand(null, 0)), Strip(2)));
    }

    [Fact]
    public void Splitting_a_layer_does_not_change_punching() => Gen.Select(Any.Between(0.5, 4), Any.Between(0.05, 0.95)).Always(sample =>
    {
        var (thickness, share) = sample;
        var whole = Wet(1, Sand(thickness, 38), Clay(null));
        var split = Wet(1, Sand(thickness * share, 38), Sand(thickness * (1 - share), 38), Clay(null));
        Expect.Close(Punch(whole, Strip(2)).Ultimate.Kilopascals, Punch(split, Strip(2)).Ultimate.Kilopascals, 1e-9);
    });

    [Fact]
    [Validates("Bearing capacity", "The screw-weight sounding rule, by hand")]
    public void A_sounding_gives_the_worked_example()
    {
        var sounding = Sounded([-0.25, -0.5, 16, 4, 12, 12, 12, 12, 16, 12, .. Enumerable.Repeat(-0.75, 12)]);
        var result = SoundingCapacity.Of(sounding, Strip(0.6, 0.5));
        Expect.Close(37.2, result.LongTerm.Kilopascals, 1e-14);
        Expect.Close(74.4, result.ShortTerm.Kilopascals, 1e-14);
        Assert.False(result.NeedsSettlementCheck);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Readings_are_capped_and_weighted_by_their_length_below_the_base()
    {
        var result = SoundingCapacity.Of(Sounded([400, .. Enumerable.Repeat(20.0, 8)]), Strip(1, 0.1));
        Expect.Close(((0.15 * 150) + (1.85 * 20)) / 2, result.MeanNsw, 1e-13);
    }

    [Theory]
    [InlineData(7, -1, true)]
    [InlineData(8, -1, false)]
    [InlineData(8, -0.5, true)]
    [InlineData(19, -0.5, true)]
    [InlineData(20, -0.5, false)]
    public void Self_sinking_calls_for_a_settlement_check(int step, double load, bool needed)
    {
        var result = SoundingCapacity.Of(Sounded([.. Enumerable.Range(0, 24).Select(i => i == step ? load : 40)]), Strip(1));
        Assert.Equal(needed, result.NeedsSettlementCheck);
        Assert.Equal(needed, result.Warnings.Any(warning => warning.Code == WarningCodes.SelfSinking));
    }

    [Fact]
    public void A_short_sounding_is_not_passed_off_as_enough()
    {
        var sounding = Sounded([.. Enumerable.Repeat(40.0, 10)]);
        Assert.Null(SoundingCapacity.Of(sounding, Strip(1, 0.5)).NeedsSettlementCheck);
        Expect.NoResult(WarningCodes.MissingInput, "must reach 3 m", () => SoundingCapacity.Of(sounding, Strip(1, 1)));

        var inclined = Strip(1) with { Inclination = Deg(5) };
        Expect.NoResult(WarningCodes.NotApplicable, "inclined", () => SoundingCapacity.Of(sounding, inclined));
    }

    [Theory]
    [InlineData(PlateSoil.Clay, 3)]
    [InlineData(PlateSoil.Sand, 6)]
    [InlineData(PlateSoil.DenseSand, 12)]
    public void A_plate_test_adds_the_embedment(PlateSoil kind, double factor)
    {
        var test = new PlateTest(kind) { YieldPressure = KPa(250), UltimatePressure = KPa(300) };
        var result = PlateCapacity.Of(Dry(Sand(null)), Rectangle(2, 2, 1.5), test);
        Expect.Close(100 + (factor * 9), result.LongTerm.Kilopascals, 1e-14);
        Expect.Close(200 + (factor * 9), result.ShortTerm.Kilopascals, 1e-14);
        Assert.Equal(KPa(125), PlateCapacity.Of(Dry(new Layer()), Rectangle(2, 2), new(kind) { YieldPressure = KPa(250) }).LongTerm);
    }
}
