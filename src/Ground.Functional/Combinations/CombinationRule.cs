namespace Ground.Functional;

/// <summary>
/// A family of combinations, as a code writes one: a list of choices that are made independently, such as a factor of 1.35 or 1 on a
/// permanent load, or wind from one of four sides. A load that no choice sets is absent.
/// </summary>
/// <param name="loads">The footing's loads.</param>
internal sealed class CombinationRule(ValueList<LoadSource> loads)
{
    private readonly List<(int Load, double Factor)[]> choices = [];

    /// <summary>How many combinations it makes. It may be far too many for an integer.</summary>
    public double Count => choices.Aggregate(1.0, (product, choice) => product * choice.Length);

    /// <summary>Lets each load of a kind take any of some factors, whatever the others take.</summary>
    public CombinationRule Each(LoadKind kind, Func<LoadSource, double[]> factors) => Each(IndexesOf(kind), factors);

    /// <summary>Lets each of some loads take any of some factors, whatever the others take.</summary>
    public CombinationRule Each(IEnumerable<int> indexes, Func<LoadSource, double[]> factors)
    {
        foreach (var index in indexes)
        {
            choices.Add([.. Options(index, factors)]);
        }

        return this;
    }

    /// <summary>Lets one load of a kind at a time take any of some factors. It changes nothing if there is no such load.</summary>
    public CombinationRule OneOf(LoadKind kind, Func<LoadSource, double[]> factors)
    {
        // Absent is one choice, whichever load it is that is absent.
        var options = IndexesOf(kind)
            .SelectMany(index => Options(index, factors))
            .DistinctBy(option => option.Factor == 0 ? (-1, 0) : option)
            .ToArray();
        if (options.Length > 0)
        {
            choices.Add(options);
        }

        return this;
    }

    /// <summary>Every combination, in the order of a counter whose last choice turns fastest.</summary>
    public IEnumerable<LoadCombination> Combinations()
    {
        var count = Count;
        for (var number = 0; number < count; number++)
        {
            var factors = new double[loads.Count];
            var remaining = number;
            for (var i = choices.Count - 1; i >= 0; i--)
            {
                remaining = Math.DivRem(remaining, choices[i].Length, out var picked);
                var (load, factor) = choices[i][picked];
                factors[load] = factor;
            }

            yield return new(loads, new(factors));
        }
    }

    private IEnumerable<int> IndexesOf(LoadKind kind) => Enumerable.Range(0, loads.Count).Where(index => loads[index].Kind == kind);

    private IEnumerable<(int Load, double Factor)> Options(int index, Func<LoadSource, double[]> factorsOf)
    {
        var factors = factorsOf(loads[index]);
        var reversed = loads[index].IsReversible ? factors.Where(factor => factor != 0).Select(factor => -factor) : [];
        return factors.Concat(reversed).Distinct().Select(factor => (index, factor));
    }
}
