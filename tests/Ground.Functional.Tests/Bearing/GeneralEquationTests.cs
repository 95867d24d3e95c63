namespace Ground.Functional.Tests.Bearing;

public class GeneralEquationTests
{
    private static double Ultimate(SoilProfile ground, Footing footing, BearingFormula formula) =>
        CodeCapacity.Of(ground, footing, formula).Ultimate.Kilopascals;

    [Theory]
    [InlineData("DA1-1", 903.5)]
    [InlineData("DA1-2", 394.4)]
    [Validates("Bearing capacity", "Bond and Harris, \"Decoding Eurocode 7\", example 10.1")]
    public void A_pad_on_dry_sand_has_Bond_and_Harriss_resistance(string set, double kilopascals)
    {
        var pad = Loaded(Rectangle(1.5, 2.5, 0.5), Load(LoadKind.Permanent, 800), Load(LoadKind.Variable, 450));
        var stability = FootingStability.Of(Dry(Sand(null, 35)), pad, Eurocode(DesignApproach.DA1));
        var resistance = (Force)stability.Situations.Single(situation => situation.Name == set).Bearing.Limit;
        Expect.Close(kilopascals, resistance.Kilonewtons / (1.5 * 2.5), 0, 0.05);
    }

    [Theory]
    [InlineData(20, 14.83, 6.40, 5.39)]
    [InlineData(30, 30.14, 18.40, 22.40)]
    [InlineData(40, 75.31, 64.20, 109.41)]
    [Validates("Bearing capacity", "Vesić's tabulated factors")]
    public void Vesics_factors_are_those_of_his_table(double friction, double nc, double nq, double nGamma)
    {
        var factors = BearingFactors.Of(Deg(friction), BearingFormula.Vesic);
        Expect.Close(nc, factors.Nc, 0, 0.006);
        Expect.Close(nq, factors.Nq, 0, 0.006);
        Expect.Close(nGamma, factors.NGamma, 0, 0.006);
    }

    [Fact]
    [Validates("Bearing capacity", "Vesić's formula with shape and depth, by hand")]
    public void Vesics_formula_has_his_shape_and_depth_factors()
    {
        // k = 1/2 and D/B = 1/2.
        const double Nc = 30.1396, Nq = 18.4011, NGamma = 22.4025, Tangent = 0.57735;
        const double Dq = 1 + (2 * Tangent * 0.25 * 0.5);
        const double Dc = Dq - ((1 - Dq) / (Nc * Tangent));
        var cohesionTerm = 10 * Nc * (1 + (0.5 * Nq / Nc)) * Dc;
        var weightTerm = 0.5 * 18 * 2 * NGamma * 0.8;
        var surchargeTerm = 18 * Nq * (1 + (0.5 * Tangent)) * Dq;

        var ground = Dry(Sand(null, 30) with { Cohesion = KPa(10) });
        Expect.Close(cohesionTerm + weightTerm + surchargeTerm, Ultimate(ground, Rectangle(2, 4, 1), BearingFormula.Vesic), 1e-5);
    }

    [Fact]
    public void Undrained_clay_takes_the_total_overburden() =>
        Expect.Close(((2 + Math.PI) * 25 * 1.1) + 32, Ultimate(Wet(0, Clay(null)), Rectangle(2, 4, 2), BearingFormula.AnnexD), 1e-13);

    /// <summary>Green's exact solution for an inclined load on clay is q = c·(1 + π − asin(τ/c) + √(1 − τ²/c²)).</summary>
    [Theory]
    [InlineData(5)]
    [InlineData(12)]
    [InlineData(20)]
    [InlineData(45)]
    [Validates("Bearing capacity", "Green's solution for an inclined load on clay")]
    public void An_inclined_load_on_clay_fails_near_Greens_solution(double degrees)
    {
        var tangent = Math.Tan(double.DegreesToRadians(degrees));
        bool Holds(double q) => q * tangent <= 1 && q <= 1 + Math.PI - Math.Asin(q * tangent) + Math.Sqrt(1 - Math.Pow(q * tangent, 2));
        var exact = Enumerable.Range(0, 60_000).Select(i => i / 10_000.0).Last(Holds);

        var found = Ultimate(Dry(Clay(null, cohesion: 1)), Strip(2) with { Inclination = Deg(degrees) }, BearingFormula.AnnexD);
        Expect.Close(exact, found, 0.04);
    }

    [Fact]
    public void At_failure_the_factors_are_those_of_the_failing_load() =>
        Gen.Select(Any.Between(1, 40), Any.Between(1, 60), Any.Between(1, 30)).Always(sample =>
        {
            var (friction, cohesion, inclination) = sample;
            var ground = Dry(Sand(null, friction) with { Cohesion = KPa(cohesion) });
            var footing = Rectangle(2, 3, 1);
            var vertical = 6 * Ultimate(ground, footing with { Inclination = Deg(inclination) }, BearingFormula.AnnexD);

            var load = Load(LoadKind.Permanent, vertical, vertical * Math.Tan(double.DegreesToRadians(inclination)));
            var unfactored = new DesignOptions { Eurocode = new(DesignApproach.DA2) { DA2 = new() } };
            var bearing = FootingStability.Of(ground, Loaded(footing, load), unfactored).Situations[0].Bearing;
            Expect.Close(1, bearing.Utilisation.Value, 1e-8);
        });

    [Fact]
    public void A_trace_of_friction_changes_little() => Assert.All([BearingFormula.AnnexD, BearingFormula.Vesic], formula =>
    {
        var footing = Rectangle(2, 3, 1) with { Inclination = Deg(5) };
        var withTrace = Ultimate(Dry(Clay(null) with { Friction = Deg(1e-6) }), footing, formula);
        Expect.Close(Ultimate(Dry(Clay(null)), footing, formula), withTrace, 0.03);
    });
}
