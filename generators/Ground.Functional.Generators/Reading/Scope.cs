using Microsoft.CodeAnalysis;

namespace Ground.Functional.Generators;

/// <summary>The state shared by everything that is read for one kernel, the methods it calls included.</summary>
internal sealed class Scope(IMethodSymbol kernel, Compilation compilation, List<Finding> findings)
{
    public IMethodSymbol Kernel { get; } = kernel;

    public Compilation Compilation { get; } = compilation;

    /// <summary>Whether a product and a sum may become one step.</summary>
    public bool Fuse { get; init; }

    public FormulaBuilder Builder { get; } = new();

    /// <summary>The methods being read, to notice recursion.</summary>
    public HashSet<ISymbol> Open { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>The present value of each parameter and local.</summary>
    public Dictionary<ISymbol, Value> Variables { get; set; } = new(SymbolEqualityComparer.Default);

    /// <summary>The lanes for which the code being read runs; null for all.</summary>
    public Value? Active { get; set; }

    /// <summary>The lanes that have thrown; null for none.</summary>
    public Value? Thrown { get; private set; }

    public bool Failed { get; set; }

    public static Lane? LaneOf(ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_Double => Lane.Double,
        SpecialType.System_Boolean => Lane.Bool,
        SpecialType.System_Int64 => Lane.Long,
        _ => null,
    };

    public bool CanSee(ISymbol symbol) => Compilation.IsSymbolAccessibleWithin(symbol, Kernel.ContainingType);

    /// <summary>Reads code that runs only in the lanes where <paramref name="condition"/> holds.</summary>
    public T Where<T>(Value condition, Func<T> read)
    {
        var outer = Active;
        Active = Builder.And(outer, condition);
        var result = read();
        Active = outer;
        return result;
    }

    /// <summary>
    /// A lane cannot throw, so the kernel's result is made NaN there. The span driver then calls the scalar method
    /// for that element, which throws.
    /// </summary>
    public Value Throw()
    {
        var lanes = Active ?? FormulaBuilder.Constant(true);
        Thrown = Thrown is null ? lanes : Builder.Infix(Thrown, "|", lanes);
        return FormulaBuilder.Unused;
    }

    /// <summary>Records a finding and gives a stand-in, so that reading goes on and every fault is reported.</summary>
    public Value Refuse(IOperation operation, DiagnosticDescriptor descriptor, string[] arguments)
    {
        Failed = true;
        var finding = Finding.At(operation.Syntax.GetLocation(), descriptor, arguments);
        if (!findings.Contains(finding))
        {
            findings.Add(finding);
        }

        return FormulaBuilder.Unused;
    }

    public Value Refuse(IOperation expression, string reason) =>
        Refuse(expression, Diagnostics.Expression, [expression.Syntax.ToString(), reason]);
}
