namespace Ground.Functional.Cli;

/// <summary>Writes solved meshes to the path of <c>--vtu</c>. Several get numbered files: a-1.vtu, a-2.vtu and so on.</summary>
internal sealed class VtuFiles(OutputPath path)
{
    public const string Extension = ".vtu";

    public void Write(IReadOnlyList<FemField> fields)
    {
        foreach (var (index, field) in fields.Index())
        {
            var target = fields.Count == 1 ? path : Numbered(index + 1);
            using var file = target.Open();
            VtuFile.Write(field, file.Stream);
            file.Commit();
        }
    }

    private OutputPath Numbered(int number)
    {
        var endOfStem = path.Given.Length - Extension.Length;
        return path with { Given = path.Given.Insert(endOfStem, Invariant($"-{number}")) };
    }
}
