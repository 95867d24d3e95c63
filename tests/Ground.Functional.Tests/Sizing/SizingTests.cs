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
    public void Sizes_pass_keep_their_loads_and_cannot_lose_a_step()
    {
        Gen.Select(Gen.Double[100, 500].Array[3], Gen.Double[5, 8]).Always(Check, count: 8);

        static void Check((double[] Loads, double Spacing) row)
        {
            LoadedFooting Pad(double width, int i) =>
                new(Rectangle(width, width, 1) with { X = M(row.Spacing * i) }, KPa(row.Loads[i] / width / width));

            var ground = Wet(2, Sand(3), Clay(3, 50, 12_000, 2), Sand(null, 36, 80_000));
            var sizing = Sizing.Of(new(ground) { Footings = [Pad(1, 0), Pad(1, 1), Pad(1, 2)] });
            Assert.True(sizing.IsFound, sizing.Reason);
            Assert.True(sizing.Analysis.Passes);

            var sized = sizing.Analysis.Case.Footings;
            var widths = sized.Select(footing => footing.Footing.Width.Meters).ToArray();
            for (var i = 0; i < widths.Length; i++)
            {
                Expect.Close(row.Loads[i], sized[i].Pressure.Value.Kilopascals * widths[i] * widths[i], 1e-12);

                double[] oneSmaller = [.. widths];
                oneSmaller[i] -= 0.1;
                Assert.False(Analysis.Of(new(ground) { Footings = [.. oneSmaller.Select(Pad)] }).Passes);
            }
        }
    }

    [Fact]
    public void When_no_size_passes_the_reason_is_given()
    {
        var a = new LoadedFooting(Rectangle(2, 2, 1) with { Name = "A" }, KPa(300));
        var b = new LoadedFooting(Rectangle(2, 2, 1) with { Name = "B", X = M(3) }, KPa(300));
        var soft = Wet(1, Clay(10, ocr: 1), Sand(null));

        var alone = Sizing.Of(new(soft) { Footings = [a] });
        Assert.Contains("A fails on the pressure, even at the greatest size, 10 m", alone.Reason, StringComparison.Ordinal);

        var close = Sizing.Of(new(soft) { Footings = [a, b] });
        Assert.Contains("A and B overlap", close.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Ground_that_cannot_be_checked_is_not_sized()
    {
        var noStrength = new DesignCase(Dry(Elastic(null, 10_000, 0.3))) { Footings = [new(Rectangle(2, 2, 1), KPa(100))] };
        Expect.NoResult(WarningCodes.MissingInput, "friction", () => Sizing.Of(noStrength));
    }
}
