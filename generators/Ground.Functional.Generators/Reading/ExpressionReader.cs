using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Ground.Functional.Generators;

/// <summary>Translates scalar expressions into vector steps.</summary>
internal sealed class ExpressionReader(Scope scope)
{
    private FormulaBuilder Builder => scope.Builder;

    public static ISymbol? VariableOf(IOperation operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        _ => null,
    };

    public static double? ConstantOf(IOperation operation) =>
        operation.ConstantValue is { HasValue: true, Value: double value } ? value : null;

    public Value Read(IOperation operation)
    {
        if (operation is IConversionOperation { Operand: IThrowOperation } or IThrowOperation)
        {
            return scope.Throw();
        }

        if (Scope.LaneOf(operation.Type) is not { } lane)
        {
            var type = operation.Type?.ToDisplayString();
            return scope.Refuse(operation, $"it is of type {type}, and a kernel computes with double, bool and long");
        }

        return operation switch
        {
            { ConstantValue.Value: double number } => FormulaBuilder.Constant(number),
            { ConstantValue.Value: long bits } => FormulaBuilder.Constant(bits),
            { ConstantValue.Value: bool truth } => FormulaBuilder.Constant(truth),
            ILocalReferenceOperation or IParameterReferenceOperation => Variable(operation),
            IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } field } when lane != Lane.Bool && scope.CanSee(field) =>
                new(lane, Qualified(field), ValueKind.Broadcast),
            IMemberReferenceOperation => scope.Refuse(
                operation, "a kernel reads only its parameters, constants and the static readonly numbers that its own type can see"),
            IConversionOperation conversion => Conversion(conversion, lane),
            IUnaryOperation { OperatorMethod: null } unary => Unary(unary),
            IBinaryOperation { OperatorMethod: null } binary =>
                Binary(binary, binary.OperatorKind, binary.LeftOperand, binary.RightOperand),
            IConditionalOperation { WhenFalse: { } whenFalse } choice => Choice(Read(choice.Condition), choice.WhenTrue, whenFalse),
            IIsPatternOperation test when Scope.LaneOf(test.Value.Type) == Lane.Double => Matches(Read(test.Value), test.Pattern),
            ISwitchExpressionOperation choice when Scope.LaneOf(choice.Value.Type) == Lane.Double => Arms(Read(choice.Value), choice, 0),
            IInvocationOperation call => new CallReader(scope, this).Read(call, lane),
            _ => scope.Refuse(operation, "this kind of expression has no vector form"),
        };
    }

    public static string Qualified(ISymbol member) =>
        $"{member.ContainingType.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}.{KernelReader.Escape(member.Name)}";

    public Value Binary(IOperation whole, BinaryOperatorKind kind, IOperation left, IOperation right)
    {
        var lane = Scope.LaneOf(left.Type);
        var isSum = lane == Lane.Double && kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract;
        if (scope.Fuse && isSum && Fused(kind, left, right) is { } fused)
        {
            return fused;
        }

        var first = Read(left);
        return (lane, kind) switch
        {
            (null, _) => first,
            (Lane.Double or Lane.Long, BinaryOperatorKind.Add) => Builder.Infix(first, "+", Read(right)),
            (Lane.Double or Lane.Long, BinaryOperatorKind.Subtract) => Builder.Infix(first, "-", Read(right)),
            (Lane.Double or Lane.Long, BinaryOperatorKind.Multiply) => Builder.Infix(first, "*", Read(right)),
            (Lane.Double, BinaryOperatorKind.Divide) => Builder.Infix(first, "/", Read(right)),
            (Lane.Double, _) when Comparison(kind) is not null => Compare(first, kind, Read(right)),
            (_, BinaryOperatorKind.And) => Builder.Infix(first, "&", Read(right)),
            (_, BinaryOperatorKind.Or) => Builder.Infix(first, "|", Read(right)),
            (_, BinaryOperatorKind.ExclusiveOr) or (Lane.Bool, BinaryOperatorKind.NotEquals) => Builder.Infix(first, "^", Read(right)),
            (Lane.Bool, BinaryOperatorKind.Equals) => Builder.Prefix("~", Builder.Infix(first, "^", Read(right))),
            (_, BinaryOperatorKind.ConditionalAnd) => Builder.Infix(first, "&", scope.Where(first, () => Read(right))),
            (_, BinaryOperatorKind.ConditionalOr) => Builder.Infix(first, "|", scope.Where(Builder.Prefix("~", first), () => Read(right))),
            (_, BinaryOperatorKind.LeftShift) => Shift(first, "<<", right),
            (_, BinaryOperatorKind.RightShift) => Shift(first, ">>", right),
            (_, BinaryOperatorKind.UnsignedRightShift) => Shift(first, ">>>", right),
            _ => scope.Refuse(whole, "this operator has no vector form for these operands"),
        };
    }

    private static string? Comparison(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals => "Equals",
        BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual
            or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual => kind.ToString(),
        _ => null,
    };

    private static IBinaryOperation? Product(IOperation operation) => operation switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply, OperatorMethod: null, ConstantValue.HasValue: false } found => found,
        _ => null,
    };

    private Value Variable(IOperation reference)
    {
        if (scope.Variables.TryGetValue(VariableOf(reference)!, out var value))
        {
            return value;
        }

        // Either it is unassigned, which the compiler reports, or the statement that assigns it was refused.
        scope.Failed = true;
        return FormulaBuilder.Unused;
    }

    /// <summary>A product and a sum become one instruction where the processor has it.</summary>
    private Value? Fused(BinaryOperatorKind kind, IOperation left, IOperation right)
    {
        Value Signed(Value value) => kind == BinaryOperatorKind.Subtract ? Builder.Prefix("-", value) : value;

        if (Product(right) is { } second)
        {
            var addend = Read(left);
            return Builder.Method(Lane.Double, "MultiplyAddEstimate", Signed(Read(second.LeftOperand)), Read(second.RightOperand), addend);
        }

        return Product(left) is { } first
            ? Builder.Method(Lane.Double, "MultiplyAddEstimate", Read(first.LeftOperand), Read(first.RightOperand), Signed(Read(right)))
            : null;
    }

    private Value Compare(Value left, BinaryOperatorKind kind, Value right)
    {
        var holds = Builder.Compare(left, Comparison(kind)!, right);
        return kind == BinaryOperatorKind.NotEquals ? Builder.Prefix("~", holds) : holds;
    }

    /// <summary>As in C#, only the low six bits of the count are used.</summary>
    private Value Shift(Value bits, string symbol, IOperation count) => count.ConstantValue.Value is int places
        ? Builder.Infix(bits, symbol, new(Lane.Long, (places & 63).ToString(CultureInfo.InvariantCulture), ValueKind.Scalar))
        : scope.Refuse(count, "a shift count must be constant");

    private Value Unary(IUnaryOperation unary) => unary.OperatorKind switch
    {
        UnaryOperatorKind.Plus => Read(unary.Operand),
        UnaryOperatorKind.Minus => Builder.Prefix("-", Read(unary.Operand)),
        _ => Builder.Prefix("~", Read(unary.Operand)),
    };

    private Value Conversion(IConversionOperation conversion, Lane lane) => (Scope.LaneOf(conversion.Operand.Type), lane) switch
    {
        (var from, _) when from == lane => Read(conversion.Operand),
        (Lane.Long, Lane.Double) => Builder.Method(lane, "ConvertToDouble", Read(conversion.Operand)),

        // In `x > 0 ? 1 : 0` the choice is made between ints and converted afterwards.
        (null, Lane.Double) => Widened(conversion.Operand),
        _ => scope.Refuse(conversion, "this conversion has no vector form"),
    };

    private Value Widened(IOperation operation) => operation switch
    {
        { ConstantValue.Value: int number } => FormulaBuilder.Constant((double)number),
        IConditionalOperation { WhenFalse: { } whenFalse } choice =>
            Builder.Select(Read(choice.Condition), Widened(choice.WhenTrue), Widened(whenFalse)),
        _ => Read(operation),
    };

    private Value Choice(Value condition, IOperation whenTrue, IOperation whenFalse) =>
        Choice(condition, () => Read(whenTrue), () => Read(whenFalse));

    private Value Choice(Value condition, Func<Value> whenTrue, Func<Value> whenFalse) =>
        Builder.Select(condition, scope.Where(condition, whenTrue), scope.Where(Builder.Prefix("~", condition), whenFalse));

    private Value Arms(Value subject, ISwitchExpressionOperation choice, int index)
    {
        if (index == choice.Arms.Length)
        {
            return scope.Throw();
        }

        var arm = choice.Arms[index];
        if (arm is { Pattern: IDiscardPatternOperation, Guard: null })
        {
            return Read(arm.Value);
        }

        var matches = Matches(subject, arm.Pattern);
        var taken = arm.Guard is { } guard ? Builder.And(matches, scope.Where(matches, () => Read(guard))) : matches;
        return Choice(taken, () => Read(arm.Value), () => Arms(subject, choice, index + 1));
    }

    private Value Matches(Value subject, IPatternOperation pattern) => pattern switch
    {
        IDiscardPatternOperation => FormulaBuilder.Constant(true),
        IConstantPatternOperation constant when ConstantOf(constant.Value) is double.NaN => Builder.Method(Lane.Bool, "IsNaN", subject),
        IConstantPatternOperation constant => Compare(subject, BinaryOperatorKind.Equals, Read(constant.Value)),
        IRelationalPatternOperation relation => Compare(subject, relation.OperatorKind, Read(relation.Value)),
        INegatedPatternOperation negated => Builder.Prefix("~", Matches(subject, negated.Pattern)),
        IBinaryPatternOperation both => Builder.Infix(
            Matches(subject, both.LeftPattern),
            both.OperatorKind == BinaryOperatorKind.And ? "&" : "|",
            Matches(subject, both.RightPattern)),
        _ => scope.Refuse(pattern, "only constant and relational patterns have a vector form"),
    };
}
