using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Ground.Functional.Generators;

/// <summary>A diagnostic as an equatable value that keeps no syntax tree alive.</summary>
internal sealed record Finding(
    DiagnosticDescriptor Descriptor,
    string Path,
    TextSpan Span,
    LinePositionSpan Lines,
    EquatableArray<string> Arguments)
{
    public static Finding At(Location location, DiagnosticDescriptor descriptor, params string[] arguments) =>
        new(descriptor, location.SourceTree?.FilePath ?? "", location.SourceSpan, location.GetLineSpan().Span, new(arguments));

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Descriptor, Location.Create(Path, Span, Lines), [.. Arguments]);
}
