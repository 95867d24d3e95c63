using CommunityToolkit.HighPerformance;
using Ground.Functional.Kernels;

namespace Ground.Functional.Tests.Settlement;

public class SettlementBatchTests
{
    [Theory]
    [InlineData(FootingShape.Rectangle, 5, 1101)]
    [InlineData(FootingShape.Rectangle, 1, 3)]
    [InlineData(FootingShape.Circle, 3, 17)]
    [InlineData(FootingShape.Strip, 2, 1)]
    [InlineData(FootingShape.Strip, 4, 0)]
    public void A_batch_equals_the_record_API(FootingShape shape, int layers, int count) => Assert.All(Any.PaperMethods, method =>
    {
        var cases = new Cases(shape, layers, count);
        var (serial, parallel) = (new double[count], new double[count]);
        cases.Batch.Immediate(method, serial);
        cases.Batch.ImmediateParallel(method, parallel);
        Assert.Equal(serial, parallel);
        Assert.All(serial, (metres, i) => Expect.Close(cases.ByRecords(i, method), metres, 1e-11));
    });

    [Fact]
    public void A_batch_allocates_nothing()
    {
        var (cases, results) = (new Cases(FootingShape.Rectangle, 10, 300), new double[300]);
        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            cases.Batch.Immediate(SettlementMethod.EquivalentThickness, results);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void A_bad_value_is_named_by_layer_and_case()
    {
        string Message(Action<Cases> spoil)
        {
            var cases = new Cases(FootingShape.Strip, 3, 300);
            spoil(cases);
            return Assert.ThrowsAny<Exception>(() => cases.Batch.ImmediateParallel(SettlementMethod.Steinbrenner, new double[300])).Message;
        }

        Assert.StartsWith("Modulus[1, 277] is 0", Message(cases => cases.Modulus[1, 277] = 0), StringComparison.Ordinal);
        Assert.StartsWith("Thickness[0, 5] is Infinity", Message(cases => cases.Thickness[0, 5] = double.PositiveInfinity), StringComparison.Ordinal);
        Assert.StartsWith("Width[130] is NaN", Message(cases => cases.Width[130] = double.NaN), StringComparison.Ordinal);
        Assert.StartsWith("Depth[9] is at or below the rigid base", Message(cases => cases.Depth[9] = 1000), StringComparison.Ordinal);
        Assert.StartsWith("Case 200: a strip on a half-space", Message(cases => cases.Thickness[2, 200] = double.PositiveInfinity), StringComparison.Ordinal);
        Assert.Throws<ArgumentException>("Width", () => new Cases(FootingShape.Circle, 2, 4).Batch.Immediate(SettlementMethod.Steinbrenner, new double[5]));
    }

    private sealed class Cases(FootingShape shape, int layers, int count)
    {
        public double[] Width { get; } = Row(count, 1, 0.5, 6);

        public double[] Length { get; } = shape == FootingShape.Rectangle ? Row(count, 2, 0.5, 12) : [];

        public double[] Depth { get; } = Row(count, 3, 0, 4);

        public double[] Pressure { get; } = Row(count, 4, 10, 300);

        public double[,] Thickness { get; } = Table(layers, layer => layer < layers - 1
            ? Row(count, 10 + layer, 0.2, 3)
            : [.. Row(count, 5, 5, 20).Select(metres => metres > 12 && shape != FootingShape.Strip ? double.PositiveInfinity : metres)]);

        public double[,] Modulus { get; } = Table(layers, layer => Row(count, 30 + layer, 1e3, 1e5));

        public double[,] Poisson { get; } = Table(layers, layer => Row(count, 50 + layer, 0, 0.5));

        public SettlementBatch Batch => new() { Shape = shape, Width = Width, Length = Length, Depth = Depth, Pressure = Pressure, Thickness = Thickness, Modulus = Modulus, Poisson = Poisson };

        public double ByRecords(int i, SettlementMethod method)
        {
            var ground = Dry([.. Enumerable.Range(0, layers).Select(j => Elastic(double.IsFinite(Thickness[j, i]) ? Thickness[j, i] : null, Modulus[j, i], Poisson[j, i]))]);
            var footing = shape == FootingShape.Rectangle ? Rectangle(Width[i], Length[i], Depth[i]) : shape == FootingShape.Circle ? Circle(Width[i], Depth[i]) : Strip(Width[i], Depth[i]);
            return ImmediateSettlement.Of(ground, footing, KPa(Pressure[i]), method).Total.Meters;
        }

        private static double[] Row(int count, int seed, double low, double high)
        {
            var random = new Random(seed);
            return [.. Enumerable.Range(0, count).Select(_ => double.Lerp(low, high, random.NextDouble()))];
        }

        private static double[,] Table(int layers, Func<int, double[]> row)
        {
            var table = new double[layers, row(0).Length];
            for (var layer = 0; layer < layers && table.Length > 0; layer++)
            {
                row(layer).CopyTo(table.GetRowSpan(layer));
            }

            return table;
        }
    }
}
