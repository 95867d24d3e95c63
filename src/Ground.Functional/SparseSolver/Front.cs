namespace Ground.Functional;

/// <summary>
/// The frontal matrix of a supernode: its own unknowns, which are eliminated together, and its border, the later ones that they touch.
/// Eliminating gives its columns of the factor L, and an update matrix (the Schur complement on the border) for its parent.
/// </summary>
/// <remarks>
/// Both matrices are kept in strips of 12 rows, column by column, which is the order in which the kernels read them, so nothing is ever
/// packed. A tile is 12 columns of a strip. A strip of a lower triangle ends with its tile on the diagonal.
/// </remarks>
/// <param name="first">The position of its first unknown.</param>
/// <param name="count">How many it eliminates.</param>
/// <param name="positiveCount">How many of those, which come first, have positive pivots.</param>
/// <param name="children">The fronts whose update matrices it adds up.</param>
internal sealed class Front(int first, int count, int positiveCount, Front[] children)
{
    /// <summary>Three vectors of four doubles.</summary>
    public const int StripHeight = 12;

    public const int TileLength = StripHeight * StripHeight;

    public int First => first;

    public int Count => count;

    public int PositiveCount => positiveCount;

    public Front[] Children => children;

    /// <summary>The positions of the later unknowns, in order.</summary>
    public int[] Border { get; set; } = [];

    /// <summary>The row in its parent of each unknown of its border.</summary>
    public int[] RowsInParent { get; set; } = [];

    /// <summary>The matrix's entries in its own columns: each one's index among the values, and its offset in the factor.</summary>
    public List<(int Entry, int Offset)> Entries { get; } = [];

    /// <summary>Its columns of L: a triangle for its own rows, and then a rectangle for its border's.</summary>
    public AlignedBuffer? Factor { get; set; }

    public int OwnStrips => StripsFor(count);

    public int BorderStrips => StripsFor(Border.Length);

    public int Strips => OwnStrips + BorderStrips;

    /// <summary>The border starts on a new strip, so rows of padding may lie before it.</summary>
    public int FirstBorderRow => StripHeight * OwnStrips;

    public long FactorLength => StripOffset(Strips);

    public long UpdateLength => TriangleOffset(BorderStrips);

    /// <summary>Where a strip starts in a lower triangle, such as an update matrix.</summary>
    public static long TriangleOffset(int strip) => (long)strip * (strip + 1) / 2 * TileLength;

    /// <summary>Where a strip starts in the factor.</summary>
    public long StripOffset(int strip)
    {
        if (strip <= OwnStrips)
        {
            return TriangleOffset(strip);
        }

        return TriangleOffset(OwnStrips) + ((long)(strip - OwnStrips) * OwnStrips * TileLength);
    }

    /// <summary>Where an entry lies in the factor.</summary>
    public long Offset(int row, int column) => StripOffset(row / StripHeight) + (StripHeight * column) + (row % StripHeight);

    /// <summary>The row of the unknown at a position.</summary>
    public int RowOf(int position) => position < first + count ? position - first : FirstBorderRow + Array.BinarySearch(Border, position);

    private static int StripsFor(int rows) => (rows + StripHeight - 1) / StripHeight;
}
