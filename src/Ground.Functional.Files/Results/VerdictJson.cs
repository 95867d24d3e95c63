namespace Ground.Functional.Files;

/// <summary>The checks of an analysis, and what was not checked, in the JSON results.</summary>
internal static class VerdictJson
{
    public static void Write(JsonOutput json, Analysis? analysis)
    {
        json.Array("checks", analysis?.Checks ?? [], check => WriteCheck(json, check));
        json.Array("notChecked", analysis?.NotChecked ?? [], omission =>
        {
            json.Text("kind", omission.Kind);
            json.Text("reason", Catalogue.Tool[omission.ReasonPhrase]);
        });
    }

    /// <summary>A footing's bearing and sliding under each set of factors. Only one of the two lists has any.</summary>
    public static void WriteSituations(JsonOutput json, FootingStability stability, DesignOptions options)
    {
        void WriteSituation(SituationChecks situation)
        {
            json.Text("name", situation.Name);
            json.Object("bearing", () => WriteForces(json, situation.Bearing));
            json.Object("sliding", () => WriteForces(json, situation.Sliding));
        }

        var isEurocode = options.Eurocode is not null;
        json.Array("approaches", isEurocode ? stability.Situations : [], WriteSituation);
        json.Array("terms", isEurocode ? [] : stability.Situations, WriteSituation);
    }

    private static void WriteCheck(JsonOutput json, DesignCheck check)
    {
        json.Text("kind", check.Kind.Key());
        json.Indexes("footings", check.Footings);
        json.Text("unit", check.Measure.Unit());
        json.Number("demand", check.DemandValue);
        json.Number("limit", check.LimitValue);
        json.Boolean("passes", check.Passes);
        json.Text("situation", check.Situation);
        json.Text("combination", check.Combination);
        json.Text("failure", check.FailurePhrase?.In(Catalogue.Tool));
    }

    private static void WriteForces(JsonOutput json, DesignCheck check)
    {
        json.Number("demandKN", check.DemandValue);
        json.Number("resistanceKN", check.LimitValue);
        json.Boolean("passes", check.Passes);
        json.Text("combination", check.Combination);
    }
}
