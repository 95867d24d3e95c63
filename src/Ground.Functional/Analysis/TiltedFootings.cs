namespace Ground.Functional;

/// <summary>
/// Chooses the footings whose own tilt is checked. It costs as much as some thirty more footings, and the pads of a frame are held
/// upright by their columns, so in a larger case only rafts are checked.
/// </summary>
internal static class TiltedFootings
{
    /// <summary>In a case with no more footings than this, each is checked.</summary>
    public const int MostOfSmallCase = 3;

    /// <summary>In metres. A footing whose shorter side is at least this counts as a raft.</summary>
    public const double LeastRaftWidth = 4;

    /// <summary>Of more rafts than this, the widest are checked.</summary>
    public const int MostRafts = 50;

    public static HashSet<int> Of(DesignCase designCase)
    {
        // Like the structure's tilt, it is a long-term check.
        if (designCase.Options.Term == LoadTerm.ShortTerm)
        {
            return [];
        }

        var all = Enumerable.Range(0, designCase.Footings.Count);
        if (designCase.Footings.Count <= MostOfSmallCase)
        {
            return [.. all];
        }

        double WidthOf(int index) => designCase.Footings[index].Footing.Outline.ShortSide;
        return [.. all.Where(index => WidthOf(index) >= LeastRaftWidth).OrderByDescending(WidthOf).Take(MostRafts)];
    }
}
