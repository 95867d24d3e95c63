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
        var cases = new RandomBatch(shape, layers, count);
        var serial = new double[count];
        var parallel = new double[count];

        cases.Batch.Immediate(method, serial);
        cases.Batch.ImmediateParallel(method, parallel);

        Assert.Equal(serial, parallel);
        Assert.All(serial, (metres, i) => Expect.Close(cases.MetresByRecords(i, method), metres, 1e-11));
    });

    [Fact]
    public void A_batch_allocates_nothing()
    {
        var cases = new RandomBatch(FootingShape.Rectangle, 10, 300);
        var results = new double[300];
        long BytesAllocatedByRun()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            cases.Batch.Immediate(SettlementMethod.EquivalentThickness, results);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first run fills the pool of working memory.
        BytesAllocatedByRun();
        Assert.Equal(0, BytesAllocatedByRun());
    }

    [Fact]
    public void A_bad_value_is_named_by_layer_and_case()
    {
        static void IsRefused(Action<RandomBatch> spoil, string message)
        {
            var cases = new RandomBatch(FootingShape.Strip, 3, 300);
            spoil(cases);
            var error = Assert.ThrowsAny<Exception>(() => cases.Batch.ImmediateParallel(SettlementMethod.Steinbrenner, new double[300]));
            Assert.StartsWith(message, error.Message, StringComparison.Ordinal);
        }

        IsRefused(cases => cases.Modulus[1, 277] = 0, "Modulus[1, 277] is 0");
        IsRefused(cases => cases.Thickness[0, 5] = double.PositiveInfinity, "Thickness[0, 5] is Infinity");
        IsRefused(cases => cases.Width[130] = double.NaN, "Width[130] is NaN");
        IsRefused(cases => cases.Depth[9] = 1000, "Depth[9] is at or below the rigid base");
        IsRefused(cases => cases.Thickness[2, 200] = double.PositiveInfinity, "Case 200: a strip on a half-space");
    }

    [Fact]
    public void A_destination_of_another_length_is_refused()
    {
        var cases = new RandomBatch(FootingShape.Circle, 2, 4);

        Assert.Throws<ArgumentException>("Width", () => cases.Batch.Immediate(SettlementMethod.Steinbrenner, new double[5]));
    }
}
