using static Ground.Functional.Files.Tests.Samples;

namespace Ground.Functional.Files.Tests.Cases;

public class EmbankmentFileTests
{
    private const string Minimal = "ground: { layers: [{ modulus: 10 MPa, poisson: 0.3 }] }\n";
    private const string Body = "height: 3 m, unitWeight: 20 kN/m3";

    [Fact]
    public void An_embankment_is_read_and_written_back()
    {
        var designCase = Case(Minimal + $$"""
            fills:
              - { name: Road, shape: strip, width: 30 m, x: 4 m, {{Body}}, slope: 2,
                  friction: 35 deg, cohesion: 2 kPa, crestPressure: 9 kPa }
              - { shape: strip, width: 12 m, {{Body}}, slope: 2 }
              - { shape: strip, width: 12 m, {{Body}}, cohesion: 40 kPa }
            """);
        Assert.Equal(LoadedFooting.Of(Bank(30, 3, 2, 35, 2) with { CrestPressure = KPa(9) }, M(4), "Road"), designCase.Fills[0]);
        Assert.Equal(new(M(12), M(3), 2, Weight(20)), designCase.Fills[1].Embankment);
        Assert.Equal(0, designCase.Fills[2].Embankment.Slope);
        Assert.Equal(designCase, Case(CaseFile.ToYaml(designCase)));
    }

    [Theory]
    [InlineData($"shape: strip, width: 10 m, {Body}, slope: 2", "slope", "cross")]
    [InlineData($"shape: strip, width: 10 m, {Body}, slope: -1", "slope", "from 0 to 100")]
    [InlineData($"shape: strip, width: 12 m, {Body}, slope: 2, crestPressure: 5 kPa", "crestPressure", "no crest")]
    [InlineData($"shape: strip, width: 30 m, {Body}, slope: 2, depth: 1 m", "depth", "surface")]
    [InlineData($"shape: circle, width: 30 m, {Body}, slope: 2", "slope", "Only a strip")]
    [InlineData("shape: strip, width: 30 m, pressure: 50 kPa, slope: 2", "slope", "pressure or load")]
    [InlineData("shape: strip, width: 30 m, unitWeight: 20 kN/m3, slope: 2", "height", "2 m")]
    public void A_fault_is_placed(string fill, string key, string mention)
    {
        var problem = Assert.Single(ProblemsOf(Minimal + $"fills: [{{ {fill} }}]"));
        Assert.Equal($"fills[0].{key}", problem.Field);
        Assert.Contains(mention, problem.ToString(), StringComparison.Ordinal);
    }
}
