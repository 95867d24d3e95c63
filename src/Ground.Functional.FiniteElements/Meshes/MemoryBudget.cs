namespace Ground.Functional.FiniteElements;

/// <summary>Refuses a model that would not fit, before its memory is taken.</summary>
internal sealed record MemoryBudget(double AvailableBytes)
{
    /// <summary>Measured: a cell's points, its rows of the matrix, and what the collector has yet to free.</summary>
    private const double BytesPerCell = 150_000;

    /// <summary>Measured: the least that the factor takes for each cell.</summary>
    private const double LeastSolverBytesPerCell = 20_000;

    /// <summary>Measured: one stored state of a cell.</summary>
    private const double SnapshotBytesPerCell = 700;

    /// <summary>The matrix's entries are counted in 32 bits.</summary>
    private const double MostCells = 1e6;

    /// <summary>A fifth is left for everything else.</summary>
    private const double UsableShare = 0.8;

    private const double BytesPerGigabyte = 1e9;

    /// <summary>From what the process may use, which heeds a container's limit.</summary>
    public static MemoryBudget OfMachine => new(UsableShare * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    /// <summary>The bytes that a model will need. Until its solver has been laid out, this is a lower bound.</summary>
    /// <exception cref="NoResultException">It would not fit.</exception>
    public double Require(double cells, int snapshots, double? solverBytes = null)
    {
        var meshBytes = cells * (BytesPerCell + (snapshots * SnapshotBytesPerCell));
        var bytes = meshBytes + (solverBytes ?? cells * LeastSolverBytesPerCell);
        if (bytes <= AvailableBytes && cells < MostCells)
        {
            return bytes;
        }

        var size = solverBytes is null
            ? Phrases.FemModel.NeedsAtLeast(cells, bytes / BytesPerGigabyte)
            : Phrases.FemModel.NeedsAbout(cells, bytes / BytesPerGigabyte);
        throw new NoResultException(WarningCodes.TooLarge, Phrases.FemModel.TooLarge(size, MostCells, AvailableBytes / BytesPerGigabyte));
    }
}
