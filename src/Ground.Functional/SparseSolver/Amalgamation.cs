namespace Ground.Functional;

/// <summary>
/// Relaxed supernodes, after Ashcraft and Grimes. A front is padded to whole tiles, and passing its update matrix to its parent takes time
/// too, so a small child is better eliminated as a part of its parent.
/// </summary>
internal static class Amalgamation
{
    /// <summary>The time to clear a tile of an update matrix and add it to the parent, in products of two tiles.</summary>
    private const double ExtendAddCost = 2;

    /// <summary>The time to set up a front, likewise.</summary>
    private const double FrontCost = 10;

    /// <summary>The time that the solves after one factorisation spend on a tile of the factor, likewise.</summary>
    private const double SolveCost = 10;

    /// <param name="unknowns">The parent's own unknowns.</param>
    /// <param name="border">The size of its border.</param>
    /// <param name="children">Its children, each with the size of its border.</param>
    public static Supernode Of(List<int> unknowns, int border, IEnumerable<(Supernode Node, int Border)> children)
    {
        List<Supernode> kept = [];
        foreach (var (child, childBorder) in children)
        {
            var apart = Cost(child.Unknowns.Length, childBorder) + Cost(unknowns.Count, border);
            if (Cost(child.Unknowns.Length + unknowns.Count, border) <= apart)
            {
                unknowns.InsertRange(0, child.Unknowns);
                kept.AddRange(child.Children);
            }
            else
            {
                kept.Add(child);
            }
        }

        return new([.. unknowns], [.. kept]);
    }

    private static double Cost(int count, int border)
    {
        // A part-filled strip counts by halves, since later unknowns may fill it.
        var own = ((double)count / Front.StripHeight) + 0.5;
        var below = ((double)border / Front.StripHeight) + 0.5;
        var factorTiles = (own * (own + 1) / 2) + (own * below);
        var updateTiles = below * (below + 1) / 2;
        var products = (own * own * own / 6) + (own * own * below / 2) + (updateTiles * count / Front.StripHeight);
        return FrontCost + products + (SolveCost * factorTiles) + (ExtendAddCost * updateTiles);
    }
}
