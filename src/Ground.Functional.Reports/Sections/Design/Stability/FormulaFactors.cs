namespace Ground.Functional.Reports;

/// <summary>What one term of a bearing-capacity formula is multiplied by, in symbols and in numbers.</summary>
internal sealed record Multiplier(string Symbols, string Numbers);

/// <summary>The factors for shape, depth and inclination, as each form of the formula writes them.</summary>
internal sealed record FormulaFactors(Multiplier Cohesion, Multiplier Weight, Multiplier Surcharge)
{
    public static FormulaFactors Of(BearingFormula formula, LayerCorrections corrections)
    {
        var (s, d, i) = corrections;
        return formula switch
        {
            // The Japanese β includes the ½ of ½·γ·B·Nγ.
            BearingFormula.Notification1113 or BearingFormula.Caquot => Japanese("β"),
            BearingFormula.Aij => Japanese("(βη)"),
            BearingFormula.AnnexD => new(
                Product("s_{c} · i_{c}", s.Cohesion, i.Cohesion),
                Product("½ · s_{γ} · i_{γ}", 0.5, s.Weight, i.Weight),
                Product("s_{q} · i_{q}", s.Surcharge, i.Surcharge)),
            BearingFormula.Vesic => new(
                Product("s_{c} · d_{c} · i_{c}", s.Cohesion, d.Cohesion, i.Cohesion),
                Product("½ · s_{γ} · i_{γ}", 0.5, s.Weight, i.Weight),
                Product("s_{q} · d_{q} · i_{q}", s.Surcharge, d.Surcharge, i.Surcharge)),
        };

        FormulaFactors Japanese(string shapeOfWeight) => new(
            Product("i_{c} · α", i.Cohesion, s.Cohesion),
            Product($"i_{{γ}} · {shapeOfWeight}", i.Weight, s.Weight / 2),
            Product("i_{q}", i.Surcharge));
    }

    /// <summary>The formula of each factor.</summary>
    public static Phrase Definitions(BearingFormula formula, bool isUndrained) => formula switch
    {
        BearingFormula.Notification1113 or BearingFormula.Caquot => Phrases.ReportBearing.JapaneseFactors,
        BearingFormula.Aij => Phrase.Sentences(Phrases.ReportBearing.JapaneseFactors, Phrases.ReportBearing.SizeFactor),
        BearingFormula.AnnexD => isUndrained ? Phrases.ReportBearing.AnnexDUndrained : WithInclination(Phrases.ReportBearing.AnnexDDrained),
        BearingFormula.Vesic => isUndrained ? Phrases.ReportBearing.VesicUndrained : WithInclination(Phrases.ReportBearing.VesicDrained),
    };

    private static Phrase WithInclination(Phrase shape) => Phrase.Sentences(shape, Phrases.ReportBearing.DrainedInclination);

    private static Multiplier Product(string symbols, params double[] factors) =>
        new(symbols, string.Join(" × ", factors.Select(factor => ReportFormat.Number(factor))));
}
