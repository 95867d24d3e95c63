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

        if (owner == "System.BitConverter" && key is "DoubleToInt64Bits/1" or "Int64BitsToDouble/1")
        {
            return Builder.Method(lane, lane == Lane.Long ? "AsInt64" : "AsDouble", ReadArguments(call));
        }

        var isMathFunction = owner is "System.Math" or "double" && method.IsStatic && TakesDoubles(method);
        if (isMathFunction && ReadMathFunction(call, key, lane) is { } result)
        {
            return result;
        }

        if (HasVectorOverloads(method))
        {
            return Builder.Call(lane, ExpressionReader.Qualified(method), ReadArguments(call));
        }

        return ReadBody(call);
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

    /// <summary>A function of <c>Math</c> or <c>double</c>; null if it has no vector form.</summary>
    private Value? ReadMathFunction(IInvocationOperation call, string key, Lane lane)
    {
        if (key == "Pow/2" && ExpressionReader.ConstantOf(InOrder(call)[1]) is { } power && IsUnrolled(power))
        {
            return Power(expressions.Read(InOrder(call)[0]), power);
        }

        if (key == "Clamp/3")
        {
            // The scalar method throws if its minimum is above its maximum.
            var arguments = ReadArguments(call);
            scope.Where(Builder.Compare(arguments[1], "GreaterThan", arguments[2]), scope.Throw);
        }

        var name = call.TargetMethod.Name;
        if (OnVectorTypes.Contains(key))
        {
            return Builder.Method(lane, name, ReadArguments(call));
        }

        return OnVectorMath.Contains(key) ? Builder.Call(lane, VectorMath + name, ReadArguments(call)) : null;
    }

    private Value[] ReadArguments(IInvocationOperation call) => [.. InOrder(call).Select(expressions.Read)];

    /// <summary>Inlines the method that is called.</summary>
    private Value ReadBody(IInvocationOperation call)
    {
        var declared = call.TargetMethod.OriginalDefinition;
        var method = declared.PartialImplementationPart ?? declared;
        var takesValues = method.Parameters.All(parameter => parameter.RefKind == RefKind.None);
        if (!method.IsStatic || !takesValues || BodyOf(method) is not { } body)
        {
            return scope.Refuse(call, Diagnostics.Call, [$"{method.ContainingType.Name}.{method.Name}"]);
        }

        if (scope.Open.Contains(method))
        {
            return scope.Refuse(call, Diagnostics.Recursion, [method.Name]);
        }

        // Arguments of other types, such as a name for an error message, are refused only if the body computes with them.
        Value ReadArgument(IOperation argument) => Scope.LaneOf(argument.Type) is null ? FormulaBuilder.Unused : expressions.Read(argument);
        return StatementReader.ReadMethod(scope, method, body, [.. InOrder(call).Select(ReadArgument)]);
    }

    /// <summary>Null unless the method's source is in this project.</summary>
    private IMethodBodyOperation? BodyOf(IMethodSymbol method)
    {
        var syntax = method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        if (syntax is null || !scope.Compilation.ContainsSyntaxTree(syntax.SyntaxTree))
        {
            return null;
        }

        return scope.Compilation.GetSemanticModel(syntax.SyntaxTree).GetOperation(syntax) as IMethodBodyOperation;
    }

    /// <summary>The lanes in which an <c>ArgumentOutOfRangeException.ThrowIf…</c> call throws; null for any other call.</summary>
    private Value? Violation(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var isGuard = method.ContainingType.ToDisplayString() == "System.ArgumentOutOfRangeException";
        if (!isGuard || Scope.LaneOf(method.TypeArguments.FirstOrDefault()) != Lane.Double)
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

    private static bool IsUnrolled(double power)
    {
        var isWholeOrHalf = 2 * power == Math.Round(2 * power);
        return isWholeOrHalf && power != 0 && Math.Abs(power) <= LargestUnrolledPower;
    }

    private static bool TakesDoubles(IMethodSymbol method) =>
        method.Parameters.All(parameter => parameter.Type.SpecialType == SpecialType.System_Double);

    private bool HasVectorOverloads(IMethodSymbol scalar)
    {
        bool IsOverloadFor(Width width, IMethodSymbol overload) =>
            overload.IsStatic
            && overload.ReturnType.Name == width.Class
            && overload.Parameters.Length == scalar.Parameters.Length
            && overload.Parameters.All(parameter => parameter.Type.Name == width.Class)
            && scope.CanSee(overload);

        var overloads = scalar.ContainingType.GetMembers(scalar.Name).OfType<IMethodSymbol>();
        return scalar.IsStatic
            && TakesDoubles(scalar)
            && Width.All.All(width => overloads.Any(overload => IsOverloadFor(width, overload)));
    }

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
