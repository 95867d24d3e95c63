using Microsoft.CodeAnalysis;

namespace Ground.Functional.Generators;

/// <summary>Every diagnostic the generator reports. Each has an entry in docs/kernels.md.</summary>
internal static class Diagnostics
{
    public static readonly DiagnosticDescriptor Signature = Error(
        "GFK001",
        "A kernel is a static function of doubles",
        "'{0}' cannot be a kernel: {1}");

    public static readonly DiagnosticDescriptor ContainingType = Error(
        "GFK002",
        "A kernel's type must be partial",
        "Declare '{0}' partial, not generic and not file-local, so that the forms of '{1}' can be added to it");

    public static readonly DiagnosticDescriptor Expression = Error(
        "GFK003",
        "Expression cannot be vectorised",
        "'{0}' cannot be vectorised: {1}");

    public static readonly DiagnosticDescriptor Call = Error(
        "GFK004",
        "Call has no vector form",
        "'{0}' has no vector form: call a supported Math function, a static method of this project, "
            + "or a method with Vector128, Vector256 and Vector512 overloads");

    public static readonly DiagnosticDescriptor Statement = Error(
        "GFK005",
        "Statement cannot be vectorised",
        "This statement cannot be vectorised: a kernel is made of declarations, assignments, if, return and throw");

    public static readonly DiagnosticDescriptor Options = Error(
        "GFK006",
        "Kernel options do not fit the method",
        "The options of kernel '{0}' do not fit: {1}");

    public static readonly DiagnosticDescriptor Recursion = Error(
        "GFK007",
        "A kernel cannot be recursive",
        "This call leads back to '{0}'; a vector form evaluates every branch, so it would never end");

    private static DiagnosticDescriptor Error(string id, string title, string message) =>
        new(id, title, message, "Ground.Functional.Kernels", DiagnosticSeverity.Error, isEnabledByDefault: true);
}
