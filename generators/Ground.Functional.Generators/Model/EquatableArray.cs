using System.Collections;

namespace Ground.Functional.Generators;

/// <summary>An array that compares by content, so that the compiler can cache models that hold one.</summary>
internal sealed class EquatableArray<T>(IEnumerable<T> source) : IReadOnlyList<T>, IEquatable<EquatableArray<T>>
    where T : notnull
{
    private readonly T[] items = [.. source];

    public int Count => items.Length;

    public T this[int index] => items[index];

    public bool Equals(EquatableArray<T>? other) => other is not null && items.SequenceEqual(other.items);

    public override bool Equals(object? obj) => Equals(obj as EquatableArray<T>);

    public override int GetHashCode() => items.Aggregate(0, static (hash, item) => (hash * 31) + item.GetHashCode());

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
