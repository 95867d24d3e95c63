namespace Ground.Functional.FiniteElements;

/// <summary>
/// A supernode: unknowns that are eliminated together, and the later ones that they touch. Its dense matrices are kept in strips
/// of 12 rows, column by column, which is the order in which the kernels read them, so nothing is ever packed.
/// </summary>
/// <param name="first">The position of its first unknown.</param>
/// <param name="count">How many it eliminates.</param>
/// <param name="positive">How many of those, which come first, have positive pivots.</param>
/// <param name="children">The fronts whose updates it gathers.</param>
internal sealed class Front(int first, int count, int positive, Front[] children)
{
    public const int Strip = 12, Tile = Strip * Strip;

    public int First => first;

    public int Count => count;

    public int Positive => positive;

    public Front[] Children => children;

    /// <summary>The positions of the later unknowns, in order.</summary>
    public int[] Border { get; set; } = [];

    /// <summary>Each of its border's rows in its parent.</summary>
    public int[] InParent { get; set; } = [];

    /// <summary>The matrix's entries that start here: each one's index, and its offset in the factor.</summary>
    public List<(int Entry, int Offset)> Entries { get; } = [];

    /// <summary>Its columns of L.</summary>
    public Block? Factor { get; set; }

    public int OwnStrips => (count + Strip - 1) / Strip;

    public int BorderStrips => (Border.Length + Strip - 1) / Strip;

    public long FactorLength => FactorStrip(OwnStrips + BorderStrips);

    public long UpdateLength => Triangle(BorderStrips);

    /// <summary>Where a strip starts in a lower triangle.</summary>
    public static long Triangle(int strip) => (long)strip * (strip + 1) / 2 * Tile;

    public long FactorStrip(int strip) => strip <= OwnStrips ? Triangle(strip) : Triangle(OwnStrips) + ((long)(strip - OwnStrips) * OwnStrips * Tile);

    /// <summary>The row of an unknown by its position. The border starts on a new strip.</summary>
    public int Row(int position) => position < first + count ? position - first : (Strip * OwnStrips) + Array.BinarySearch(Border, position);

    public long Offset(int row, int column) => FactorStrip(row / Strip) + (Strip * column) + (row % Strip);
}

/// <summary>Doubles that never move, starting on a cache line. Whoever uses the pointer keeps the block alive.</summary>
internal sealed unsafe class Block
{
    private const int CacheLine = 64;

    private readonly double[] memory;

    public Block(long length) => memory = GC.AllocateUninitializedArray<double>(checked((int)length + (CacheLine / sizeof(double))), pinned: true);

    public long Length => memory.Length - (CacheLine / sizeof(double));

    public double* Start => (double*)(((nint)System.Runtime.CompilerServices.Unsafe.AsPointer(ref memory[0]) + CacheLine - 1) & -CacheLine);
}
