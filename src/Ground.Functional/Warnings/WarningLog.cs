namespace Ground.Functional;

/// <summary>The warnings of one footing or point, each kept once.</summary>
internal sealed class WarningLog
{
    private readonly List<DesignWarning> warnings = [];

    public IReadOnlyList<DesignWarning> Warnings => warnings;

    /// <summary>One list for the logs of many places. A warning that is not in all of them is headed by the places that have it.</summary>
    /// <param name="logs">A log for each place.</param>
    /// <param name="nameOf">Names the place with an index.</param>
    public static IEnumerable<DesignWarning> Merge(IReadOnlyList<WarningLog> logs, Func<int, Phrase> nameOf)
    {
        var entriesByWarning = logs
            .SelectMany((log, place) => log.warnings.Select(warning => (Warning: warning, Place: place)))
            .GroupBy(entry => entry.Warning);

        foreach (var entries in entriesByWarning)
        {
            var warning = entries.Select(entry => entry.Warning).MinBy(each => each.Relevance)!;
            var names = Phrase.ShortList(entries.Select(entry => nameOf(entry.Place)));
            var isEverywhere = entries.Count() == logs.Count;
            yield return isEverywhere ? warning with { Phrase = warning.Phrase.About(names) } : warning.At(names);
        }
    }

    public void Add(string code, Phrase phrase) => Add(new DesignWarning(code, phrase));

    /// <summary>Of two equal warnings, the one that matters more takes the place of the first.</summary>
    public void Add(params IEnumerable<DesignWarning>? found)
    {
        foreach (var warning in found ?? [])
        {
            var index = warnings.IndexOf(warning);
            if (index < 0)
            {
                warnings.Add(warning);
            }
            else if (warning.Relevance < warnings[index].Relevance)
            {
                warnings[index] = warning;
            }
        }
    }

    /// <summary>A result; or, if there is none, null, with the reason added to the log.</summary>
    /// <param name="find">Finds the result.</param>
    /// <param name="isInUse">False if the result is only for comparison.</param>
    public T? ResultOrWarning<T>(Func<T?> find, bool isInUse = true)
    {
        try
        {
            return find();
        }
        catch (NoResultException reason)
        {
            Add(reason.Warning.OfMethod(isInUse));
            return default;
        }
    }
}
