namespace Ground.Functional.Tests;

public class SizingTests
{
    [Fact]
    [Validates("Springs and uncertainty", "The diameter that Boussinesq's formula asks for")]
    public void A_settlement_limit_gives_the_diameter_of_Boussinesqs_formula()
    {
        // w = 4P(1 − ν²)/(πED), so 20 mm under 500 kN needs D = 2.897 m.
        var sizing = Sizing.Of(new(Dry(Sand(null, 40, 10_000))) { Footings = [new(Circle(1, 1), KPa(500 / (Math.PI / 4)))] });
        Assert.True(sizing.IsFound);
        Expect.Close(2.9, sizing.Analysis.Case.Footings[0].Footing.Width.Meters, 1e-12);
    }

    [Fact]
    public void Sizes_pass_keep_their_loads_and_cannot_lose_a_step() => Gen.Select(Gen.Double[100, 500].Array[3], Gen.Double[5, 8]).Always(
        each =>
        {
            LoadedFooting Pad(int i, double width) => new(Rectangle(width, width, 1) with { X = M(each.Item2 * i) }, KPa(each.Item1[i] / width / width));
            var designCase = new DesignCase(Wet(2, Sand(3), Clay(3, 50, 12_000, 2), Sand(null, 36, 80_000))) { Footings = [Pad(0, 1), Pad(1, 1), Pad(2, 1)] };
            var sizing = Sizing.Of(designCase);
            Assert.True(sizing.IsFound && sizing.Analysis.Passes is true, sizing.Reason);
            var widths = sizing.Analysis.Case.Footings.Select(footing => footing.Footing.Width.Meters).ToList();
            Assert.All(sizing.Analysis.Case.Footings, (footing, i) =>
            {
                Expect.Close(each.Item1[i], footing.Pressure.Value.Kilopascals * widths[i] * widths[i], 1e-12);
                Assert.False(Analysis.Of(designCase with { Footings = [.. widths.Select((width, j) => Pad(j, j == i ? width - 0.1 : width))] }).Passes);
            });
        },
        8);

    [Fact]
    public void When_no_size_passes_the_reason_is_given()
    {
        var soft = new DesignCase(Wet(1, Clay(10, ocr: 1), Sand(null))) { Footings = [new(Rectangle(2, 2, 1) with { Name = "A" }, KPa(300))] };
        Assert.Contains("A fails on the pressure, even at the greatest size, 10 m", Sizing.Of(soft).Reason, StringComparison.Ordinal);

        var close = soft with { Footings = [soft.Footings[0], new(Rectangle(2, 2, 1) with { Name = "B", X = M(3) }, KPa(300))] };
        Assert.Contains("A and B overlap", Sizing.Of(close).Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Ground_that_cannot_be_checked_is_not_sized() =>
        Expect.NoResult(WarningCodes.MissingInput, "friction", () => Sizing.Of(new(Dry(Elastic(null, 10_000, 0.3))) { Footings = [new(Rectangle(2, 2, 1), KPa(100))] }));
}
