namespace Ground.Functional;

/// <summary>
/// The groups of spread loads that could fail together. A heavy cluster would be diluted in a large group, so three sizes are tried:
/// each load with the one that it overlaps most, with all that it overlaps, and with all that it is linked to by overlaps.
/// </summary>
internal static class OverlappingGroups
{
    /// <summary>Each group as indexes into the areas, in order. A group may come more than once.</summary>
    public static IEnumerable<int[]> Of(SpreadArea[] areas)
    {
        // A disjoint-set forest: each load points towards the one that stands for all those linked with it.
        var parents = Enumerable.Range(0, areas.Length).ToArray();
        for (var i = 0; i < areas.Length; i++)
        {
            var neighbourhood = Neighbourhood(areas, i, out var closest);
            if (neighbourhood.Length == 1)
            {
                continue;
            }

            foreach (var neighbour in neighbourhood)
            {
                parents[Root(parents, neighbour)] = Root(parents, i);
            }

            yield return [Math.Min(i, closest), Math.Max(i, closest)];

            // One that holds every load is the linked group, which comes below.
            if (neighbourhood.Length > 2 && neighbourhood.Length < areas.Length)
            {
                yield return neighbourhood;
            }
        }

        var linked = Enumerable.Range(0, areas.Length).GroupBy(i => Root(parents, i)).Select(group => group.ToArray());
        foreach (var group in linked.Where(group => group.Length > 2))
        {
            yield return group;
        }
    }

    /// <summary>An area and those that overlap it.</summary>
    private static int[] Neighbourhood(SpreadArea[] areas, int index, out int closest)
    {
        List<int> members = [];
        var greatestOverlap = 0.0;
        closest = index;
        for (var other = 0; other < areas.Length; other++)
        {
            var overlap = areas[index].OverlapWith(areas[other]);
            if (overlap > 0)
            {
                members.Add(other);
            }

            if (other != index && overlap > greatestOverlap)
            {
                greatestOverlap = overlap;
                closest = other;
            }
        }

        return [.. members];
    }

    private static int Root(int[] parents, int index)
    {
        while (parents[index] != index)
        {
            // Path halving keeps the trees shallow.
            parents[index] = parents[parents[index]];
            index = parents[index];
        }

        return index;
    }
}
