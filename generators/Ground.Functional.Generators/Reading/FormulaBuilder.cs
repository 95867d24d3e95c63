using System.Globalization;

namespace Ground.Functional.Generators;

/// <summary>Collects steps, computing a repeated subexpression once and dropping what the result does not need.</summary>
internal sealed class FormulaBuilder
{
    /// <summary>The value of an expression that throws or was refused; no lane keeps it.</summary>
    public static readonly Value Unused = new(Lane.Double, "default(double)", ValueKind.Broadcast);

    private const int MostLeavesInPlace = 16;

    private readonly List<Step> steps = [];
    private readonly Dictionary<Operation, Value> known = [];

    public static Value Constant(double value) => new(Lane.Double, Literal(value), ValueKind.Broadcast);

    public static Value Constant(long value) => new(Lane.Long, value.ToString(CultureInfo.InvariantCulture) + "L", ValueKind.Broadcast);

    public static Value Constant(bool value) =>
        new(Lane.Bool, value ? "global::System.BitConverter.Int64BitsToDouble(-1L)" : "0d", ValueKind.Broadcast);

    public Value Infix(Value left, string symbol, Value right) => Add(left.Lane, StepKind.Infix, symbol, left, right);

    public Value Prefix(string symbol, Value operand) => Add(operand.Lane, StepKind.Prefix, symbol, operand);

    public Value Method(Lane lane, string name, params Value[] operands) => Add(lane, StepKind.VectorMethod, name, operands);

    public Value Call(Lane lane, string name, params Value[] operands) => Add(lane, StepKind.Call, name, operands);

    public Value Compare(Value left, string name, Value right) => Method(Lane.Bool, name, left, right);

    public Value And(Value? left, Value right) => left is null ? right : Infix(left, "&", right);

    public Value Select(Value condition, Value whenTrue, Value whenFalse)
    {
        if (whenTrue == whenFalse || whenTrue == Unused || whenFalse == Unused)
        {
            return whenTrue == Unused ? whenFalse : whenTrue;
        }

        var mask = whenTrue.Lane == Lane.Long ? Method(Lane.Long, "AsInt64", condition) : condition;
        return Method(whenTrue.Lane, "ConditionalSelect", mask, whenTrue, whenFalse);
    }

    public Formula Finish(Value result) => Schedule.ByUrgency(new Formula(new(steps), result).For(result));

    private static string Literal(double value)
    {
        if (double.IsNaN(value))
        {
            return "double.NaN";
        }

        if (double.IsInfinity(value))
        {
            return value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        }

        if (BitConverter.DoubleToInt64Bits(value) == long.MinValue)
        {
            return "-0d";
        }

        // "R" does not always round-trip on .NET Framework, where Visual Studio runs generators.
        var brief = value.ToString("G15", CultureInfo.InvariantCulture);
        var exact = double.TryParse(brief, NumberStyles.Float, CultureInfo.InvariantCulture, out var back) && back == value;
        return (exact ? brief : value.ToString("G17", CultureInfo.InvariantCulture)) + "d";
    }

    private Value Add(Lane lane, StepKind kind, string symbol, params Value[] operands)
    {
        var operation = new Operation(kind, symbol, new(operands));

        // The JIT keeps a condition in a mask register, and folds a sign into a multiply-add, only within one expression.
        if ((lane == Lane.Bool || kind == StepKind.Prefix) && operation.Leaves.Count() <= MostLeavesInPlace)
        {
            return new(lane, "") { InPlace = operation };
        }

        if (!known.TryGetValue(operation, out var result))
        {
            result = new(lane, "__" + steps.Count.ToString(CultureInfo.InvariantCulture));
            known[operation] = result;
            steps.Add(new(result, operation));
        }

        return result;
    }
}
