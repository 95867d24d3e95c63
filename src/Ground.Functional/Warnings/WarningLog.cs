namespace Ground.Functional;

/// <summary>The warnings of one footing or point, each kept once.</summary>
internal sealed class WarningLog
{
    private const int MostNamed = 5;

    private readonly List<DesignWarning> warnings = [];

    public IEnumerable<DesignWarning> Warnings => warnings.Distinct();

    /// <summary>One list for many logs. A warning that is not in all of them is headed by the names of those it is in.</summary>
    public static IEnumerable<DesignWarning> Merge(IReadOnlyList<WarningLog> logs, Func<int, string> name) => logs
        .SelectMany((log, index) => log.warnings.Select(warning => (Warning: warning, Index: index)))
        .GroupBy(entry => entry.Warning, entry => entry.Index)
        .Select(group => group.Count() == logs.Count ? group.Key : group.Key with
        {
            Message = $"{string.Join(", ", group.Take(MostNamed).Select(name))}{(group.Count() > MostNamed ? $" and {group.Count() - MostNamed} more" : "")}: {group.Key.Message}",
        });

    public void Add(params IEnumerable<DesignWarning>? found) => warnings.AddRange([.. (found ?? []).Except(warnings)]);

    /// <summary>A result, or null and the reason as a warning.</summary>
    public T? ResultOrWarning<T>(Func<T?> find)
    {
        try
        {
            return find();
        }
        catch (NoResultException reason)
        {
            Add(new DesignWarning(reason.Code, reason.Message));
            return default;
        }
    }
}
