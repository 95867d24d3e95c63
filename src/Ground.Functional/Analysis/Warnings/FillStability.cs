namespace Ground.Functional;

/// <summary>Takes each fill as a footing, by the code formula. It is a first look, and no analysis of the fill's slopes.</summary>
internal static class FillStability
{
    /// <summary>One warning for the case, with the numbers of the fill that has the least factor of safety.</summary>
    /// <exception cref="NoResultException">A layer lacks its unit weight or its strength.</exception>
    public static ValueList<DesignWarning> Warnings(DesignCase designCase)
    {
        var needed = designCase.Options.Safety.Fill;
        var unsafeFills = Enumerable.Range(0, designCase.Fills.Count)
            .Where(index => designCase.Fills[index].Pressure?.Kilopascals > 0)
            .Select(index => Rate(designCase, index))
            .Where(fill => fill.SafetyFactor < needed)
            .OrderBy(fill => fill.SafetyFactor)
            .ToList();
        if (unsafeFills is not [var worst, .. var others])
        {
            return [];
        }

        var layer = designCase.Ground.Layers[worst.Layer].Label(worst.Layer);
        var message = Phrases.Doubt.FillStability(worst.Label, worst.Pressure, layer, worst.Ultimate, worst.SafetyFactor, needed);
        var likewise = others.Count > 0 ? Phrases.Doubt.Likewise(Phrase.ShortList(others.Select(fill => fill.Label))) : null;
        return [new(WarningCodes.FillStability, Phrase.Sentences(message, likewise))];
    }

    private static RatedFill Rate(DesignCase designCase, int index)
    {
        var fill = designCase.Fills[index];
        var ground = new BearingGround(SoilColumn.Under(designCase.Ground, fill.Footing))
        {
            Load = BaseLoad.Of(fill.Footing) with { IsFlexible = true },
        };

        var weakest = CodeFormula.WeakestLayer(ground, designCase.Options.FormulaInUse, checks: []);
        var pressure = designCase.Loading.GreatestCheckedFactor * fill.Pressure!.Value.Kilopascals;
        return new(designCase.LabelOfFill(index), pressure, weakest.Layer, weakest.FootingPressure.Kilopascals);
    }

    /// <summary>Pressures are in kPa.</summary>
    private sealed record RatedFill(Phrase Label, double Pressure, int Layer, double Ultimate)
    {
        public double SafetyFactor => Ultimate / Pressure;
    }
}
