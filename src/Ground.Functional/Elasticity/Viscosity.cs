namespace Ground.Functional;

/// <summary>Turns a load history on Voigt layers into elastic problems with complex moduli, by the correspondence principle.</summary>
internal static class Viscosity
{
    public static LaplaceTerm[] Terms(SoilColumn column, LoadHistory loading, double days)
    {
        var retardations = Enumerable.Range(column.BearingLayer, column.Count - column.BearingLayer).Select(layer => column[layer].RetardationTime?.Value ?? 0).Where(time => time > 0).ToList();
        if (retardations.Count == 0)
        {
            return [new(0, loading.FactorAt(days))];
        }

        // At the very instant of a jump the moduli are infinite; a moment later stands in for it.
        var instant = 1e-9 * retardations.Min();
        return [.. loading.Changes(days)
            .SelectMany(change => days - change.From > instant ? Talbot.Ramp(days - change.From, days - change.To, change.Amount) : Talbot.Ramp(instant, instant, change.Amount))
            .Select(term => new LaplaceTerm(term.S, term.Weight))];
    }
}
