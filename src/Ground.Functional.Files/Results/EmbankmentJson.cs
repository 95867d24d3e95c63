namespace Ground.Functional.Files;

/// <summary>The JSON of an <see cref="EmbankmentResult"/>.</summary>
internal static class EmbankmentJson
{
    public static void Write(JsonOutput json, EmbankmentResult result, DesignCase designCase)
    {
        var stability = result.Stability;
        json.Text("name", designCase.Fills[result.Fill].Footing.Name);
        json.Number("fill", result.Fill);
        json.Object("factorOfSafety", () =>
        {
            json.Number("governing", stability?.FactorOfSafety);
            json.Number("lowerBound", stability?.LowerBound);
            json.Number("upperBound", stability?.UpperBound);
            json.Number("bishop", stability?.Bishop);
        });
        json.Number("neededFactor", designCase.Options.Safety.Fill);
        json.ObjectOrNull("circle", stability?.Circle, circle =>
        {
            WritePoint(json, "centre", circle.Centre);
            json.Number("radiusM", circle.Radius.Meters);
            WritePoint(json, "entry", circle.Entry);
            WritePoint(json, "exit", circle.Exit);
            json.Number("depthM", circle.Depth.Meters);
        });
    }

    private static void WritePoint(JsonOutput json, string key, (Length X, Length Y) point) => json.Object(key, () =>
    {
        json.Number("offsetM", point.X.Meters);
        json.Number("heightM", point.Y.Meters);
    });
}
