namespace Ground.Functional.Generators;

/// <summary>
/// Orders steps for a processor that looks only a hundred or so instructions ahead. In source order, one logarithm's
/// polynomial fills that window while it waits for its division, and the next logarithm cannot start.
/// </summary>
internal static class Schedule
{
    /// <summary>The latency of an addition or a multiplication, in cycles.</summary>
    private const int ArithmeticCycles = 4;

    /// <summary>A chain of fewer cycles than this is not worth cutting.</summary>
    private const int LeastCyclesToCut = 40;

    /// <summary>The most cycles of work that both sides of a cut may repeat.</summary>
    private const int MostCyclesRepeated = 24;

    /// <summary>A cut must shorten the longest chain to this share of its length.</summary>
    private const double MostShareAfterCut = 0.85;

    /// <summary>Every step is tried as the cut, so the search takes time as the square of their number.</summary>
    private const int MostStepsTried = 400;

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
        var uncut = Longest(formula);
        if (uncut < LeastCyclesToCut || formula.Steps.Count > MostStepsTried)
        {
            return null;
        }

        Value? best = null;
        var shortest = int.MaxValue;
        foreach (var step in formula.Steps.Where(step => step.Result.Lane == Lane.Double))
        {
            var head = formula.For(step.Result);
            var tail = formula.For(formula.Result, given: step.Result);
            if (!IsCheapToRepeat(head.Steps.Intersect(tail.Steps)))
            {
                continue;
            }

            var chain = Math.Max(Longest(head), Longest(tail));
            if (chain < shortest)
            {
                best = step.Result;
                shortest = chain;
            }
        }

        return shortest <= MostShareAfterCut * uncut ? best : null;
    }

    /// <summary>Whether steps are few, with no division, root or function among them.</summary>
    private static bool IsCheapToRepeat(IEnumerable<Step> steps)
    {
        var latencies = steps.Select(step => Latency(step.Operation)).ToList();
        return latencies.All(cycles => cycles <= ArithmeticCycles) && latencies.Sum() <= MostCyclesRepeated;
    }

    /// <summary>The cycles of the critical path.</summary>
    private static int Longest(Formula formula) => Remaining(formula).Values.DefaultIfEmpty().Max();

    /// <summary>For each step, the cycles from its start to the end of the formula.</summary>
    private static Dictionary<Value, int> Remaining(Formula formula)
    {
        var remaining = formula.Steps.ToDictionary(step => step.Result, _ => 0);
        foreach (var step in formula.Steps.Reverse())
        {
            var cycles = remaining[step.Result] + Latency(step.Operation);
            remaining[step.Result] = cycles;
            foreach (var operand in step.Operation.Leaves.Where(remaining.ContainsKey))
            {
                remaining[operand] = Math.Max(remaining[operand], cycles);
            }
        }

        return remaining;
    }

    /// <summary>Roughly how many cycles pass before an operation's result is ready.</summary>
    private static int Latency(Operation operation) => operation switch
    {
        { Symbol: "Sqrt" } => 22,
        { Symbol: "/" } => 14,
        { Symbol: "*" or "+" or "MultiplyAddEstimate" } or { Symbol: "-", Kind: StepKind.Infix } => ArithmeticCycles,
        { Kind: StepKind.Call } or { Symbol: "Exp" or "Log" or "Log2" or "Sin" or "Cos" or "Hypot" } => 60,
        _ => 1,
    };
}
