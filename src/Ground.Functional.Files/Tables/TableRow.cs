namespace Ground.Functional.Files;

/// <summary>The result of one row of a <see cref="CaseTable"/>.</summary>
public sealed record TableRow
{
    internal TableRow(int line, string? name, Analysis? analysis, ValueList<InputProblem> problems)
    {
        Line = line;
        Name = name;
        Analysis = analysis;
        Problems = problems;
    }

    /// <summary>The line on which the row starts, counted from 1.</summary>
    public int Line { get; }

    /// <summary>Its name, if the table gives one.</summary>
    public string? Name { get; }

    /// <summary>The analysis of its one footing; null if the row has problems.</summary>
    public Analysis? Analysis { get; }

    /// <summary>What is wrong with the row.</summary>
    public ValueList<InputProblem> Problems { get; }
}
