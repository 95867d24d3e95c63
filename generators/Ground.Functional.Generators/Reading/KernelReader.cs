using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Ground.Functional.Generators;

/// <summary>Checks a marked method's declaration and builds its model.</summary>
internal static class KernelReader
{
    public const string AttributeName = "Ground.Functional.Kernels.KernelAttribute";

    private static readonly string[] ReservedNames = ["destination", "weights", "terms"];

    public static Reading Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context is not { TargetSymbol: IMethodSymbol method, TargetNode: MethodDeclarationSyntax declaration })
        {
            var location = context.TargetNode.GetLocation();
            var misplaced = Finding.At(location, Diagnostics.Signature, context.TargetSymbol.Name, "it must be a method of a type");
            return new(null, new([misplaced]));
        }

        var options = context.Attributes[0].NamedArguments.ToLookup(option => option.Key, option => option.Value.Value);
        var depth = options["Depth"].FirstOrDefault() as string;
        var integrate = options["Integrate"].FirstOrDefault() is true;
        var vectorsOnly = options["VectorsOnly"].FirstOrDefault() is true;
        var types = declaration.Ancestors().OfType<TypeDeclarationSyntax>().Reverse().ToList();
        var body = context.SemanticModel.GetOperation(declaration, cancellation) as IMethodBodyOperation;

        var findings = types
            .Where(type => !CanBeExtended(type))
            .Select(type => Finding.At(type.Identifier.GetLocation(), Diagnostics.ContainingType, type.Identifier.Text, method.Name))
            .ToList();
        if (SignatureFault(method, body) is { } signature)
        {
            findings.Add(Finding.At(declaration.Identifier.GetLocation(), Diagnostics.Signature, method.Name, signature));
        }

        if (OptionsFault(method, depth, integrate, vectorsOnly) is { } fault)
        {
            findings.Add(Finding.At(declaration.Identifier.GetLocation(), Diagnostics.Options, method.Name, fault));
        }

        var scope = new Scope(method, context.SemanticModel.Compilation, findings) { Fuse = options["Fuse"].FirstOrDefault() is true };
        if (findings.Count > 0 || StatementReader.ReadKernel(scope, body!) is not { } formula)
        {
            return new(null, new(findings));
        }

        var kernel = new Kernel(
            method.ContainingNamespace.IsGlobalNamespace ? null : method.ContainingNamespace.ToDisplayString(),
            new(types.Select(Declaration)),
            method.ContainingType.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            method.Name,
            SyntaxFacts.GetText(method.DeclaredAccessibility),
            new(method.Parameters.Select(parameter => Escape(parameter.Name))),
            depth is null ? null : Escape(depth),
            integrate,
            vectorsOnly,
            formula);
        return new(kernel, new([]));
    }

    public static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    private static bool CanBeExtended(TypeDeclarationSyntax type) =>
        type.Modifiers.Any(SyntaxKind.PartialKeyword) && !type.Modifiers.Any(SyntaxKind.FileKeyword) && type.TypeParameterList is null;

    private static string Declaration(TypeDeclarationSyntax type) =>
        type is RecordDeclarationSyntax record && record.ClassOrStructKeyword.IsKind(SyntaxKind.StructKeyword)
            ? $"partial record struct {type.Identifier.Text}"
            : $"partial {type.Keyword.Text} {type.Identifier.Text}";

    private static string? SignatureFault(IMethodSymbol method, IMethodBodyOperation? body)
    {
        if (!method.IsStatic || method.IsGenericMethod || body is null)
        {
            return "it must be static, not generic, and have a body";
        }

        if (method.RefKind != RefKind.None || method.ReturnType.SpecialType != SpecialType.System_Double)
        {
            return "it must return double";
        }

        if (method.Parameters.IsEmpty || !method.Parameters.All(IsDoubleByValue))
        {
            return "it must have one or more parameters, all doubles passed by value";
        }

        return method.Parameters.FirstOrDefault(HasReservedName) is { } taken
            ? $"the generated code uses the name '{taken.Name}', so rename that parameter"
            : null;
    }

    private static bool IsDoubleByValue(IParameterSymbol parameter) =>
        parameter.Type.SpecialType == SpecialType.System_Double && parameter.RefKind == RefKind.None;

    private static bool HasReservedName(IParameterSymbol parameter) =>
        ReservedNames.Contains(parameter.Name) || parameter.Name.StartsWith("__", StringComparison.Ordinal);

    private static string? OptionsFault(IMethodSymbol method, string? depth, bool integrate, bool vectorsOnly) => depth switch
    {
        null => integrate ? "Integrate needs Depth, the name of the depth parameter" : null,
        _ when vectorsOnly => "VectorsOnly leaves out the span forms that Depth asks for",
        _ => method.Parameters.Any(parameter => parameter.Name == depth) ? null : $"Depth names '{depth}', which is not a parameter",
    };
}
