namespace Ground.Functional.Generators;

/// <summary>What one lane of a vector holds.</summary>
internal enum Lane
{
    Double,
    Bool,
    Long,
}

/// <summary>How an operand is written.</summary>
internal enum ValueKind
{
    /// <summary>A parameter or the result of an earlier step.</summary>
    Vector,

    /// <summary>A scalar expression copied to every lane.</summary>
    Broadcast,

    /// <summary>A scalar that stays one, such as a shift count.</summary>
    Scalar,
}

/// <summary>How a step applies its symbol to its operands.</summary>
internal enum StepKind
{
    Infix,
    Prefix,

    /// <summary>A static method of Vector128, Vector256 or Vector512.</summary>
    VectorMethod,

    /// <summary>A fully qualified method that has an overload for each width.</summary>
    Call,
}

/// <summary>An operand. One with <see cref="InPlace"/> has no local; its operation is written where it is used.</summary>
internal sealed record Value(Lane Lane, string Text, ValueKind Kind = ValueKind.Vector)
{
    public Operation? InPlace { get; init; }

    /// <summary>The locals and constants that the operand is written with.</summary>
    public IEnumerable<Value> Leaves => InPlace is null ? [this] : InPlace.Leaves;
}

/// <summary>An operator or a method, applied to operands.</summary>
internal sealed record Operation(StepKind Kind, string Symbol, EquatableArray<Value> Operands)
{
    public IEnumerable<Value> Leaves => Operands.SelectMany(operand => operand.Leaves);
}

/// <summary>One line of a formula: a local, and the operation that gives its value.</summary>
internal sealed record Step(Value Result, Operation Operation);

/// <summary>A method body as straight-line code with no branches, for any vector width.</summary>
internal sealed record Formula(EquatableArray<Step> Steps, Value Result)
{
    public bool Uses(string name) => Steps
        .SelectMany(step => step.Operation.Leaves)
        .Concat(Result.Leaves)
        .Any(value => value.Text == name);

    /// <summary>The part of the formula that <paramref name="result"/> needs, when <paramref name="given"/> is already known.</summary>
    public Formula For(Value result, Value? given = null)
    {
        HashSet<Value> needed = [.. result.Leaves];
        bool IsNeeded(Step step) => step.Result != given && needed.Contains(step.Result);

        foreach (var step in Steps.Reverse())
        {
            if (IsNeeded(step))
            {
                needed.UnionWith(step.Operation.Leaves);
            }
        }

        return new(new(Steps.Where(IsNeeded)), result);
    }

    /// <summary>The steps that do not depend on a parameter, and the formula that is left once they are known.</summary>
    public (Formula Fixed, Formula Varying) Split(string parameter)
    {
        HashSet<string> varying = [parameter];
        foreach (var step in Steps)
        {
            if (step.Operation.Leaves.Any(value => varying.Contains(value.Text)))
            {
                varying.Add(step.Result.Text);
            }
        }

        var parts = Steps.ToLookup(step => varying.Contains(step.Result.Text));
        return (this with { Steps = new(parts[false]) }, this with { Steps = new(parts[true]) });
    }
}
