namespace Ground.Functional.Files;

/// <summary>A value of a YAML or JSON document, with its line.</summary>
internal abstract class DocumentNode(int line)
{
    public int Line { get; } = line;

    /// <summary>How many values it stands for once aliases are written out.</summary>
    public long Size { get; private set; } = 1;

    /// <summary>How many levels it holds, aliases included.</summary>
    public int Height { get; private set; }

    /// <summary>Whether it is an explicit null, which stands for an absent value.</summary>
    public bool IsNull => this is ScalarNode { Text: null };

    /// <summary>The line of the value at a path such as <c>layers[2].ocr</c>, or of as much of the path as exists.</summary>
    public int LineOf(string path)
    {
        var node = this;
        foreach (var step in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (node.Find(step) is not { } child)
            {
                break;
            }

            node = child;
        }

        return node.Line;
    }

    /// <summary>The value under a key of a mapping, or at an index of a list; null if there is none.</summary>
    public virtual DocumentNode? Find(string step) => null;

    /// <summary>Counts a new child into <see cref="Size"/> and <see cref="Height"/>.</summary>
    protected void Include(DocumentNode child)
    {
        Size += child.Size;
        Height = Math.Max(Height, child.Height + 1);
    }
}
