namespace Ground.Functional;

/// <summary>Warnings about how well a case's ground is known.</summary>
internal static class GroundWarnings
{
    public static IEnumerable<DesignWarning> Of(DesignCase designCase)
    {
        var column = new SoilColumn(designCase.Ground, 0);
        var estimates = designCase.Origins
            .Where(origin => origin.IsEstimate && origin.Layer >= 0 && origin.Layer < column.Count)
            .GroupBy(origin => origin.Layer.GetValueOrDefault(), origin => origin.Field)
            .GroupBy(fields => string.Join(", ", fields.Distinct().Order(StringComparer.Ordinal)), fields => fields.Key);
        foreach (var layers in estimates)
        {
            yield return new(WarningCodes.EstimatedParameter, $"Estimated, not measured: {layers.Key} of {string.Join(", ", layers.Select(column.OldLabel))}.");
        }

        if (designCase.ExploredDepth?.Value is { } explored)
        {
            var below = column.IsHalfSpace ? $"{column.OldLabel(column.Count - 1)} is taken to go on without end" : Invariant($"a rigid base is taken to lie at {column.Bottom(column.Count - 1):0.##} m");

            // Under a square, the added stress is a tenth of the pressure at twice the width.
            var reach = designCase.Footings.Select(each => each.Footing.Depth.Value + (2 * each.Footing.Outline.ShortSide)).DefaultIfEmpty().Max();
            var advice = reach > explored ? Invariant($" The load is felt to {reach:0.##} m at least, so the results rest on that assumption: explore deeper.") : "";
            yield return new(WarningCodes.BelowHole, Invariant($"The ground is known to {explored:0.##} m; {below}.{advice}"));
        }
    }
}
