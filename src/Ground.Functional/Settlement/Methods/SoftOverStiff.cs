namespace Ground.Functional;

/// <summary>Finds soft ground over stiff, where Hirai and Kamei's two methods give too little settlement.</summary>
internal static class SoftOverStiff
{
    // At this ratio of the moduli the error is already about −10%, and it grows to −90% at a ratio of 100.
    private const double UnsafeRatio = 2;

    /// <summary>Warns of the two layers, adjacent or not, of which the lower is the most times as stiff as the upper.</summary>
    /// <param name="column">The ground.</param>
    /// <param name="moduli">The modulus of each layer below the base.</param>
    public static ValueList<DesignWarning> Warnings(SoilColumn column, ReadOnlySpan<double> moduli)
    {
        var soft = 0;
        var stiff = 0;
        var worstRatio = 1.0;
        var stiffestBelow = moduli.Length - 1;
        for (var i = moduli.Length - 2; i >= 0; i--)
        {
            var ratio = moduli[stiffestBelow] / moduli[i];
            if (ratio > worstRatio)
            {
                worstRatio = ratio;
                soft = i;
                stiff = stiffestBelow;
            }

            if (moduli[i] > moduli[stiffestBelow])
            {
                stiffestBelow = i;
            }
        }

        if (worstRatio < UnsafeRatio)
        {
            return [];
        }

        var stiffLayer = column.Label(column.BearingLayer + stiff);
        var softLayer = column.Label(column.BearingLayer + soft);
        return [new(WarningCodes.SoftOverStiff, Phrases.ElasticSettlement.SoftOverStiff(stiffLayer, worstRatio, softLayer))];
    }
}
