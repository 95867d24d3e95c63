namespace Ground.Functional.Tests;

public class SekiguchiOhtaClayTests
{
    // The yield stress in kPa, and 1 + e0, of the clay in Huang, Yamamoto and Takeuchi's table 2.
    private const double YieldStress = 36.25;
    private const double SpecificVolume = 3.81;

    private static readonly SekiguchiOhtaClay Table2 = new()
    {
        CompressionIndex = 0.7032,
        VoidRatio = 2.81,
        YieldStress = KPa(YieldStress),
        InitialStress = KPa(26),
        IsViscous = true,
    };

    /// <summary>The same clay, normally consolidated and without creep.</summary>
    private static readonly SekiguchiOhtaClay Normal = Table2 with { InitialStress = KPa(YieldStress), IsViscous = false };
    private static readonly ClayParameters Chart = ClayParameters.Of(Table2);

    [Fact]
    [Validates("Soil models", "Huang, Yamamoto and Takeuchi's table 2")]
    public void The_chart_gives_table_2()
    {
        static void ExpectPrinted(double printed, double actual) => Expect.Close(printed, actual, 0, 1.5e-4);

        ExpectPrinted(0.5785, Chart.Irreversibility);
        ExpectPrinted(1.0123, Chart.M);
        ExpectPrinted(0.0458, Chart.Dilatancy);
        ExpectPrinted(0.3805, Chart.Poisson);
        ExpectPrinted(0.6141, Chart.K0);
        ExpectPrinted(0.6977, Chart.Ki.Value);
        ExpectPrinted(0.3052, Chart.Lambda);
        ExpectPrinted(0.0401, 10 * Chart.Alpha);

        var fromPlasticity = ClayParameters.Of(Table2 with { CompressionIndex = null, PlasticityIndex = Chart.PlasticityIndex });
        Expect.Close(Chart.Dilatancy, fromPlasticity.Dilatancy, 1e-12);
    }

    [Fact]
    public void An_override_leads_what_follows_and_a_stretched_chart_warns()
    {
        var given = ClayParameters.Of(Normal with { M = 1.4, K0 = 0.5 });
        Assert.Equal(0.8, Math.Round(given.Irreversibility, 4));
        Assert.Equal(0.3333, Math.Round(given.Poisson, 4));
        Assert.Empty(given.Warnings);

        var stretched = ClayParameters.Of(Normal with { CompressionIndex = 1.6 });
        Assert.Contains("plasticity index", Assert.Single(stretched.Warnings).Message, StringComparison.Ordinal);

        Assert.Throws<ArgumentException>(() => ClayParameters.Of(Normal with { K0 = 0.2 }));
    }

    [Theory]
    [InlineData(ElementTestKind.UndrainedCompression, 0.2837)]
    [InlineData(ElementTestKind.UndrainedExtension, -0.1566)]
    [Validates("Soil models", "Sekiguchi–Ohta undrained strength, su/σ'v0")]
    public void The_undrained_strength_is_the_closed_form(ElementTestKind kind, double ratio)
    {
        var undrainedStrength = Run(Normal, kind, 0.5)[0].Deviator.Kilopascals / 2;
        Expect.Close(ratio, undrainedStrength / YieldStress, 0, 1e-4);
    }

    [Fact]
    [Validates("Soil models", "K0 and the virgin line in the oedometer")]
    public void The_oedometer_holds_K0_and_follows_the_virgin_line() =>
        Assert.All(Run(Normal, ElementTestKind.Oedometer, 0.001, 0.2), point =>
        {
            Expect.Close(Chart.K0, point.Radial / point.Axial, 1e-10);
            var onVirginLine = Chart.Lambda / SpecificVolume * Math.Log(point.Axial.Kilopascals / YieldStress);
            Expect.Close(point.AxialStrain, onVirginLine, 1e-9);
        });

    [Fact]
    [Validates("Soil models", "The state surface and M in drained compression")]
    public void Drained_compression_follows_the_state_surface_towards_the_critical_state()
    {
        static double Mean(ElementState point) => (point.Axial.Kilopascals + (2 * point.Radial.Kilopascals)) / 3;
        static double StressRatio(ElementState point) => point.Deviator.Kilopascals / Mean(point);

        var points = Run(Normal, ElementTestKind.DrainedCompression, 0.02, 1);

        var startMean = YieldStress * (1 + (2 * Chart.K0)) / 3;
        var startRatio = YieldStress * (1 - Chart.K0) / startMean;
        Assert.All(points, point =>
        {
            var byCompression = Chart.Lambda / SpecificVolume * Math.Log(Mean(point) / startMean);
            var byDilatancy = Chart.Dilatancy * (StressRatio(point) - startRatio);
            Expect.Close(byCompression + byDilatancy, point.VolumetricStrain, 1e-8);
        });
        Expect.Close(Chart.M, StressRatio(points[1]), 1e-3);
    }

    [Fact]
    [Validates("Soil models", "The creep slope α")]
    public void Creep_tends_to_the_slope_alpha()
    {
        var test = new ElementTest(Table2, ElementTestKind.Creep)
        {
            AxialStress = KPa(60),
            Times = [Duration.FromDays(1e4), Duration.FromDays(1e6)],
        };
        var points = ElementCurve.Of(test).Points;
        Expect.Close(Chart.Alpha, (points[1].AxialStrain - points[0].AxialStrain) / Math.Log(100), 0.002);
    }

    [Fact]
    [Validates("Soil models", "The rate effect on strength, 10^(αe/λ)")]
    public void Faster_shear_is_stronger() => Expect.Close(Math.Pow(10, 0.05), Strength(1) / Strength(0.1), 1e-3);

    [Fact]
    public void The_tangent_is_the_derivative_and_the_stress_stays_on_the_surface() =>
        Gen.Select(Gen.Bool, Gen.Double[1, 6], Gen.Double[-0.02, 0.02].Array[12], Gen.Double[0, 0.06]).Always(each =>
        {
            var (isViscous, ocr, strains, squeeze) = each;
            var law = ClayParameters.Of(Table2 with { IsViscous = isViscous, YieldStress = KPa(26 * ocr) }).LawAt(26, k0: null);
            var old = law.Step(law.Start, Increment(strains.AsSpan(0, 6), squeeze), days: 100, out _);

            const double Days = 300;
            var increment = Increment(strains.AsSpan(6, 6), squeeze);
            var end = law.Step(old, increment, Days, out var tangent);

            const double Perturbation = 1e-7;
            for (var j = 0; j < Tensor.Size; j++)
            {
                var above = law.Step(old, increment + (Perturbation * Tensor.Unit(j)), Days, out _).Stress;
                var below = law.Step(old, increment - (Perturbation * Tensor.Unit(j)), Days, out _).Stress;
                var centralDifference = 0.5 / Perturbation * (above - below);
                Assert.InRange((centralDifference - tangent[j]).Norm, 0, 1e-5 * law.Elastic(end)[0].Norm);
            }

            // A plastic step ends on the yield surface, and an elastic one anywhere within it.
            var f = law.YieldFunction(end.Stress);
            var plasticStrainOnSurface = isViscous ? ViscoplasticStrain(f, Days) : f;
            var isElastic = end.InternalVariable == old.InternalVariable;
            Assert.InRange(plasticStrainOnSurface - end.InternalVariable, isElastic ? double.NegativeInfinity : -1e-10, 1e-10);
        }, 2000);

    [Fact]
    public void At_the_vertex_a_little_shear_changes_no_stress_ratio()
    {
        var law = ClayParameters.Of(Normal).LawAt(YieldStress, k0: null);
        var stress = law.Step(law.Start, new(xx: 0.0005, yy: 0, zz: 0.01, xz: 0.001), days: 0, out _).Stress;

        var atRest = stress[Tensor.ZZ] * new Tensor(Chart.K0, Chart.K0, 1);
        Assert.InRange((stress - atRest).Norm, 0, 1e-10);
    }

    [Fact]
    [Validates("Soil models", "Original Cam clay's undrained strength, after isotropic consolidation")]
    public void Under_a_cell_pressure_it_is_Cam_clay() => Assert.All([1.0, 2, 4], ocr =>
    {
        var clay = Normal with { InitialStress = null, YieldStress = null, Ocr = ocr };
        var test = new ElementTest(clay, ElementTestKind.UndrainedCompression) { CellPressure = KPa(100), AxialStrains = [0.8] };

        var expected = Chart.M * 100 * Math.Pow(ocr / Math.E, Chart.Irreversibility);
        Expect.Close(expected, ElementCurve.Of(test).Points[0].Deviator.Kilopascals, 1e-3);
    });

    /// <summary>Six random components, offset because with no strain at all the stress lies on a kink.</summary>
    private static Tensor Increment(ReadOnlySpan<double> parts, double squeeze) =>
        new(parts[0] + 0.00123, parts[1], parts[2] + squeeze, parts[3], parts[4], parts[5]);

    /// <summary>The paper's eq. 2, with its initial strain rate.</summary>
    private static double ViscoplasticStrain(double f, double days) =>
        Chart.Alpha * Math.Log(1 + (1.2e-6 * days / Chart.Alpha * Math.Exp(f / Chart.Alpha)));

    /// <summary>The undrained deviator stress of the viscous clay, at a multiple of a very slow rate of strain.</summary>
    private static double Strength(double relativeRate)
    {
        var test = new ElementTest(Normal with { IsViscous = true }, ElementTestKind.UndrainedCompression)
        {
            StrainRate = StrainRate.FromPerDay(relativeRate * 1e-10),
            AxialStrains = [0.3],
        };
        return ElementCurve.Of(test).Points[0].Deviator.Kilopascals;
    }

    private static ValueList<ElementState> Run(SekiguchiOhtaClay clay, ElementTestKind kind, params ValueList<double> strains) =>
        ElementCurve.Of(new(clay, kind) { AxialStrains = strains }).Points;
}
