namespace Ground.Functional;

/// <summary>One result for each <see cref="SettlementMethod"/>.</summary>
public readonly record struct ByMethod<T>
    where T : class
{
    /// <summary>In the order of the enum's members.</summary>
    private readonly ValueList<T?> results;

    internal ByMethod(Func<SettlementMethod, T?> find) => results = [.. Enum.GetValues<SettlementMethod>().Select(find)];

    /// <summary>The result by a method; null if it could not be found.</summary>
    public T? this[SettlementMethod method] => results.ElementAtOrDefault((int)Valid.Defined(method, nameof(method)));
}
