namespace Ground.Functional.Files;

/// <summary>One footing's part of the JSON results.</summary>
internal static class FootingJson
{
    /// <summary>What the footing does under its own load.</summary>
    public static void Alone(Json json, FootingResult footing)
    {
        // Equivalent modulus has no stresses of its own.
        var all = Enum.GetValues<SettlementMethod>();
        var withStresses = all.Except([SettlementMethod.EquivalentModulus]).ToArray();
        void ByMethod(string name, IEnumerable<SettlementMethod> methods, Func<SettlementMethod, double?> value) =>
            json.Map(name, () => methods.ToList().ForEach(method => json.Number(Field.Word(method), value(method))));

        json.Text("name", footing.Name);
        json.Number("widthM", footing.Input.Footing.Width.Value);
        json.Number("lengthM", footing.Input.Footing.Length?.Value);
        json.Number("pressureKPa", footing.Input.Pressure?.Value);
        ByMethod("immediateMm", all, method => footing.Immediate[method]?.Total.Value);
        ByMethod("immediateErrorPercent", all.Except([SettlementMethod.Exact]), method => 100 * footing.ImmediateError(method));
        ByMethod("consolidationMm", withStresses, method => footing.Consolidation[method]?.Total.Value);
        ByMethod("consolidationErrorPercent", withStresses.Except([SettlementMethod.Exact]), method => 100 * footing.ConsolidationError(method));
        BearingJson.Capacities(json, footing.Bearing);
        json.Map("allowable", () =>
        {
            var allowable = footing.Allowable;
            json.Number("stressKPa", allowable?.Stress.Value);
            json.Word("governedBy", allowable?.GovernedBy);
            json.Number("thinLayerRuleKPa", allowable?.ThinLayerRuleStress.Value);
            json.Flag("thinLayerRuleApplies", allowable?.ThinLayerRuleApplies);
            json.Number("bearingKPa", allowable?.BearingStress.Value);
            json.Number("immediateKPa", allowable?.ImmediateStress?.Value);
            json.Number("consolidationKPa", allowable?.ConsolidationStress?.Value);
        });
    }

    public static void Write(Json json, FootingResult footing, DesignCase designCase)
    {
        Alone(json, footing);
        json.Number("totalMm", footing.Total?.Value);
        json.Number("totalImmediateMm", footing.TotalImmediate?.Value);
        json.Number("totalConsolidationMm", footing.TotalConsolidation?.Value);
        json.Flag("passes", footing.Passes);
        json.List("history", designCase.Times.Index(), each =>
        {
            json.Number("timeDays", each.Item.Value);
            json.Number("consolidationMm", footing.Course?.Primary[each.Index].Value);
            json.Number("secondaryMm", footing.Course?.Secondary[each.Index].Value);
        });
        SiteJson.Degrees(json, designCase, footing.Course?.TimesToDegrees ?? []);
        json.Map("simulation", footing.Simulation, simulation => SimulationJson.Write(json, simulation, designCase.Uncertainty!));
        json.Map("rigid", footing.Rigid, rigid => Rigid(json, rigid));
        json.Map("workings", () => Workings(json, footing, designCase.Method));
    }

    private static void Rigid(Json json, RigidFooting rigid)
    {
        json.Number("settlementMm", rigid.Settlement.Value);
        json.Number("tiltX", rigid.TiltX);
        json.Number("tiltY", rigid.TiltY);
        json.List("contact", rigid.Contact, patch =>
        {
            json.Number("xM", patch.X.Value);
            json.Number("yM", patch.Y.Value);
            json.Number("areaShare", patch.AreaShare);
            json.Number("pressureKPa", patch.Pressure.Value);
        });
    }

    private static void Workings(Json json, FootingResult footing, SettlementMethod chosen)
    {
        json.List("immediate", footing.Immediate[chosen]?.Layers ?? [], layer =>
        {
            json.Number("layer", layer.Layer);
            json.Number("thicknessM", layer.Thickness?.Value);
            json.Number("equivalentThicknessM", layer.EquivalentThickness?.Value);
            json.Number("influence", layer.Influence);
            json.Number("settlementMm", layer.Settlement.Value);
        });
        json.List("consolidation", footing.Consolidation[chosen]?.Layers ?? [], layer =>
        {
            json.Number("layer", layer.Layer);
            json.Number("topM", layer.Top.Value);
            json.Number("bottomM", layer.Bottom?.Value);
            json.Number("overburdenKPa", layer.Overburden?.Value);
            json.Number("yieldStressKPa", layer.YieldStress?.Value);
            json.Number("stressKPa", layer.StressIncrease.Value);
            json.Word<ClayState>("state", layer.State);
            json.Number("settlementMm", layer.Settlement.Value);
        });
        BearingJson.Workings(json, footing.Bearing);
    }
}
