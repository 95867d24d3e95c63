namespace Ground.Functional.Generators;

/// <summary>
/// Orders steps for a processor that looks only a hundred or so instructions ahead. In source order, one logarithm's
/// polynomial fills that window while it waits for its division, and the next logarithm cannot start.
/// </summary>
internal static class Schedule
{
    /// <summary>The step with the longest chain of work behind it goes first. That also keeps every operand before its use.</summary>
    public static Formula ByUrgency(Formula formula)
    {
        var remaining = Remaining(formula);
        return formula with { Steps = new(formula.Steps.OrderByDescending(step => remaining[step.Result])) };
    }

    /// <summary>
    /// The step that cuts the longest chain most evenly, if any cuts it well. A loop computes it one vector ahead.
    /// A few cheap steps may be needed on both sides of the cut; doing them twice costs less than carrying their results.
    /// </summary>
    public static Value? Lead(Formula formula)
    {
        const int LongChain = 40, CheapToRepeat = 24, MostStepsTried = 400;
        var whole = Longest(formula);
        return whole < LongChain || formula.Steps.Count > MostStepsTried ? null : formula.Steps
            .Where(step => step.Result.Lane == Lane.Double)
            .Select(step => (Cut: step.Result, Head: formula.For(step.Result), Tail: formula.For(formula.Result, step.Result)))
            .Where(cut => cut.Head.Steps.Intersect(cut.Tail.Steps).Sum(step => Latency(step.Operation) > 4 ? CheapToRepeat + 1 : Latency(step.Operation)) <= CheapToRepeat)
            .Select(cut => (cut.Cut, Chain: Math.Max(Longest(cut.Head), Longest(cut.Tail))))
            .Where(cut => cut.Chain <= 0.85 * whole)
            .OrderBy(cut => cut.Chain)
            .Select(cut => cut.Cut)
            .FirstOrDefault();
    }

    private static int Longest(Formula formula) => Remaining(formula).Values.DefaultIfEmpty().Max();

    /// <summary>For each step, the cycles from its start to the end of the formula.</summary>
    private static Dictionary<Value, int> Remaining(Formula formula)
    {
        var remaining = formula.Steps.ToDictionary(step => step.Result, _ => 0);
        foreach (var step in formula.Steps.Reverse())
        {
            var cycles = remaining[step.Result] += Latency(step.Operation);
            foreach (var operand in step.Operation.Leaves.Where(remaining.ContainsKey))
            {
                remaining[operand] = Math.Max(remaining[operand], cycles);
            }
        }

        return remaining;
    }

    private static int Latency(Operation operation) => operation switch
    {
        { Symbol: "Sqrt" } => 22,
        { Symbol: "/" } => 14,
        { Symbol: "*" or "+" or "MultiplyAddEstimate" } or { Symbol: "-", Kind: StepKind.Infix } => 4,
        { Kind: StepKind.Call } or { Symbol: "Exp" or "Log" or "Log2" or "Sin" or "Cos" or "Hypot" } => 60,
        _ => 1,
    };
}
