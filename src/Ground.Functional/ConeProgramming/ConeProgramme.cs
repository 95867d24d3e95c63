using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>An entry of A: what one block's unknowns add to one equation.</summary>
internal readonly record struct EquationTerm(int Equation, BlockVector Coefficients);

/// <summary>
/// A second-order cone programme in the form that limit analysis gives: find the greatest load factor λ for which A·x = b + λ·f, with
/// h + G·x in the cones. The unknowns x come in blocks of up to four, and each cone constrains one block.
/// </summary>
/// <remarks>Its dual has a multiplier y for each equation and z for each cone, with fᵀ·y = 1 and Aᵀ·y + Gᵀ·z = 0.</remarks>
internal sealed class ConeProgramme
{
    private readonly List<EquationTerm> terms = [];
    private readonly List<ConeConstraint> cones = [];
    private readonly List<int> termStarts = [0];
    private readonly List<int> coneStarts = [0];

    /// <summary>b, for each equation.</summary>
    public List<double> Constants { get; } = [];

    /// <summary>f, for each equation.</summary>
    public List<double> Loads { get; } = [];

    public int EquationCount => Loads.Count;

    public int BlockCount => termStarts.Count - 1;

    /// <summary>The terms of every block in turn.</summary>
    public ReadOnlySpan<EquationTerm> Terms => CollectionsMarshal.AsSpan(terms);

    /// <summary>The cones of every block in turn.</summary>
    public ReadOnlySpan<ConeConstraint> Cones => CollectionsMarshal.AsSpan(cones);

    /// <summary>Where each block's terms start, and at the end their count.</summary>
    public ReadOnlySpan<int> TermStarts => CollectionsMarshal.AsSpan(termStarts);

    /// <summary>Where each block's cones start, and at the end their count.</summary>
    public ReadOnlySpan<int> ConeStarts => CollectionsMarshal.AsSpan(coneStarts);

    /// <summary>Adds an equation that has no terms yet, and gives its index.</summary>
    public int AddEquation(double constant = 0, double load = 0)
    {
        Constants.Add(constant);
        Loads.Add(load);
        return Loads.Count - 1;
    }

    /// <summary>Adds a block of unknowns, and gives its index. Its terms in one equation are summed.</summary>
    public int AddBlock(ReadOnlySpan<EquationTerm> blockTerms, ReadOnlySpan<ConeConstraint> blockCones)
    {
        var start = terms.Count;
        foreach (var term in blockTerms)
        {
            if (term.Coefficients.SumOfMagnitudes > 0)
            {
                InsertInOrder(term, start);
            }
        }

        cones.AddRange(blockCones);
        termStarts.Add(terms.Count);
        coneStarts.Add(cones.Count);
        return BlockCount - 1;
    }

    /// <summary>The equations that a block takes part in.</summary>
    public int[] EquationsOf(int block) =>
        Array.ConvertAll(Terms[termStarts[block]..termStarts[block + 1]].ToArray(), term => term.Equation);

    /// <summary>A block's terms are kept in the order of their equations.</summary>
    private void InsertInOrder(EquationTerm term, int start)
    {
        var place = terms.Count;
        while (place > start && terms[place - 1].Equation >= term.Equation)
        {
            place--;
        }

        if (place < terms.Count && terms[place].Equation == term.Equation)
        {
            terms[place] = term with { Coefficients = terms[place].Coefficients + term.Coefficients };
        }
        else
        {
            terms.Insert(place, term);
        }
    }
}
