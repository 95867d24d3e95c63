namespace Ground.Functional;

/// <summary>A broken rule between several inputs.</summary>
/// <param name="Path">The place as a case file names it, such as <c>layers[2].thickness</c>.</param>
/// <param name="Cause">What is wrong.</param>
/// <param name="Remedy">What to do.</param>
internal sealed record Fault(string Path, string Cause, string Remedy)
{
    public static void ThrowIfAny(IEnumerable<Fault> faults, string name)
    {
        var lines = faults.Select(fault => $"{fault.Path}: {fault.Cause} {fault.Remedy}").ToList();
        if (lines.Count > 0)
        {
            throw new ArgumentException(string.Join(Environment.NewLine, lines), name);
        }
    }
}
