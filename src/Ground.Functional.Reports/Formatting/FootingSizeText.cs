namespace Ground.Functional.Reports;

/// <summary>A footing's shape and size in a few words: "2.00 × 3.00 m", or "circle 6.00 m".</summary>
internal static class FootingSizeText
{
    public static Phrase Of(Footing footing, DisplayUnit length)
    {
        var width = footing.Width.Meters;
        return footing.Shape switch
        {
            FootingShape.Rectangle => Phrase.Verbatim($"{length.Number(width)} × {length.Quantity(footing.Length?.Meters)}"),
            FootingShape.Circle => Phrases.ReportLoads.Circle(length.Quantity(width)),
            FootingShape.Strip => Phrases.ReportLoads.Strip(length.Quantity(width)),
            FootingShape.Polygon => Phrases.ReportLoads.Polygon(Vertices(footing, length), length.Symbol),
        };
    }

    private static string Vertices(Footing footing, DisplayUnit length)
    {
        var pairs = footing.Vertices.Select(vertex => $"({length.Number(vertex.X.Meters)}, {length.Number(vertex.Y.Meters)})");
        return string.Join(' ', pairs);
    }
}
