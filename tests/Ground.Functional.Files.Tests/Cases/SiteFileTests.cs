using static Ground.Functional.Files.Tests.Samples;

namespace Ground.Functional.Files.Tests.Cases;

public class SiteFileTests
{
    private const string Minimal = "ground: { layers: [{ modulus: 10 MPa, poisson: 0.3 }] }\n";

    [Fact]
    public void A_site_is_read_and_written()
    {
        var designCase = Case("""
            ground:
              layers:
                - thickness: 2 m
                  modulus: 2 MPa
                  improvement: { ratio: 30%, modulus: 90 MPa, cohesion: 200 kPa }
                  scatter: { modulus: 25% }
                - thickness: 2 m
                  friction: 30 deg
                  secondaryCompressionIndex: 0.01
                  scatter: { friction: { cov: 0.1, distribution: normal } }
            drainage: both
            uncertainty: { samples: 500, seed: 7 }
            fills: [{ name: Bank, shape: strip, width: 9 m, x: 12 m, height: 2 m, unitWeight: 19 kN/m3 }]
            footings: [{ shape: strip, width: 1 m, depth: 0 m }]
            limits: { distortion: 1/500, tilt: 0.2%, differential: 3 cm }
            size: { step: 5 cm }
            lines: [{ name: Road, from: { x: -5 m }, to: { x: 5 m, depth: 1 m }, count: 3 }]
            grids: [{ from: {}, to: { x: 2 m, y: 2 m }, depth: 1 m, columns: 2, rows: 3 }]
            degrees: [50%, 0.9]
            monitoring:
              from: 2 d
              drainagePath: 2 m
              readings: [{ time: 1 d, settlement: 3 mm }, { time: 1 week, settlement: 9 mm }]
            """);
        Assert.Equal(new Improvement(0.3, KPa(90_000)) { Cohesion = KPa(200) }, designCase.Ground.Layers[0].Improvement);
        ValueList<Scatter> scatters = [new(0, SoilParameter.Modulus, 0.25), new(1, SoilParameter.Friction, 0.1, Distribution.Normal)];
        Assert.Equal(new(scatters) { Samples = 500, Seed = 7 }, designCase.Uncertainty);
        Assert.Equal(new(Strip(9) with { Name = "Bank", X = M(12) }, KPa(38)), Assert.Single(designCase.Fills));
        Assert.Equal(SettlementLimits.Pad with { Distortion = 0.002, Tilt = 0.002, Differential = Mm(30) }, designCase.Limits);
        Assert.Equal(Drainage.Both, designCase.Ground.Drainage);
        Assert.Equal(M(0.05), designCase.Sizes.Step);
        Assert.Equal(2, designCase.Surveys.Count);
        Assert.Equal(2, designCase.Monitoring.Readings.Count);
        Assert.Equal([0.5, 0.9], designCase.Degrees);

        var again = Case(CaseFile.ToYaml(designCase));
        Assert.Equal(designCase with { Footings = [] }, again with { Footings = [] });
        Assert.Equal(designCase.Footings[0].Limits.Consolidation, again.Footings[0].Limits.Consolidation);
    }

    [Theory]
    [InlineData("fills: [{ shape: circle, width: 5 m }]", "fills[0].height")]
    [InlineData("fills: [{ shape: circle, width: 5 m, pressure: 5 kPa, height: 1 m }]", "fills[0].height")]
    [InlineData("limits: { distortion: 500 }", "limits.distortion")]
    [InlineData("limits: { distortion: 1/0 }", "limits.distortion")]
    [InlineData("limits: { distortion: 1/500, immediateDistortion: 1/900 }", "limits.immediateDistortion")]
    [InlineData("footings: [{ shape: circle, width: 5 m, depth: 0 m, limits: { tilt: 1/500 } }]", "footings[0].limits.tilt")]
    [InlineData("degrees: [90]", "degrees[0]")]
    [InlineData("uncertainty: { samples: 1000 }", "uncertainty")]
    [InlineData("size: { minimum: 3 m, maximum: 2 m }", "size")]
    [InlineData("grids: [{ from: {}, to: { x: 1 m }, columns: 1000000, rows: 1000000 }]", "grids")]
    [InlineData(
        "monitoring: { readings: [{ time: 2 d, settlement: 1 mm }, { time: 1 d, settlement: 2 mm }] }",
        "monitoring.readings[1].time")]
    public void A_fault_is_placed(string text, string field)
    {
        var problem = ProblemsOf(Minimal + text)[0];
        Assert.Equal(2, problem.Line);
        Assert.Equal(field, problem.Field);
    }

    [Fact]
    public void Readings_need_no_ground()
    {
        var designCase = Case("monitoring: { readings: [{ time: 2 d, settlement: 1 mm }] }");
        Assert.Single(designCase.Monitoring.Readings);
    }
}
