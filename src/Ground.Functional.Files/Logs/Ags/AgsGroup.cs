namespace Ground.Functional.Files;

/// <summary>One table of an AGS file. Its name and headings are in capitals, without the marks of version 3.</summary>
internal sealed class AgsGroup(string name)
{
    public string Name { get; } = name;

    public List<string> Headings { get; } = [];

    /// <summary>The unit under each heading; none if the group has no row of units.</summary>
    public List<string> Units { get; } = [];

    /// <summary>The rows of data, each with the line on which it starts.</summary>
    public List<(int Line, List<string> Cells)> Rows { get; } = [];
}
