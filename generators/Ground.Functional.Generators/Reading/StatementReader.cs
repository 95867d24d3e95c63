using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Ground.Functional.Generators;

/// <summary>Flattens a method's statements: both sides of every branch are computed, and each lane selects its own.</summary>
internal sealed class StatementReader(Scope scope)
{
    private readonly ExpressionReader expressions = new(scope);
    private readonly List<(Value? Lanes, Value Result)> returns = [];

    public static Formula? ReadKernel(Scope scope, IMethodBodyOperation body)
    {
        var parameters = scope.Kernel.Parameters.Select(parameter => new Value(Lane.Double, KernelReader.Escape(parameter.Name)));
        var result = ReadMethod(scope, scope.Kernel, body, [.. parameters]);
        var marked = scope.Thrown is { } thrown ? scope.Builder.Select(thrown, FormulaBuilder.Constant(double.NaN), result) : result;
        return scope.Failed ? null : scope.Builder.Finish(marked);
    }

    /// <summary>Reads a method's body in place of a call to it.</summary>
    public static Value ReadMethod(Scope scope, IMethodSymbol method, IMethodBodyOperation body, Value[] arguments)
    {
        // The compiler reports code that does not compile; a second error would only be noise.
        if (body.Descendants().Any(operation => operation is IInvalidOperation))
        {
            scope.Failed = true;
            return FormulaBuilder.Unused;
        }

        var callersVariables = scope.Variables;
        var callersLanes = scope.Active;
        scope.Variables = new(SymbolEqualityComparer.Default);
        foreach (var parameter in method.Parameters)
        {
            scope.Variables[parameter] = arguments[parameter.Ordinal];
        }

        var reader = new StatementReader(scope);
        scope.Open.Add(method);
        reader.Read(body.BlockBody ?? body.ExpressionBody);
        scope.Open.Remove(method);

        scope.Variables = callersVariables;
        scope.Active = callersLanes;
        return reader.MergeReturns();
    }

    /// <summary>The first return that a lane reaches gives its result, and every lane that is left reaches the last.</summary>
    private Value MergeReturns()
    {
        var merged = FormulaBuilder.Unused;
        foreach (var (lanes, result) in Enumerable.Reverse(returns))
        {
            merged = lanes is null ? result : scope.Builder.Select(lanes, result, merged);
        }

        return merged;
    }

    private void Read(IOperation? statement)
    {
        switch (statement)
        {
            case null or IEmptyOperation or ILocalFunctionOperation:
                break;
            case IBlockOperation block:
                foreach (var inner in block.Operations)
                {
                    Read(inner);
                }

                break;
            case IVariableDeclarationGroupOperation group:
                foreach (var declarator in group.Declarations.SelectMany(declaration => declaration.Declarators))
                {
                    Declare(declarator);
                }

                break;
            case IExpressionStatementOperation { Operation: ISimpleAssignmentOperation assignment }:
                Assign(assignment.Target, expressions.Read(assignment.Value));
                break;
            case IExpressionStatementOperation { Operation: ICompoundAssignmentOperation assignment }:
                Assign(assignment.Target, expressions.Binary(assignment, assignment.OperatorKind, assignment.Target, assignment.Value));
                break;
            case IExpressionStatementOperation { Operation: IDeconstructionAssignmentOperation assignment }:
                AssignSeveral(assignment);
                break;
            case IExpressionStatementOperation { Operation: IInvocationOperation call }:
                new CallReader(scope, expressions).ReadStatement(call);
                break;
            case IConditionalOperation branch:
                Branch(branch);
                break;
            case IReturnOperation exit:
                var value = exit.ReturnedValue is { } returned ? expressions.Read(returned) : FormulaBuilder.Unused;
                returns.Add((scope.Active, value));
                break;
            case IThrowOperation or IExpressionStatementOperation { Operation: IThrowOperation }:
                scope.Throw();
                break;
            default:
                scope.Refuse(statement, Diagnostics.Statement, []);
                break;
        }
    }

    private void Declare(IVariableDeclaratorOperation declarator)
    {
        if (declarator.Symbol.IsRef)
        {
            scope.Refuse(declarator, "a ref local has no vector form");
        }
        else if (!declarator.Symbol.IsConst && declarator.GetVariableInitializer() is { } initializer)
        {
            scope.Variables[declarator.Symbol] = expressions.Read(initializer.Value);
        }
    }

    private void Assign(IOperation target, Value value)
    {
        if (ExpressionReader.VariableOf(target) is { } variable)
        {
            scope.Variables[variable] = value;
        }
        else
        {
            scope.Refuse(target, "only a single local or parameter can be assigned");
        }
    }

    private void AssignSeveral(IDeconstructionAssignmentOperation assignment)
    {
        static IOperation Bare(IOperation operation) => operation switch
        {
            IDeclarationExpressionOperation declaration => declaration.Expression,
            IConversionOperation { Operand: ITupleOperation tuple } => tuple,
            _ => operation,
        };

        if (Bare(assignment.Target) is not ITupleOperation targets || Bare(assignment.Value) is not ITupleOperation sources)
        {
            scope.Refuse(assignment.Value, "only a tuple written out in place can be deconstructed");
            return;
        }

        var values = sources.Elements.Select(expressions.Read).ToList();
        for (var i = 0; i < values.Count; i++)
        {
            Assign(Bare(targets.Elements[i]), values[i]);
        }
    }

    private void Branch(IConditionalOperation branch)
    {
        var condition = expressions.Read(branch.Condition);
        var before = scope.Variables;
        var earlierReturns = returns.Count;
        var whenTrue = ReadSide(condition, branch.WhenTrue, before);
        var merged = ReadSide(scope.Builder.Prefix("~", condition), branch.WhenFalse, before);
        foreach (var pair in whenTrue)
        {
            var isOnBothSides = merged.TryGetValue(pair.Key, out var whenFalse);
            merged[pair.Key] = isOnBothSides ? scope.Builder.Select(condition, pair.Value, whenFalse) : pair.Value;
        }

        // A lane that has returned takes no part in what follows.
        foreach (var (lanes, _) in returns.Skip(earlierReturns))
        {
            scope.Active = scope.Builder.And(scope.Active, scope.Builder.Prefix("~", lanes!));
        }
    }

    /// <summary>Reads one side of a branch on its own copy of the variables, and gives that copy.</summary>
    private Dictionary<ISymbol, Value> ReadSide(Value lanes, IOperation? side, Dictionary<ISymbol, Value> before)
    {
        return scope.Where(lanes, () =>
        {
            scope.Variables = new(before, SymbolEqualityComparer.Default);
            Read(side);
            return scope.Variables;
        });
    }
}
