namespace Ground.Functional;

/// <summary>
/// The values that a property has in real ground of each kind, in the library's units. They are generous, and take in peat as clay
/// and gravel as sand, so that only a mistake falls outside them.
/// </summary>
internal sealed record UsualRanges(ValidRange Sand, ValidRange Clay, ValidRange Rock)
{
    public UsualRanges(double least, double most)
        : this(new(least, most), new(least, most), new(least, most))
    {
    }

    /// <summary>A layer of unknown kind may have the value of any.</summary>
    public ValidRange Of(SoilKind? soil) => soil switch
    {
        SoilKind.Sand => Sand,
        SoilKind.Clay => Clay,
        SoilKind.Rock => Rock,
        null => new(All.Min(range => range.Minimum), All.Max(range => range.Maximum)),
    };

    private ValidRange[] All => [Sand, Clay, Rock];
}
