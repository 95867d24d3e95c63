using System.Text;

namespace Ground.Functional.Generators;

/// <summary>Indented C# text.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder text = new();
    private int depth;
    private bool atBlockStart = true;

    public void Line(string line)
    {
        text.Append(' ', 4 * depth).Append(line).Append('\n');
        atBlockStart = false;
    }

    /// <summary>A blank line, unless a block has just opened.</summary>
    public void Gap() => text.Append(atBlockStart ? "" : "\n");

    public void Block(string? header, Action body)
    {
        if (header is not null)
        {
            Line(header);
        }

        Line("{");
        depth++;
        atBlockStart = true;
        body();
        depth--;
        Line("}");
    }

    public void Summary(string summary)
    {
        Gap();
        Line($"/// <summary>{summary}</summary>");
    }

    public void Steps(Formula formula, Width width)
    {
        foreach (var step in formula.Steps)
        {
            Line($"var {step.Result.Text} = {width.Spell(step.Operation)};");
        }
    }

    public override string ToString() => text.ToString();
}
