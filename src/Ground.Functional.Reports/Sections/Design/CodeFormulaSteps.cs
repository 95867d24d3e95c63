namespace Ground.Functional.Reports;

/// <summary>The code formula with load spreading: a row for each layer, and the governing layer worked in full.</summary>
internal static class CodeFormulaSteps
{
    private const string FactorFormat = "0.0#";

    public static void Write(ReportDocument document, FootingWorkings footing, CodeCapacity capacity)
    {
        document.AddLead(Phrases.ReportBearing.LoadSpreading);
        WriteLayers(document, capacity.Layers);

        var layer = capacity.Governing;
        var inputs = CodeFormulaInputs.Of(footing, layer);
        document.AddLead(Phrases.ReportBearing.GoverningLayer(ReportFormat.Ordinal(layer.Layer), inputs.Friction));

        var units = document.Units;
        var source = capacity.Formula.Name();
        document.AddStep(CohesionTerm(layer, inputs, units.Stress) with { Source = source });
        document.AddStep(WeightTerm(layer, inputs, capacity.Formula, units) with { Source = source });
        document.AddStep(SurchargeTerm(layer, inputs, units.Stress) with { Source = source });
        document.AddStep(Ultimate(capacity, units.Stress));
    }

    private static void WriteLayers(ReportDocument document, ValueList<LayerBearing> layers)
    {
        var units = document.Units;
        var table = new ReportTable<LayerBearing>(layers);
        table.AddValues(Phrases.ReportHeading.Layer, layer => ReportFormat.Ordinal(layer.Layer));
        table.AddQuantities("t", units.Length, layer => layer.Depth.Meters);
        table.AddQuantities("B_{j}", units.Length, layer => layer.SpreadWidth.Meters);
        table.AddNumbers("A", layer => layer.SpreadRatio, "0.000");
        table.AddQuantities("σ'", units.Stress, layer => layer.Overburden.Kilopascals);
        table.AddQuantities("γ_{1}", units.UnitWeight, layer => layer.UnitWeight.KilonewtonsPerCubicMeter);
        table.AddNumbers("N_{c}", layer => layer.Factors.Nc, FactorFormat);
        table.AddNumbers("N_{γ}", layer => layer.Factors.NGamma, FactorFormat);
        table.AddNumbers("N_{q}", layer => layer.Factors.Nq, FactorFormat);
        table.AddQuantities("q_{c}", units.Stress, layer => layer.CohesionTerm.Kilopascals);
        table.AddQuantities("q_{γ}", units.Stress, layer => layer.WeightTerm.Kilopascals);
        table.AddQuantities("q_{q}", units.Stress, layer => layer.SurchargeTerm.Kilopascals);
        table.AddQuantities("q_{u}", units.Stress, layer => layer.FootingPressure.Kilopascals);
        document.AddTable(table);
    }

    private static CalculationStep CohesionTerm(LayerBearing layer, CodeFormulaInputs inputs, DisplayUnit stress)
    {
        var multiplier = ReportFormat.Number(inputs.CohesionMultiplier);
        return new("q_{c} = i_{c}α · c · N_{c}")
        {
            Numbers = $"{multiplier} × {stress.Number(inputs.Cohesion)} × {ReportFormat.Number(layer.Factors.Nc)}",
            Result = stress.Quantity(layer.CohesionTerm.Kilopascals),
        };
    }

    private static CalculationStep WeightTerm(LayerBearing layer, CodeFormulaInputs inputs, BearingFormula formula, DisplayUnitSet units)
    {
        // Only the AIJ form has the size factor η.
        var symbols = formula switch
        {
            BearingFormula.Aij => "q_{γ} = i_{γ}βη · γ_{1} · B_{j} · N_{γ}",
            BearingFormula.Notification1113 or BearingFormula.Caquot => "q_{γ} = i_{γ}β · γ_{1} · B_{j} · N_{γ}",
        };
        var multiplier = ReportFormat.Number(inputs.WeightMultiplier);
        var unitWeight = units.UnitWeight.Number(layer.UnitWeight.KilonewtonsPerCubicMeter);
        var width = units.Length.Number(layer.SpreadWidth.Meters);
        return new(symbols)
        {
            Numbers = $"{multiplier} × {unitWeight} × {width} × {ReportFormat.Number(layer.Factors.NGamma)}",
            Result = units.Stress.Quantity(layer.WeightTerm.Kilopascals),
        };
    }

    private static CalculationStep SurchargeTerm(LayerBearing layer, CodeFormulaInputs inputs, DisplayUnit stress)
    {
        var multiplier = ReportFormat.Number(inputs.SurchargeMultiplier);
        return new("q_{q} = i_{q} · σ' · N_{q}")
        {
            Numbers = $"{multiplier} × {stress.Number(layer.Overburden.Kilopascals)} × {ReportFormat.Number(layer.Factors.Nq)}",
            Result = stress.Quantity(layer.SurchargeTerm.Kilopascals),
        };
    }

    private static CalculationStep Ultimate(CodeCapacity capacity, DisplayUnit stress)
    {
        var layer = capacity.Governing;
        var qc = stress.Number(layer.CohesionTerm.Kilopascals);
        var qGamma = stress.Number(layer.WeightTerm.Kilopascals);
        var qq = stress.Number(layer.SurchargeTerm.Kilopascals);
        var atLayer = stress.Number(layer.Overburden.Kilopascals);
        var atBase = stress.Number(capacity.Layers[0].Overburden.Kilopascals);
        return new("q_{u} = (q_{c} + q_{γ} + q_{q} − (σ' − σ'_{0})) · A")
        {
            Numbers = $"({qc} + {qGamma} + {qq} − ({atLayer} − {atBase})) × {ReportFormat.Number(layer.SpreadRatio)}",
            Result = stress.Quantity(capacity.Ultimate.Kilopascals),
            Source = Phrases.ReportBearing.OverburdenAtBase,
        };
    }
}
