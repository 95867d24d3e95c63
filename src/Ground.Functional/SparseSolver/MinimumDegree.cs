using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>
/// An order of elimination for a matrix that is a sum of small dense ones, by Amestoy, Davis and Duff's approximate minimum degree. It
/// needs no coordinates, so it suits a mesh that is steeply graded.
/// </summary>
/// <remarks>
/// A clique is a set of unknowns that are all joined. Eliminating an unknown merges its cliques into one. The next to go is the one that
/// is joined to the fewest others.
/// </remarks>
internal sealed class MinimumDegree
{
    private readonly List<Clique>[] cliquesOf;
    private readonly bool[] isEliminated;

    /// <summary>For each unknown, the latest clique that it was put in.</summary>
    private readonly Clique?[] latestCliqueOf;

    private readonly int[] degrees;

    /// <summary>The unknowns of each degree. One whose degree has since changed is passed over.</summary>
    private readonly List<Stack<int>> byDegree = [];

    /// <summary>No unknown has a lower degree.</summary>
    private int leastDegree;

    private MinimumDegree(int size, IEnumerable<int[]> cliques)
    {
        cliquesOf = [.. Enumerable.Range(0, size).Select(_ => new List<Clique>())];
        isEliminated = new bool[size];
        latestCliqueOf = new Clique[size];
        degrees = new int[size];
        foreach (var clique in cliques.Select(members => new Clique(members)))
        {
            Array.ForEach(clique.Members, member => cliquesOf[member].Add(clique));
        }

        for (var unknown = 0; unknown < size; unknown++)
        {
            SetDegree(unknown, cliquesOf[unknown].Sum(clique => clique.Members.Length - 1));
        }
    }

    /// <summary>The root of the tree.</summary>
    /// <param name="size">The number of unknowns.</param>
    /// <param name="cliques">The unknowns of each dense matrix.</param>
    public static Supernode Of(int size, IEnumerable<int[]> cliques) => new MinimumDegree(size, cliques).EliminateAll();

    private Supernode EliminateAll()
    {
        List<Supernode> roots = [];
        while (NextPivot() is { } pivot)
        {
            if (Eliminate(pivot) is { Members: [], Subtree: { } root })
            {
                roots.Add(root);
            }
        }

        return roots is [var only] ? only : new([.. roots[^1].Unknowns], [.. roots[^1].Children, .. roots[..^1]]);
    }

    private Clique Eliminate(int pivot)
    {
        var merged = new Clique([]);
        List<Clique> absorbed = [.. cliquesOf[pivot]];
        var joined = Join(pivot, merged);
        CountOutside(joined, merged, absorbed);

        // An unknown that is in no other clique goes with the pivot.
        List<int> eliminated = [];
        List<int> border = [];
        foreach (var unknown in joined)
        {
            cliquesOf[unknown].RemoveAll(static clique => clique.IsAbsorbed);
            isEliminated[unknown] = cliquesOf[unknown].Count == 0;
            (isEliminated[unknown] ? eliminated : border).Add(unknown);
        }

        merged.Members = [.. border];
        merged.Subtree = Amalgamation.Of(eliminated, border.Count, absorbed.Where(clique => clique.Subtree is not null).Select(ChildOf));
        foreach (var unknown in border)
        {
            var outside = 0;
            foreach (var clique in CollectionsMarshal.AsSpan(cliquesOf[unknown]))
            {
                outside += clique.Outside;
            }

            SetDegree(unknown, border.Count - 1 + outside);
            cliquesOf[unknown].Add(merged);
        }

        return merged;
    }

    private static (Supernode Node, int Border) ChildOf(Clique clique) => (clique.Subtree!, clique.Members.Length);

    /// <summary>The pivot and all that share a clique with it. Those cliques are absorbed.</summary>
    private List<int> Join(int pivot, Clique merged)
    {
        List<int> joined = [pivot];
        latestCliqueOf[pivot] = merged;
        foreach (var clique in cliquesOf[pivot])
        {
            clique.IsAbsorbed = true;
            foreach (var member in clique.Members)
            {
                if (latestCliqueOf[member] != merged)
                {
                    latestCliqueOf[member] = merged;
                    joined.Add(member);
                }
            }
        }

        return joined;
    }

    /// <summary>Counts how many members each neighbouring clique has outside the merged one. One that has none is absorbed too.</summary>
    private void CountOutside(List<int> joined, Clique merged, List<Clique> absorbed)
    {
        foreach (var unknown in joined)
        {
            foreach (var clique in CollectionsMarshal.AsSpan(cliquesOf[unknown]))
            {
                if (clique.CountedFor != merged)
                {
                    clique.CountedFor = merged;
                    clique.Outside = clique.Members.Length;
                }

                clique.Outside--;
                if (clique is { Outside: 0, IsAbsorbed: false })
                {
                    clique.IsAbsorbed = true;
                    absorbed.Add(clique);
                }
            }
        }
    }

    private void SetDegree(int unknown, int degree)
    {
        while (byDegree.Count <= degree)
        {
            byDegree.Add([]);
        }

        degrees[unknown] = degree;
        byDegree[degree].Push(unknown);
        leastDegree = Math.Min(leastDegree, degree);
    }

    private int? NextPivot()
    {
        for (; leastDegree < byDegree.Count; leastDegree++)
        {
            while (byDegree[leastDegree].TryPop(out var unknown))
            {
                if (!isEliminated[unknown] && degrees[unknown] == leastDegree)
                {
                    return unknown;
                }
            }
        }

        return null;
    }

    private sealed class Clique(int[] members)
    {
        public int[] Members { get; set; } = members;

        /// <summary>The unknowns whose elimination made it; null for a clique of the matrix itself.</summary>
        public Supernode? Subtree { get; set; }

        public bool IsAbsorbed { get; set; }

        /// <summary>How many of its members lie outside the clique <see cref="CountedFor"/>.</summary>
        public int Outside { get; set; }

        public Clique? CountedFor { get; set; }
    }
}
