using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Ground.Functional.Catalogues;

/// <summary>Every diagnostic the generator reports. Each has an entry in docs/architecture.md.</summary>
internal static class CatalogueDiagnostics
{
    public static readonly DiagnosticDescriptor Syntax = Error(
        "GFC001", "A line of a catalogue cannot be read", "Write '[Section]', then 'Name = text' or 'Name(values) = text'");

    public static readonly DiagnosticDescriptor Repeated = Error(
        "GFC002", "A phrase stands twice", "'{0}' is already in this catalogue");

    public static readonly DiagnosticDescriptor Missing = Error(
        "GFC003", "A language lacks a phrase", "'{0}' is not in the catalogue of '{1}'");

    public static readonly DiagnosticDescriptor Value = Error(
        "GFC004", "A phrase's values do not match", "'{0}' must use '{1}' as the English lists and uses it");

    public static Diagnostic At(Entry entry, DiagnosticDescriptor rule, string detail = "") =>
        At(entry.File, entry.Line, rule, entry.Key, detail);

    public static Diagnostic At(CatalogueFile file, int line, DiagnosticDescriptor rule, params object[] arguments)
    {
        var start = new LinePosition(line, 0);
        return Diagnostic.Create(rule, Location.Create(file.Path, default, new(start, start)), arguments);
    }

    private static DiagnosticDescriptor Error(string id, string title, string message) =>
        new(id, title, message, "Ground.Functional.Text", DiagnosticSeverity.Error, isEnabledByDefault: true);
}
