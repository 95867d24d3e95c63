namespace Ground.Functional.FiniteElements;

/// <summary>Refuses a model that would not fit, before its memory is taken.</summary>
/// <param name="Available">In bytes.</param>
internal sealed record Memory(double Available)
{
    // Measured: a cell's points, its rows of the matrix and what the collector has yet to free; the least factor; and one stored state.
    private const double ForCell = 150_000, LeastFactor = 20_000, ForState = 700;

    /// <summary>What the process may use, which heeds a container's limit, less a fifth for everything else.</summary>
    public static Memory OfMachine => new(0.8 * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    /// <summary>The bytes that a model will need. Until its solver has been laid out, this is a lower bound.</summary>
    public double Require(double cells, int states, double? solver = null)
    {
        var bytes = (cells * (ForCell + (states * ForState))) + (solver ?? cells * LeastFactor);

        // The matrix's entries are counted in 32 bits.
        return bytes <= Available && cells < 1e6 ? bytes : throw new NoResultException(WarningCodes.TooLarge, Invariant(
            $"The model has {(solver is null ? "at least " : "")}{cells:N0} elements and needs {(solver is null ? "more than " : "about ")}{bytes / 1e9:0.0} GB; the limits are 1,000,000 elements and the {Available / 1e9:0.0} GB at hand. ")
            + "Lower refine, ask for fewer times, line the loads up or place them symmetrically, or merge thin layers.");
    }
}
