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
        var placesByWarning = logs
            .SelectMany((log, place) => log.warnings.Select(warning => (Warning: warning, Place: place)))
            .GroupBy(entry => entry.Warning, entry => entry.Place);

        foreach (var places in placesByWarning)
        {
            var warning = places.Key;
            var names = Phrase.ShortList(places.Select(nameOf));
            var isEverywhere = places.Count() == logs.Count;
            yield return isEverywhere ? warning with { Phrase = warning.Phrase.About(names) } : warning.At(names);
        }
    }

    public void Add(string code, Phrase phrase) => Add(new DesignWarning(code, phrase));

    public void Add(params IEnumerable<DesignWarning>? found)
    {
        foreach (var warning in found ?? [])
        {
            if (!warnings.Contains(warning))
            {
                warnings.Add(warning);
            }
        }
    }

    /// <summary>A result; or, if there is none, null, with the reason added to the log.</summary>
    public T? ResultOrWarning<T>(Func<T?> find)
    {
        try
        {
            return find();
        }
        catch (NoResultException reason)
        {
            Add(reason.Warning);
            return default;
        }
    }
}
