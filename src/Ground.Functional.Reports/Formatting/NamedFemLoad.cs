namespace Ground.Functional.Reports;

/// <summary>The result of a footing or a fill by finite elements, with a name that can be said in the report's language.</summary>
internal sealed record NamedFemLoad(Phrase Name, FemFooting Result)
{
    /// <summary>The footings, and then the fills.</summary>
    public static List<NamedFemLoad> All(FemAnalysis analysis)
    {
        List<NamedFemLoad> loads = [.. analysis.Footings.Select(footing => new NamedFemLoad(Phrase.Verbatim(footing.Name), footing))];
        foreach (var (index, fill) in analysis.Fills.Index())
        {
            var hasOwnName = analysis.Case.Fills[index].Footing.Name is not null;
            var name = hasOwnName ? Phrase.Verbatim(fill.Name) : Phrases.ReportFem.UnnamedFill(ReportFormat.Ordinal(index));
            loads.Add(new(name, fill));
        }

        return loads;
    }
}
