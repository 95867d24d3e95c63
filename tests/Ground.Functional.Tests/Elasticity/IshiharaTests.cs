using static System.Math;
using static Ground.Functional.Tests.Elasticity.ExactFixtures;

namespace Ground.Functional.Tests.Elasticity;

/// <summary>
/// Ishihara's integrals, taken directly, in his symbols. The top layer is 1 m thick and the load 1 m wide. z is the wavenumber, t the
/// depth below the top layer, p the distance from the centre, and c the ratio of the layers' plane-strain moduli.
/// </summary>
public class IshiharaTests
{
    /// <summary>The stress under the strip, from its Fourier transform.</summary>
    private static double StripStress(Func<double, double> transform, double p) =>
        2 / PI * Expect.Integral(z => transform(z) * Sin(z / 2) * Cos(p * z) / z, 1e-9, 60, 6000);

    private static double Transfer(double z) => Sinh(z) + (z * Cosh(z));

    private static double Bending(double z) => (Sinh(z) * Sinh(z)) - (z * z);

    private static double Denominator(double z, double c) => (Sinh(z) * Cosh(z)) + z + (c * Bending(z));

    /// <summary>The transform in the upper layer. The factor is sinh z, which the paper leaves out.</summary>
    private static double Equation18(double z, double c, double t, double factor)
    {
        var even = (1 + (c * t * z)) * Transfer(z) * Cosh(t * z);
        var odd = ((c * Transfer(z)) + (t * z * (1 - (c * z)) * factor)) * Sinh(t * z);
        return (even - odd) / Denominator(z, c);
    }

    /// <summary>The transform in the half-space.</summary>
    private static double Equation19(double z, double c, double t) => (1 + (t * z)) * Transfer(z) * Exp(-t * z) / Denominator(z, c);

    /// <summary>The viscous integral of eq. 52, at the depth of <see cref="Growing"/>.</summary>
    private static double ViscousIntegral(double c, double p) =>
        StripStress(z => Equation19(z, c, 0.2) * Bending(z) / Denominator(z, c), p);

    private static Layer Voigt(Layer layer, double days) => layer with { RetardationTime = Duration.FromDays(days) };

    private static SoilProfile TwoLayers(double c, double upperDays, double lowerDays) =>
        Dry(Voigt(Elastic(1, c, 0.25).Smooth(), upperDays), Voigt(Elastic(null, 1, 0.25), lowerDays));

    /// <summary>At t = 0.2, under 1 kPa that grows by 1 kPa a day.</summary>
    private static GrowingLoad Growing(SoilProfile ground, double p = 0)
    {
        var rate = PressureChangeRate.FromKilopascalsPerSecond(1.0 / TimeSpan.SecondsPerDay);
        return GrowingLoad.Of(ground, Strip(1), KPa(1), rate, At(p, 0, 1.2));
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(10, 0.5)]
    [InlineData(100, 1.3)]
    [Validates("Elastic layers", "Ishihara's eqs 18 (corrected) and 19")]
    public void Equations_18_and_19(double c, double p)
    {
        // Poisson's ratios enter only through c.
        var solution = Solve(Elastic(1, c * 0.96 / 0.75, 0.2).Smooth(), Elastic(null, 1, 0.5));
        Expect.Close(StripStress(z => Equation19(z, c, 0.4), p), solution.Stress(Strip(1), p, 0, 1.4), 1e-7);

        var axial = Expect.Integral(z => Equation19(z, c, 0.4) * Bessel.J(1, z / 2) * Bessel.J(0, p * z) / 2, 1e-9, 30, 3000);
        Expect.Close(axial, solution.Stress(Circle(1), p, 0, 1.4), 1e-7);

        const double T = -0.5;
        var inUpperLayer = solution.Stress(Strip(1), p, 0, 1 + T);
        var corrected = StripStress(z => Equation18(z, c, T, factor: Sinh(z)), p);
        var printed = StripStress(z => Equation18(z, c, T, factor: 1), p);
        Expect.Close(corrected, inUpperLayer, 1e-7);
        Assert.True(Abs(printed - inUpperLayer) > 1e-3, "As printed, eq. 18 lacks the factor sinh z.");
    }

    [Fact]
    [Validates("Elastic layers", "Ishihara's eq. 17")]
    public void Equation_17_has_a_lower_layer_of_finite_depth()
    {
        // The lower layer is D thick, and the point is Y into it.
        const double C = 5;
        const double D = 2;
        const double Y = 0.6;
        static double Equation17(double z)
        {
            var numerator = (Sinh(z * D) * Cosh(z * (Y - D))) - (z * Y * Sinh(z * D) * Sinh(z * (Y - D))) + (z * D * Cosh(z * Y));
            var lowerLayer = (Cosh(z * D) + (z * D / Sinh(z * D))) / Sinh(z * D);
            var denominator = Pow(Sinh(z * D), 2) * ((C * Bending(z)) + (lowerLayer * (z + (Sinh(z) * Cosh(z)))));
            return Transfer(z) * numerator / denominator;
        }

        var solution = Solve(Elastic(1, C, 0.3).Smooth(), Elastic(D, 1, 0.3).Smooth());
        Expect.Close(StripStress(Equation17, 0.8), solution.Stress(Strip(1), 0.8, 0, 1 + Y), 1e-7);
    }

    [Fact]
    [Validates("Elastic layers", "Ishihara's eqs 21 and 22")]
    public void Equations_21_and_22_are_one_layer_on_a_rigid_base_and_the_homogeneous_limit()
    {
        const double T = -0.3;
        static double Equation21(double z) => ((Transfer(z) * Cosh(T * z)) - (T * z * Sinh(z) * Sinh(T * z))) / Denominator(z, 0);
        var oneLayer = Solve(Elastic(1, 1, 0.3).Smooth());
        Expect.Close(StripStress(Equation21, 0.4), oneLayer.Stress(Strip(1), 0.4, 0, 1 + T), 1e-7);

        var homogeneous = StripStress(z => (1 + z) * Exp(-z), 0);
        var bonded = Solve(Elastic(1, 1, 0.3), Elastic(null, 1, 0.3));
        var slipping = Solve(Elastic(1, 1, 0.3).Smooth(), Elastic(null, 1, 0.3));
        Expect.Close(homogeneous, bonded.Stress(Strip(1), 0, 0, 1), 1e-7);
        Assert.True(slipping.Stress(Strip(1), 0, 0, 1) > 1.05 * homogeneous, "With c = 1 the slip plane remains.");
    }

    [Theory]
    [InlineData(1, 2, 5, ViscousEffect.Concentrates)]
    [InlineData(5, 8, 4.25, ViscousEffect.Spreads)]
    [InlineData(0.2, 0, 3, ViscousEffect.Concentrates)]
    [InlineData(10, 3, 3, ViscousEffect.Neutral)]
    [Validates("Elastic layers", "Ishihara's eq. 52, with the corrected coefficient")]
    public void Equation_52_with_the_corrected_coefficient(double c, double upper, double lower, ViscousEffect effect)
    {
        var result = Growing(TwoLayers(c, upper, lower), 0.3);
        var coefficient = 13.0 / 18 * c * (lower - upper);
        Expect.Close(coefficient, result.Coefficient.Value.Days, 1e-14);
        Expect.Close(StripStress(z => Equation19(z, c, 0.2), 0.3), result.ElasticStress.Kilopascals, 1e-7);
        Expect.Close(coefficient * ViscousIntegral(c, 0.3), result.ViscousStress.Kilopascals, 1e-6, 1e-12);
        Assert.Equal(effect, result.Effect);
    }

    [Fact]
    public void The_printed_equation_53_holds_only_when_c_is_1()
    {
        // μ2'/μ1' = τ2/(c·τ1).
        static double Printed(double c, double upper, double lower) => upper / 54 * ((39 * lower / (c * upper)) - ((30 / c) + 9));
        Expect.Close(Printed(1, 2, 5), Growing(TwoLayers(1, 2, 5)).Coefficient.Value.Days, 1e-14);

        // Layers that lag equally cannot redistribute stress, but the printed coefficient says that they do.
        Assert.Equal(0, Growing(TwoLayers(10, 3, 3)).ViscousStress.Kilopascals, 1e-12);
        Assert.True(Printed(10, 3, 3) < -0.4);
    }

    [Fact]
    public void The_whole_history_tends_to_the_two_terms_for_any_Poissons_ratio()
    {
        var ground = Dry(Voigt(Elastic(1, 6, 0.1).Smooth(), 2), Voigt(Elastic(null, 1, 0.45), 0.5));
        LoadHistory steadyGrowth = new([new(Duration.Zero, 0), new(Duration.FromDays(100), 100)]);
        var late = ExactSolution.Of(ground, M(0), steadyGrowth, Duration.FromDays(80));
        var terms = Growing(ground);
        Expect.Close(terms.ViscousStress.Kilopascals, late.Stress(Strip(1), 0, 0, 1.2) - (80 * terms.ElasticStress.Kilopascals), 1e-5);

        const double C = 6 * (1 - (0.45 * 0.45)) / 0.99;
        Expect.Close(terms.ViscousStress.Kilopascals, terms.Coefficient.Value.Days * ViscousIntegral(C, 0), 1e-6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(10.001)]
    [InlineData(13)]
    [InlineData(1e5)]
    [Validates("Elastic layers", "A Voigt half-space")]
    public void An_incompressible_Voigt_half_space_creeps_like_a_spring_and_dashpot(double days)
    {
        // A jump to 0.5 at once, a ramp to 1.5 from day 2 to day 10, and unloading to 0.25 at day 10.
        const double Tau = 3;
        static double Jump(double t) => t > 0 ? 1 - Exp(-t / Tau) : 0;
        static double Ramp(double t) => t > 0 ? t - (Tau * Jump(t)) : 0;
        static LoadStep Step(double day, double factor) => new(Duration.FromDays(day), factor);
        LoadHistory loading = new([Step(0, 0.5), Step(2, 0.5), Step(10, 1.5), Step(10, 0.25)]);
        var creep = (0.5 * Jump(days)) + ((Ramp(days - 2) - Ramp(days - 10)) / 8) - (1.25 * Jump(days - 10));

        // The centre of this circle settles by 2(1 − ν²) = 1.5 in elastic ground.
        var time = Duration.FromDays(days);
        var viscous = ExactSolution.Of(Dry(Voigt(Elastic(null, 1, 0.5), Tau)), M(0), loading, time);
        var elastic = ExactSolution.Of(Dry(Elastic(null, 1, 0.5)), M(0), loading, time);
        Expect.Close(1.5 * creep, viscous.Displacement(Circle(2), 0, 0, 0), 1e-8, 1e-8);
        Expect.Close(loading.FactorAt(time), viscous.Stress(Circle(2), 0, 0, 0), 1e-8);
        Expect.Close(1.5 * loading.FactorAt(time), elastic.Displacement(Circle(2), 0, 0, 0), 1e-8);
    }
}
