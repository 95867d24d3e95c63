namespace Ground.Functional;

/// <summary>
/// Turns a load history on Voigt layers into a weighted sum of elastic problems. By the correspondence principle, the Laplace
/// transform of a viscoelastic response is the elastic response with complex moduli, and <see cref="TalbotInversion"/> inverts it.
/// </summary>
internal static class CorrespondencePrinciple
{
    /// <summary>At the very instant of a jump the moduli are infinite. This share of the shortest retardation time stands in.</summary>
    private const double InstantShare = 1e-9;

    /// <summary>The terms whose sum is the response, at a time, of the layers below a column's base.</summary>
    public static LaplaceTerm[] Terms(SoilColumn column, LoadHistory loading, double days)
    {
        var retardationDays = Enumerable.Range(column.BearingLayer, column.Count - column.BearingLayer)
            .Select(layer => column[layer].RetardationTime?.Days ?? 0)
            .Where(time => time > 0)
            .ToList();
        if (retardationDays.Count == 0)
        {
            return [new(S: 0, Weight: loading.FactorAt(days))];
        }

        // The ground is linear, so the responses to the changes of load so far add up.
        var instant = InstantShare * retardationDays.Min();
        List<LaplaceTerm> terms = [];
        foreach (var change in loading.Changes(days))
        {
            var sinceStart = days - change.From;
            var sinceEnd = days - change.To;
            terms.AddRange(sinceStart > instant
                ? TalbotInversion.RampResponse(sinceStart, sinceEnd, change.Amount)
                : TalbotInversion.RampResponse(instant, instant, change.Amount));
        }

        return [.. terms];
    }
}
