namespace Ground.Functional.Generators;

/// <summary>All that is needed to emit one kernel. It holds no symbols or positions, so it caches.</summary>
/// <param name="Namespace">Null in the global namespace.</param>
/// <param name="Types">Declarations of the containing types, outermost first.</param>
/// <param name="Owner">The fully qualified containing type.</param>
/// <param name="Name">The method's name, without an escaping @.</param>
/// <param name="Accessibility">The scalar method's accessibility keywords.</param>
/// <param name="Parameters">Parameter names, escaped where they are keywords.</param>
/// <param name="Depth">The parameter that is a depth, if any.</param>
/// <param name="Integrate">Whether to emit the layer integrators.</param>
/// <param name="VectorsOnly">Whether to leave out the span drivers.</param>
/// <param name="Formula">The body.</param>
internal sealed record Kernel(
    string? Namespace,
    EquatableArray<string> Types,
    string Owner,
    string Name,
    string Accessibility,
    EquatableArray<string> Parameters,
    string? Depth,
    bool Integrate,
    bool VectorsOnly,
    Formula Formula)
{
    public string Identifier => KernelReader.Escape(Name);

    public string Function => $"{Owner}.{Identifier}";

    /// <summary>The scalar method as a documentation reference.</summary>
    public string Reference => $"{Identifier}({string.Join(", ", Parameters.Select(_ => "double"))})";
}

/// <summary>A kernel, or the reasons why the method is not one.</summary>
internal sealed record Reading(Kernel? Kernel, EquatableArray<Finding> Findings);
