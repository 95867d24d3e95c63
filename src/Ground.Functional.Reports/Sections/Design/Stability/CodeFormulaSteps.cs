namespace Ground.Functional.Reports;

/// <summary>The code formula with load spreading: a row for each layer, and the governing layer worked in full.</summary>
internal static class CodeFormulaSteps
{
    private const string FactorFormat = "0.0#";

    public static void Write(ReportDocument document, CodeCapacity capacity)
    {
        document.AddLead(Phrases.ReportBearing.LoadSpreading);
        WriteLayers(document, capacity.Layers);
        WriteLayer(document, capacity.Governing, capacity.Formula, "q_{u}");
    }

    /// <summary>The formula on one layer, down to the pressure on the footing, which has the given symbol.</summary>
    public static void WriteLayer(ReportDocument document, LayerBearing layer, BearingFormula formula, string symbol)
    {
        var units = document.Units;
        var inputs = layer.Inputs;
        var governs = Phrases.ReportBearing.GoverningLayer(
            ReportFormat.Ordinal(layer.Layer), inputs.Friction, units.Stress.Quantity(inputs.Cohesion.Mean));
        document.AddLead(Phrase.Sentences(governs, FormulaFactors.Definitions(formula, isUndrained: inputs.Friction == 0)));

        if (inputs.Cohesion.Rise > 0)
        {
            WriteRisingCohesion(document, inputs.Cohesion, formula);
        }

        var factors = FormulaFactors.Of(formula, inputs.Corrections);
        var source = formula.Name();
        document.AddStep(CohesionTerm(layer, factors.Cohesion, units.Stress) with { Source = source });
        document.AddStep(WeightTerm(layer, factors.Weight, units) with { Source = source });
        document.AddStep(SurchargeTerm(layer, factors.Surcharge, units.Stress) with { Source = source });
        document.AddStep(Ultimate(layer, symbol, units.Stress));
    }

    private static void WriteLayers(ReportDocument document, ValueList<LayerBearing> layers)
    {
        var units = document.Units;
        var table = new ReportTable<LayerBearing>(layers);
        table.AddValues(Phrases.ReportHeading.Layer, layer => ReportFormat.Ordinal(layer.Layer));
        table.AddQuantities("t", units.Length, layer => layer.Depth.Meters);
        table.AddQuantities("B_{j}", units.Length, layer => layer.SpreadWidth.Meters);
        table.AddNumbers("r_{A}", layer => layer.SpreadRatio, "0.000");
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

    private static void WriteRisingCohesion(ReportDocument document, EquivalentCohesion cohesion, BearingFormula formula)
    {
        var stress = document.Units.Stress;
        var rule = Phrases.ReportBearing.RisingCohesion(document.Units.Length.Quantity(cohesion.Depth));
        var inclination = formula.TakesForces() ? Phrases.ReportBearing.InclinationOnTop : null;
        var depth = formula == BearingFormula.Vesic ? Phrases.ReportBearing.DepthOnSurface : null;
        document.AddLead(Phrase.Sentences(rule, inclination, depth));
        document.AddStep(new("c = c_{0} + Δc")
        {
            Numbers = $"{stress.Number(cohesion.AtTop)} + {stress.Number(cohesion.Rise)}",
            Result = stress.Quantity(cohesion.Mean),
            Source = Phrases.ReportBearing.DavisAndBooker,
        });
    }

    private static CalculationStep CohesionTerm(LayerBearing layer, Multiplier multiplier, DisplayUnit stress) =>
        new($"q_{{c}} = {multiplier.Symbols} · c · N_{{c}}")
        {
            Numbers = $"{multiplier.Numbers} × {stress.Number(layer.Cohesion.Kilopascals)} × {ReportFormat.Number(layer.Factors.Nc)}",
            Result = stress.Quantity(layer.CohesionTerm.Kilopascals),
        };

    private static CalculationStep WeightTerm(LayerBearing layer, Multiplier multiplier, DisplayUnitSet units)
    {
        var unitWeight = units.UnitWeight.Number(layer.UnitWeight.KilonewtonsPerCubicMeter);
        var width = units.Length.Number(layer.SpreadWidth.Meters);
        return new($"q_{{γ}} = {multiplier.Symbols} · γ_{{1}} · B_{{j}} · N_{{γ}}")
        {
            Numbers = $"{multiplier.Numbers} × {unitWeight} × {width} × {ReportFormat.Number(layer.Factors.NGamma)}",
            Result = units.Stress.Quantity(layer.WeightTerm.Kilopascals),
        };
    }

    private static CalculationStep SurchargeTerm(LayerBearing layer, Multiplier multiplier, DisplayUnit stress) =>
        new($"q_{{q}} = {multiplier.Symbols} · σ' · N_{{q}}")
        {
            Numbers = $"{multiplier.Numbers} × {stress.Number(layer.Overburden.Kilopascals)} × {ReportFormat.Number(layer.Factors.Nq)}",
            Result = stress.Quantity(layer.SurchargeTerm.Kilopascals),
        };

    private static CalculationStep Ultimate(LayerBearing layer, string symbol, DisplayUnit stress)
    {
        var result = stress.Quantity(layer.FootingPressure.Kilopascals);
        var areaRatio = ReportFormat.Number(layer.SpreadRatio);
        var terms = layer.CohesionTerm.Kilopascals + layer.WeightTerm.Kilopascals + layer.SurchargeTerm.Kilopascals;
        var dugShare = layer.Inputs.DugShare;
        var leftForFooting = terms - (layer.Overburden.Kilopascals - (dugShare * layer.Inputs.OverburdenAtBase));
        if (leftForFooting < 0)
        {
            return new(symbol) { Result = result, Source = Phrases.ReportBearing.NothingLeft };
        }

        var atSliding = layer.Inputs.Corrections.StressAtSliding;
        if (atSliding < leftForFooting)
        {
            var numbers = $"{stress.Number(atSliding)} × {areaRatio}";
            return new($"{symbol} = q_{{H}} · r_{{A}}") { Numbers = numbers, Result = result, Source = Phrases.ReportBearing.SlidesFirst };
        }

        var qc = stress.Number(layer.CohesionTerm.Kilopascals);
        var qGamma = stress.Number(layer.WeightTerm.Kilopascals);
        var qq = stress.Number(layer.SurchargeTerm.Kilopascals);
        var atLayer = stress.Number(layer.Overburden.Kilopascals);
        var atBase = stress.Number(layer.Inputs.OverburdenAtBase);
        if (dugShare < 1)
        {
            return new($"{symbol} = (q_{{c}} + q_{{γ}} + q_{{q}} − (σ' − a · σ'_{{0}})) · r_{{A}}")
            {
                Numbers = $"({qc} + {qGamma} + {qq} − ({atLayer} − {ReportFormat.Number(dugShare)} × {atBase})) × {areaRatio}",
                Result = result,
                Source = Phrases.ReportBearing.OverburdenOnDugShare,
            };
        }

        return new($"{symbol} = (q_{{c}} + q_{{γ}} + q_{{q}} − (σ' − σ'_{{0}})) · r_{{A}}")
        {
            Numbers = $"({qc} + {qGamma} + {qq} − ({atLayer} − {atBase})) × {areaRatio}",
            Result = result,
            Source = Phrases.ReportBearing.OverburdenAtBase,
        };
    }
}
