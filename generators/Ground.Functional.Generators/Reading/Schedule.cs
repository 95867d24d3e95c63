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
        var steps = formula.Steps;
        var remaining = steps.ToDictionary(step => step.Result, _ => 0);
        foreach (var step in steps.Reverse())
        {
            var cycles = remaining[step.Result] += Latency(step.Operation);
            foreach (var operand in step.Operation.Leaves.Where(remaining.ContainsKey))
            {
                remaining[operand] = Math.Max(remaining[operand], cycles);
            }
        }

        return formula with { Steps = new(steps.OrderByDescending(step => remaining[step.Result])) };
    }

    /// <summary>
    /// A square root near the start, which everything else would wait for. A loop computes it one vector ahead.
    /// The few steps before it are done twice, which is cheaper than carrying their results.
    /// </summary>
    public static Value? Lead(Formula formula) =>
        formula.Steps.FirstOrDefault(step => step.Operation.Symbol == "Sqrt") is { } root
        && formula.For(root.Result).Steps.Sum(step => Latency(step.Operation)) <= 2 * Latency(root.Operation)
            ? root.Result
            : null;

    private static int Latency(Operation operation) => operation switch
    {
        { Symbol: "Sqrt" } => 22,
        { Symbol: "/" } => 14,
        { Symbol: "*" or "+" or "MultiplyAddEstimate" } or { Symbol: "-", Kind: StepKind.Infix } => 4,
        { Kind: StepKind.Call } or { Symbol: "Exp" or "Log" or "Log2" or "Sin" or "Cos" or "Hypot" } => 60,
        _ => 1,
    };
}
