namespace Ground.Functional.Tests.Embankments;

public class EmbankmentStabilityTests
{
    private const string Topic = "Embankments";

    private static readonly SoilProfile Rock = Dry(Soil(null, friction: 0, cohesion: 1e5));

    [Theory]
    [Validates(Topic, "Taylor's stability numbers γH/c for φ = 0")]
    [InlineData(90, 3.83)]
    [InlineData(75, 4.57)]
    [InlineData(60, 5.24)]
    [InlineData(45, 5.52)]
    [InlineData(15, 5.52)]
    public void A_slope_of_clay_has_Taylors_stability_number(double degrees, double number)
    {
        var bank = Bank(width: 2000, height: 5, slope: Math.Round(1 / Math.Tan(Deg(degrees).Radians), 12), cohesion: 25);
        var stability = EmbankmentStability.ByBishop(Dry(Soil(null, friction: 0, cohesion: 25)), bank);
        Expect.Close(number, stability.Bishop * 20 * 5 / 25, 0.003);
        Assert.Equal(degrees < 53, stability.Circle.Exit.X > M(1001));
    }

    [Fact]
    [Validates(Topic, "Bishop and Morgenstern's chart: 2 to 1, φ = 20°, c/γH = 0.05, on a firm base")]
    public void A_slope_with_friction_and_cohesion_has_the_published_factor() =>
        Expect.Close(1.38, EmbankmentStability.ByBishop(Rock, Bank(200, 10, 2, friction: 20, cohesion: 10)).Bishop, 0.005);

    [Fact]
    [Validates(Topic, "ACADS problem 1(a): the mean of 18 programs' Bishop factors")]
    public void The_ACADS_slope_has_the_published_factor()
    {
        var stability = EmbankmentStability.ByBishop(Dry(Soil(5, 19.6, 3)), Bank(200, 10, 2, friction: 19.6, cohesion: 3));
        Expect.Close(0.993, stability.Bishop, 0.01);
    }

    [Fact]
    [Validates(Topic, "Fellenius's circle under a strip on clay, 5.52c")]
    public void A_thin_heavy_fill_fails_as_a_strip()
    {
        var stability = EmbankmentStability.ByBishop(Dry(Soil(null, 0, 30)), Bank(20, 0.01, 0, cohesion: 60), loadFactor: 500);
        Expect.Close(5.52, stability.Bishop * 100 / 30, 0.002);
    }

    [Fact]
    public void A_face_with_no_cohesion_slides_as_an_infinite_slope()
    {
        var stability = EmbankmentStability.ByBishop(Rock, Bank(30, 3, 2, friction: 35));
        Expect.Close(2 * Math.Tan(Deg(35).Radians), stability.FactorOfSafety, 1e-12);
        Assert.Null(stability.Circle);

        var barelyCohesive = EmbankmentStability.ByBishop(Rock, Bank(30, 3, 2, friction: 35, cohesion: 1e-4));
        Assert.InRange(barelyCohesive.Bishop / stability.Bishop, 1, 1.003);
    }

    [Fact]
    public void A_thin_weak_seam_draws_the_circle_to_its_underside()
    {
        var ground = Dry(Soil(3, 0, 40), Soil(0.3, 0, 2), Soil(null, 0, 60));
        var stability = EmbankmentStability.ByBishop(ground, Bank(40, 5, 2, friction: 35, cohesion: 20));
        Expect.Close(3.3, stability.Circle.Depth.Meters, 1e-6);
    }

    [Fact]
    public void The_circle_under_a_narrow_fill_starts_on_its_far_slope()
    {
        var circle = EmbankmentStability.ByBishop(Dry(Soil(null, 0, 10)), Bank(13, 3, 2, friction: 35, cohesion: 10)).Circle;
        Assert.InRange(circle.Entry.X.Meters, -6.5, -0.6);
    }

    [Fact]
    public void A_pressure_on_the_edge_of_sand_draws_a_warning_and_lowers_the_factor()
    {
        var bank = Bank(30, 3, 2, friction: 35);
        var loaded = EmbankmentStability.ByBishop(Rock, bank with { CrestPressure = KPa(50) });
        Assert.InRange(loaded.Bishop, 0.8, 0.95 * EmbankmentStability.ByBishop(Rock, bank).Bishop);
        Assert.Equal(1, Assert.Single(loaded.Warnings, warning => warning.Code == WarningCodes.SlipCircle).Values["coverM"]);
    }

    [Fact]
    public void A_steep_exit_through_sand_and_standing_water_draw_warnings()
    {
        var bank = Bank(40, 6, 1.5, friction: 35, cohesion: 10);
        var crust = EmbankmentStability.ByBishop(Wet(0, Soil(1, 40, 0), Soil(null, 0, 12)), bank);
        Assert.Contains("mα", Assert.Single(crust.Warnings).Message, StringComparison.Ordinal);

        var flooded = EmbankmentStability.ByBishop(Wet(-1, Soil(null, 0, 30)), bank);
        Assert.Contains("Water stands", Assert.Single(flooded.Warnings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_fills_friction_has_no_part_where_a_circle_rises_through_clay()
    {
        var section = new EmbankmentSection(Dry(Soil(null, 0, 5)), Bank(30, 3, 2, friction: 45), loadFactor: 1);
        var bishop = new BishopMethod(section);
        var circles = Enumerable.Range(0, 50).Select(i => new TrialCircle((0, 3), (20 + (0.01 * i), 0), halfAngle: 1.2));
        Assert.All(circles, circle => Assert.InRange(bishop.FactorOfSafety(circle), 0.4, 0.7));
        Assert.All(circles, circle => Assert.Equal(1, bishop.LeastPassiveM(circle, 0.5)));
    }

    [Fact]
    public void A_factor_of_zero_says_why()
    {
        EmbankmentStability[] collapses =
        [
            EmbankmentStability.ByBishop(Rock, Bank(10, 2, 0, friction: 35)),
            EmbankmentStability.ByBishop(Dry(Soil(null, 0, 0)), Bank(10, 2, 1, cohesion: 50)),
        ];
        Assert.All(collapses, collapse => Assert.Equal(0, collapse.FactorOfSafety));
        Assert.All(collapses, collapse => Assert.Equal(WarningCodes.NoStrength, Assert.Single(collapse.Warnings).Code));
    }

    [Fact]
    public void What_is_missing_or_wrong_is_named()
    {
        var bank = Bank(30, 3, 2, friction: 35);
        var unknown = bank with { Friction = null, Cohesion = null };
        Expect.NoResult(WarningCodes.MissingInput, "cohesion of its fill", () => EmbankmentStability.ByBishop(Rock, unknown));
        var withoutStrength = Dry(Elastic(null, 1e4, 0.3));
        Expect.NoResult(WarningCodes.MissingInput, "embankment needs", () => EmbankmentStability.ByBishop(withoutStrength, bank));
        Expect.NoResult(WarningCodes.NoSlipSurface, "width", () => EmbankmentStability.ByBishop(Dry(Soil(1e-6, 30, 0)), Bank(1e-3, 50, 0)));
        Assert.Throws<ArgumentException>("embankment", () => EmbankmentStability.ByBishop(Rock, bank with { Slope = 5.1 }));
        Assert.Throws<ArgumentOutOfRangeException>("loadFactor", () => EmbankmentStability.ByBishop(Rock, bank, loadFactor: 0));
    }

    internal static Layer Soil(double? thickness, double friction, double cohesion) => new()
    {
        Thickness = thickness is { } metres ? M(metres) : null,
        UnitWeight = Weight(20),
        Friction = Deg(friction),
        Cohesion = KPa(cohesion),
    };
}
