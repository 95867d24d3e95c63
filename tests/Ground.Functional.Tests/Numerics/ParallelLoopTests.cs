namespace Ground.Functional.Tests.Numerics;

public class ParallelLoopTests
{
    [Fact]
    public void The_failure_with_the_least_index_is_thrown_even_if_it_comes_last()
    {
        using var laterHasFailed = new ManualResetEventSlim();
        void Fail(int index)
        {
            if (index == 0)
            {
                // With one core the later piece never starts, so the wait must end by itself.
                laterHasFailed.Wait(TimeSpan.FromSeconds(1));
            }

            laterHasFailed.Set();
            throw new InvalidOperationException($"piece {index}");
        }

        var error = Assert.Throws<InvalidOperationException>(() => ParallelLoop.For(8, null, Fail, CancellationToken.None));
        Assert.Equal("piece 0", error.Message);
    }
}
