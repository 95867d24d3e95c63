using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Ground.Functional.Generators;

/// <summary>Finds the vector form of each call: a base library function, the user's own vector overloads, or the callee's body.</summary>
internal sealed class CallReader(Scope scope, ExpressionReader expressions)
{
    private const string VectorMath = "global::Ground.Functional.Kernels.Runtime.VectorMath.";
    private const int LargestUnrolledPower = 16;

    // Name and number of arguments, the same on Math and double.
    private static readonly HashSet<string> OnVectorTypes =
    [
        "Abs/1", "Sqrt/1", "Min/2", "Max/2", "MinNative/2", "MaxNative/2", "Clamp/3", "Floor/1", "Ceiling/1", "Truncate/1", "Round/1",
        "CopySign/2", "FusedMultiplyAdd/3", "Hypot/2", "Exp/1", "Log/1", "Log2/1", "Sin/1", "Cos/1",
        "IsNaN/1", "IsFinite/1", "IsInfinity/1", "IsPositiveInfinity/1", "IsNegativeInfinity/1", "IsNegative/1",
    ];

    private static readonly HashSet<string> OnVectorMath =
        ["Atan/1", "Atan2/2", "Asin/1", "Acos/1", "Tan/1", "Cbrt/1", "Pow/2", "Log10/1", "Sinh/1", "Cosh/1", "Tanh/1", "Asinh/1"];

    private FormulaBuilder Builder => scope.Builder;

    public Value Read(IInvocationOperation call, Lane lane)
    {
        var method = call.TargetMethod;
        var owner = method.ContainingType.ToDisplayString();
        var key = $"{method.Name}/{method.Parameters.Length}";
        Value[] Arguments() => [.. InOrder(call).Select(expressions.Read)];

        if (owner == "System.BitConverter" && key is "DoubleToInt64Bits/1" or "Int64BitsToDouble/1")
        {
            return Builder.Method(lane, lane == Lane.Long ? "AsInt64" : "AsDouble", Arguments());
        }

        if (owner is "System.Math" or "double" && method.IsStatic && TakesDoubles(method))
        {
            if (key == "Pow/2" && ExpressionReader.ConstantOf(InOrder(call)[1]) is { } power && IsUnrolled(power))
            {
                return Power(expressions.Read(InOrder(call)[0]), power);
            }

            if (key == "Clamp/3" && Arguments() is var bounds)
            {
                scope.Where(Builder.Compare(bounds[1], "GreaterThan", bounds[2]), scope.Throw);
            }

            if (OnVectorTypes.Contains(key) || OnVectorMath.Contains(key))
            {
                return OnVectorTypes.Contains(key) ? Builder.Method(lane, method.Name, Arguments()) : Builder.Call(lane, VectorMath + method.Name, Arguments());
            }
        }

        return HasVectorOverloads(method) ? Builder.Call(lane, ExpressionReader.Qualified(method), Arguments()) : ReadBody(call);
    }

    /// <summary>A call whose only effect can be to throw.</summary>
    public void ReadStatement(IInvocationOperation call)
    {
        if (Violation(call) is { } violated)
        {
            scope.Where(violated, scope.Throw);
        }
        else
        {
            ReadBody(call);
        }
    }

    private Value ReadBody(IInvocationOperation call)
    {
        var method = call.TargetMethod.OriginalDefinition;
        var syntax = (method.PartialImplementationPart ?? method).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        if (!method.IsStatic || method.Parameters.Any(parameter => parameter.RefKind != RefKind.None)
            || syntax is null || !scope.Compilation.ContainsSyntaxTree(syntax.SyntaxTree)
            || scope.Compilation.GetSemanticModel(syntax.SyntaxTree).GetOperation(syntax) is not IMethodBodyOperation body)
        {
            return scope.Refuse(call, Diagnostics.Call, [$"{method.ContainingType.Name}.{method.Name}"]);
        }

        // Arguments of other types, such as a name for an error message, are refused only if the body computes with them.
        method = method.PartialImplementationPart ?? method;
        var arguments = InOrder(call).Select(argument => Scope.LaneOf(argument.Type) is null ? FormulaBuilder.Unused : expressions.Read(argument));
        return scope.Open.Contains(method)
            ? scope.Refuse(call, Diagnostics.Recursion, [method.Name])
            : StatementReader.ReadMethod(scope, method, body, [.. arguments]);
    }

    /// <summary>The lanes in which an <c>ArgumentOutOfRangeException.ThrowIf…</c> call throws; null for any other call.</summary>
    private Value? Violation(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.ContainingType.ToDisplayString() != "System.ArgumentOutOfRangeException" || Scope.LaneOf(method.TypeArguments.FirstOrDefault()) != Lane.Double)
        {
            return null;
        }

        var arguments = InOrder(call);
        var value = expressions.Read(arguments[0]);
        Value IsZero() => Builder.Compare(value, "Equals", FormulaBuilder.Constant(0.0));
        Value IsNegative() => Builder.Method(Lane.Bool, "IsNegative", value);

        // These guards order NaN below every number. A NaN lane is sent to the scalar method either way.
        Value Unless(string holds) => Builder.Prefix("~", Builder.Compare(value, holds, expressions.Read(arguments[1])));
        return method.Name switch
        {
            "ThrowIfZero" => IsZero(),
            "ThrowIfNegative" => IsNegative(),
            "ThrowIfNegativeOrZero" => Builder.Infix(IsNegative(), "|", IsZero()),
            "ThrowIfLessThan" => Unless("GreaterThanOrEqual"),
            "ThrowIfLessThanOrEqual" => Unless("GreaterThan"),
            "ThrowIfGreaterThan" => Unless("LessThanOrEqual"),
            "ThrowIfGreaterThanOrEqual" => Unless("LessThan"),
            _ => null,
        };
    }

    private static IOperation[] InOrder(IInvocationOperation call) =>
        [.. call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => argument.Value)];

    private static bool IsUnrolled(double power) => power != 0 && Math.Abs(power) <= LargestUnrolledPower && 2 * power == Math.Round(2 * power);

    private static bool TakesDoubles(IMethodSymbol method) => method.Parameters.All(parameter => parameter.Type.SpecialType == SpecialType.System_Double);

    private bool HasVectorOverloads(IMethodSymbol scalar) => scalar.IsStatic && TakesDoubles(scalar) && Width.All.All(width =>
        scalar.ContainingType.GetMembers(scalar.Name).OfType<IMethodSymbol>().Any(overload =>
            overload.IsStatic
            && overload.Parameters.Length == scalar.Parameters.Length
            && overload.Parameters.Select(parameter => parameter.Type).Append(overload.ReturnType).All(type => type.Name == width.Class)
            && scope.CanSee(overload)));

    /// <summary>A whole or half power by squaring and a square root, which is faster and more exact than exp and log.</summary>
    private Value Power(Value x, double power)
    {
        if (power < 0)
        {
            return Builder.Infix(FormulaBuilder.Constant(1.0), "/", Power(x, -power));
        }

        if (power is 0.5 or 1)
        {
            return power == 1 ? x : Builder.Method(Lane.Double, "Sqrt", x);
        }

        var part = power % 1 == 0 ? Math.Floor(power / 2) : 0.5;
        return Builder.Infix(Power(x, part), "*", Power(x, power - part));
    }
}
