namespace Ground.Functional;

/// <summary>Gathers every layer value that a calculation lacks, to name them all at once.</summary>
internal sealed class MissingInputs(SoilColumn column)
{
    private const int MostLayersNamed = 5;

    private List<(string Field, int Layer)>? missing;

    public double Require(double? value, int layer, string field)
    {
        if (value is null)
        {
            (missing ??= []).Add((field, layer));
        }

        return value ?? double.NaN;
    }

    public void ThrowIfAny(string purpose)
    {
        if (missing is not null)
        {
            var parts = missing.Distinct().GroupBy(item => item.Field, item => item.Layer).Select(field => $"{field.Key} of {OldLabels(column, [.. field])}");
            throw new NoResultException(WarningCodes.MissingInput, $"{purpose} needs {string.Join("; ", parts)}.");
        }
    }

    public static string OldLabels(SoilColumn column, IReadOnlyList<int> layers) =>
        string.Join(", ", layers.Take(MostLayersNamed).Select(column.OldLabel)) + (layers.Count > MostLayersNamed ? $" and {layers.Count - MostLayersNamed} more" : "");
}
