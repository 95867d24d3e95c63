namespace Ground.Functional.Generators;

/// <summary>
/// Writes a formula into a loop in two stages (software pipelining): its lead for the next turn, and the rest for this one.
/// <see cref="Schedule.Lead"/> chooses the lead.
/// </summary>
internal sealed class Stages(CodeWriter code, Formula formula, Value? lead, Width width)
{
    /// <summary>Before the loop: the lead of the first turn.</summary>
    public void Prime(IEnumerable<(string Name, string Value)> first)
    {
        if (lead is not null)
        {
            code.Line($"{width.Type} __ahead;");
            Evaluate(formula.For(lead), "__ahead", first);
        }
    }

    /// <summary>In the loop: declares <paramref name="target"/> and gives it this turn's result.</summary>
    public void Advance(string target, IEnumerable<(string Name, string Value)> now, IEnumerable<(string Name, string Value)> next)
    {
        if (lead is not null)
        {
            code.Line("var __lead = __ahead;");
            Evaluate(formula.For(lead), "__ahead", next);
            now = now.Append((lead.Text, "__lead"));
        }

        code.Line($"{width.Type} {target};");
        Evaluate(formula.For(formula.Result, lead), target, now);
    }

    private void Evaluate(Formula part, string target, IEnumerable<(string Name, string Value)> given) => code.Block(null, () =>
    {
        foreach (var (name, value) in given.Where(each => part.Uses(each.Name)))
        {
            code.Line($"var {name} = {value};");
        }

        code.Steps(part, width);
        code.Line($"{target} = {width.Spell(part.Result)};");
    });
}
