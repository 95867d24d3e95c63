namespace Ground.Functional.Files;

/// <summary>Reads the <c>design</c> block: the code, and the factors that differ from its own.</summary>
internal static class DesignReader
{
    public static DesignOptions Read(CaseMapping fields, DesignOptions options)
    {
        var code = fields["code"].Member<DesignCode>();
        var approach = fields["approach"].Choice(Vocabulary.Approaches)?.Meaning ?? DesignApproach.DA1;
        var recommended = new Eurocode7(approach);
        var eurocode = fields["factors"].Map(sets => ReadFactorSets(sets, recommended)) ?? recommended;

        var isEurocode = code == DesignCode.Eurocode7;
        var safety = fields["safety"].Map(factors => ReadSafety(factors, isEurocode));

        // A code that could not be read may be meant to be Eurocode 7.
        if (code == DesignCode.AllowableStress || !fields["code"].IsGiven)
        {
            foreach (var field in new[] { fields["approach"], fields["factors"] }.Where(field => field.IsGiven))
            {
                field.Problem("It belongs to Eurocode 7.", "Add 'code: eurocode7', or remove it.");
            }
        }

        return options with { Eurocode = isEurocode ? eurocode : null, Safety = safety ?? options.Safety };
    }

    private static Eurocode7 ReadFactorSets(CaseMapping sets, Eurocode7 eurocode)
    {
        foreach (var set in DesignKeys.FactorSets)
        {
            var recommended = set.Get(eurocode);
            var given = sets[set.Key].Map(factors => ReadFactors(factors, set.Factors, recommended));
            eurocode = set.Set(eurocode, given ?? recommended);
        }

        return eurocode;
    }

    private static SafetyFactors ReadSafety(CaseMapping fields, bool isEurocode)
    {
        var safety = ReadFactors(fields, DesignKeys.Safety, new SafetyFactors());
        if (isEurocode)
        {
            fields.Forbid([.. DesignKeys.SafetyOfAllowableStress.Select(factor => factor.Key)], "Eurocode 7's own factors replace it.");
        }

        return safety;
    }

    private static T ReadFactors<T>(CaseMapping fields, NamedFactor<T>[] factors, T set)
    {
        foreach (var factor in factors)
        {
            if (fields[factor.Key].Fraction(factor.Range) is { } value)
            {
                set = factor.Set(set, value);
            }
        }

        return set;
    }
}
