using Microsoft.CodeAnalysis;

namespace Ground.Functional.Catalogues;

/// <summary>Every language has each English phrase once, with the same values, and no other phrase.</summary>
internal static class CatalogueRules
{
    public static IEnumerable<Diagnostic> Check(IEnumerable<string> languages, List<Entry> entries)
    {
        var english = entries.Where(entry => entry.IsEnglish).ToLookup(entry => entry.Key);
        foreach (var language in languages)
        {
            var translations = entries.Where(entry => entry.File.Language == language).ToLookup(entry => entry.Key);
            foreach (var repeat in translations.SelectMany(same => same.Skip(1)))
            {
                yield return CatalogueDiagnostics.At(repeat, CatalogueDiagnostics.Repeated);
            }

            foreach (var untranslated in english.Where(original => !translations.Contains(original.Key)))
            {
                yield return CatalogueDiagnostics.At(untranslated.First(), CatalogueDiagnostics.Missing, language);
            }

            foreach (var entry in translations.SelectMany(same => same))
            {
                if (english[entry.Key].FirstOrDefault() is not { } original)
                {
                    yield return CatalogueDiagnostics.At(entry, CatalogueDiagnostics.Missing, "en");
                }
                else if (WrongValues(entry, original).FirstOrDefault() is { } name)
                {
                    yield return CatalogueDiagnostics.At(entry, CatalogueDiagnostics.Value, name);
                }
            }
        }
    }

    /// <summary>The names of the values that an entry leaves out, makes up, or uses as another type than the English does.</summary>
    private static IEnumerable<string> WrongValues(Entry entry, Entry original)
    {
        var used = entry.Placeholders.Select(placeholder => placeholder.Name).ToList();

        // The tool speaks English, so a translation can do without the values that only the tool's advice shows.
        var required = entry.IsEnglish ? original.Parameters : Template.Placeholders(original.Text).Select(placeholder => placeholder.Name);
        var mistyped = entry.Placeholders.Where(placeholder => original.Placeholders.Any(
            defined => defined.Name == placeholder.Name && defined.TypeName != placeholder.TypeName));

        return required.Except(used)
            .Concat(used.Except(original.Parameters))
            .Concat(mistyped.Select(placeholder => placeholder.Name));
    }
}
