namespace Ground.Functional.Reports;

/// <summary>What the report's numbers are: characteristic or design values, gross or net, and with which factors.</summary>
internal static class BasisSection
{
    public static void Write(ReportDocument document, DesignCase designCase)
    {
        if (designCase.Footings.Count == 0)
        {
            return;
        }

        var hasLoads = designCase.Footings.Any(footing => footing.HasLoads);
        document.AddSection(Phrases.ReportBasis.Heading);
        if (designCase.Options.Eurocode is { } eurocode)
        {
            document.AddParagraph(Phrases.ReportBasis.Eurocode(eurocode.Approach.ToString()), CssClass.Lead);
            WriteFactors(document, eurocode);
        }
        else
        {
            var combinations = hasLoads ? Phrases.ReportBasis.JapaneseCombinations : null;
            document.AddParagraph(Phrase.Sentences(Phrases.ReportBasis.AllowableStress, combinations));
        }

        document.AddParagraph(Phrase.Sentences(Phrases.ReportBasis.Gross, hasLoads ? Phrases.ReportBasis.ServiceLoad : null));
    }

    private static void WriteFactors(ReportDocument document, Eurocode7 eurocode)
    {
        var table = new ReportTable<(string Name, PartialFactors Factors)>(eurocode.SetsInUse);
        table.AddText(Phrases.ReportHeading.Factors, set => set.Name);
        table.AddNumbers("γ_{G}", set => set.Factors.Permanent);
        table.AddNumbers("γ_{G,fav}", set => set.Factors.FavourablePermanent);
        table.AddNumbers("γ_{Q}", set => set.Factors.Variable);
        table.AddNumbers("γ_{φ}", set => set.Factors.Friction);
        table.AddNumbers("γ_{c}", set => set.Factors.Cohesion);
        table.AddNumbers("γ_{cu}", set => set.Factors.UndrainedStrength);
        table.AddNumbers("γ_{Rv}", set => set.Factors.Bearing);
        table.AddNumbers("γ_{Rh}", set => set.Factors.Sliding);
        document.AddTable(table);

        var isRecommended = eurocode == new Eurocode7(eurocode.Approach);
        document.AddNote(isRecommended ? Phrases.ReportBasis.RecommendedFactors : Phrases.ReportBasis.NationalFactors);
    }
}
