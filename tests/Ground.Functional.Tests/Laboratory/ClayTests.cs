namespace Ground.Functional.Tests.Laboratory;

public class ClayTests
{
    private static readonly SekiguchiOhtaClay Table2 = new() { CompressionIndex = 0.7032, VoidRatio = 2.81, YieldStress = KPa(36.25), InitialStress = KPa(26), IsViscous = true };
    private static readonly SekiguchiOhtaClay Normal = Table2 with { InitialStress = KPa(36.25), IsViscous = false };
    private static readonly ClayParameters Chart = ClayParameters.Of(Table2);

    [Fact]
    [Validates("Soil models", "Huang, Yamamoto and Takeuchi's table 2")]
    public void The_chart_gives_table_2()
    {
        Assert.All(
            new[] { (0.5785, Chart.Irreversibility), (1.0123, Chart.M), (0.0458, Chart.Dilatancy), (0.3805, Chart.Poisson), (0.6141, Chart.K0), (0.6977, Chart.Ki.Value), (0.3052, Chart.Lambda), (0.0401, 10 * Chart.Alpha) },
            each => Expect.Close(each.Item1, each.Item2, 0, 1.5e-4));
        Expect.Close(Chart.Dilatancy, ClayParameters.Of(Table2 with { CompressionIndex = null, PlasticityIndex = Chart.PlasticityIndex }).Dilatancy, 1e-12);
    }

    [Fact]
    public void An_override_leads_what_follows_and_a_stretched_chart_warns()
    {
        var given = ClayParameters.Of(Normal with { M = 1.4, K0 = 0.5 });
        Assert.Equal((0.8, 0.3333, 0), (Math.Round(given.Irreversibility, 4), Math.Round(given.Poisson, 4), given.Warnings.Count));
        Assert.Contains("plasticity index", Assert.Single(ClayParameters.Of(Normal with { CompressionIndex = 1.6 }).Warnings).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentException>(() => ClayParameters.Of(Normal with { K0 = 0.2 }));
    }

    [Theory]
    [InlineData(ElementTestKind.UndrainedCompression, 0.2837)]
    [InlineData(ElementTestKind.UndrainedExtension, -0.1566)]
    [Validates("Soil models", "Sekiguchi–Ohta undrained strength, su/σ'v0")]
    public void The_undrained_strength_is_the_closed_form(ElementTestKind kind, double ratio) => Expect.Close(ratio, Run(Normal, kind, 0.5)[0].Deviator.Kilopascals / 2 / 36.25, 0, 1e-4);

    [Fact]
    [Validates("Soil models", "K0 and the virgin line in the oedometer")]
    public void The_oedometer_holds_K0_and_follows_the_virgin_line() => Assert.All(Run(Normal, ElementTestKind.Oedometer, 0.001, 0.2), point =>
    {
        Expect.Close(Chart.K0, point.Radial / point.Axial, 1e-10);
        Expect.Close(point.AxialStrain, Chart.Lambda / 3.81 * Math.Log(point.Axial.Kilopascals / 36.25), 1e-9);
    });

    [Fact]
    [Validates("Soil models", "The state surface and M in drained compression")]
    public void Drained_compression_follows_the_state_surface_towards_the_critical_state()
    {
        var (points, start) = (Run(Normal, ElementTestKind.DrainedCompression, 0.02, 1), 36.25 * (1 + (2 * Chart.K0)) / 3);
        static double Mean(ElementState point) => (point.Axial.Kilopascals + (2 * point.Radial.Kilopascals)) / 3;
        Assert.All(points, point => Expect.Close((Chart.Lambda / 3.81 * Math.Log(Mean(point) / start)) + (Chart.Dilatancy * ((point.Deviator.Kilopascals / Mean(point)) - (36.25 * (1 - Chart.K0) / start))), point.VolumetricStrain, 1e-8));
        Expect.Close(Chart.M, points[1].Deviator.Kilopascals / Mean(points[1]), 1e-3);
    }

    [Fact]
    [Validates("Soil models", "The creep slope α")]
    public void Creep_tends_to_the_slope_alpha()
    {
        var points = ElementCurve.Of(new(Table2, ElementTestKind.Creep) { AxialStress = KPa(60), Times = [Duration.FromDays(1e4), Duration.FromDays(1e6)] }).Points;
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
            var law = ClayParameters.Of(Table2 with { IsViscous = isViscous, YieldStress = KPa(26 * ocr) }).LawAt(26, null);

            // With no strain at all, the stress lies on a kink.
            Tensor Strain(int from) => new(strains[from] + 0.00123, strains[from + 1], strains[from + 2] + squeeze, strains[from + 3], strains[from + 4], strains[from + 5]);
            var old = law.Step(law.Start, Strain(0), 100, out _);
            var end = law.Step(old, Strain(6), 300, out var tangent);
            for (var j = 0; j < Tensor.Size; j++)
            {
                var slope = 5e6 * (law.Step(old, Strain(6) + (1e-7 * Tensor.Unit(j)), 300, out _).Stress - law.Step(old, Strain(6) - (1e-7 * Tensor.Unit(j)), 300, out _).Stress);
                Assert.InRange((slope - tangent[j]).Norm, 0, 1e-5 * law.Elastic(end)[0].Norm);
            }

            var allowed = isViscous ? Chart.Alpha * Math.Log(1 + (1.2e-6 * 300 / Chart.Alpha * Math.Exp(law.Yield(end.Stress) / Chart.Alpha))) : law.Yield(end.Stress);
            Assert.InRange(allowed - end.Memory, end.Memory == old.Memory ? double.NegativeInfinity : -1e-10, 1e-10);
        }, 2000);

    [Fact]
    public void At_the_vertex_a_little_shear_changes_no_stress_ratio()
    {
        var law = ClayParameters.Of(Normal).LawAt(36.25, null);
        var end = law.Step(law.Start, new(0.0005, 0, 0.01, 0, 0, 0.001), 0, out _).Stress;
        Assert.InRange((end - (end[2] * new Tensor(Chart.K0, Chart.K0, 1))).Norm, 0, 1e-10);
    }

    [Fact]
    [Validates("Soil models", "Original Cam clay's undrained strength, after isotropic consolidation")]
    public void Under_a_cell_pressure_it_is_Cam_clay() => Assert.All([1.0, 2, 4], ocr => Expect.Close(
        Chart.M * 100 * Math.Pow(ocr / Math.E, Chart.Irreversibility),
        ElementCurve.Of(new(Normal with { InitialStress = null, YieldStress = null, Ocr = ocr }, ElementTestKind.UndrainedCompression) { CellPressure = KPa(100), AxialStrains = [0.8] }).Points[0].Deviator.Kilopascals, 1e-3));

    private static double Strength(double perDay) =>
        ElementCurve.Of(new(Normal with { IsViscous = true }, ElementTestKind.UndrainedCompression) { StrainRate = StrainRate.FromPerDay(perDay * 1e-10), AxialStrains = [0.3] }).Points[0].Deviator.Kilopascals;

    private static ValueList<ElementState> Run(SekiguchiOhtaClay clay, ElementTestKind kind, params ValueList<double> strains) => ElementCurve.Of(new(clay, kind) { AxialStrains = strains }).Points;
}
