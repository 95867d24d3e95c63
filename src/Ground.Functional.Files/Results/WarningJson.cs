namespace Ground.Functional.Files;

/// <summary>The <c>warnings</c> of any JSON result, in the tool's wording.</summary>
internal static class WarningJson
{
    public static void Write(JsonOutput json, IEnumerable<DesignWarning> warnings) => json.Array("warnings", warnings, warning =>
    {
        json.Text("code", warning.Code);
        json.Text("message", Catalogue.Tool[warning.Phrase]);
        json.Text("relevance", warning.Relevance.Key());
        json.Indexes("footings", warning.Footings);
        json.Indexes("layers", warning.Layers);
        json.Object("values", () =>
        {
            // JSON has no infinity.
            foreach (var (name, value) in warning.Values)
            {
                json.Number(name, double.IsFinite(value) ? value : null);
            }
        });
    });
}
