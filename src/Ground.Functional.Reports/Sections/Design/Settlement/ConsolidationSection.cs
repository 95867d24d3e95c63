namespace Ground.Functional.Reports;

/// <summary>
/// A footing's own consolidation, sublayer by sublayer. The first on each branch of the compression curve is worked in full, so that it
/// can be repeated on a calculator. Equation numbers are Hirai and Kamei's.
/// </summary>
internal static class ConsolidationSection
{
    /// <summary>The consolidation that the design adopts.</summary>
    public static void WriteAdopted(ReportDocument document, FootingWorkings footing)
    {
        var designCase = footing.Case;
        if (ConsolidationSteps.Of(footing, designCase.Method, designCase.Options.ConsolidationStresses) is { } steps)
        {
            document.AddSection(Heading(steps));
            Write(document, footing, steps);
        }
    }

    public static void WriteForComparison(ReportDocument document, FootingWorkings footing, SettlementMethod method)
    {
        if (ConsolidationSteps.Of(footing, method, ConsolidationStresses.Method) is { } steps)
        {
            document.AddSection(Phrases.ReportSettlement.ForComparison(Heading(steps)));
            Write(document, footing, steps);
        }
    }

    private static Phrase Heading(ConsolidationSteps steps) => Phrases.ReportSettlement.ConsolidationHeading(
        steps.Stresses == SettlementMethod.Steinbrenner ? Phrases.ReportTerm.Boussinesq : steps.Stresses.Name());

    private static void Write(ReportDocument document, FootingWorkings footing, ConsolidationSteps steps)
    {
        var hasStressFormula = steps.Sublayers.Any(sublayer => sublayer.DepthRatio is not null);
        var isImproved = steps.Sublayers.Any(row => footing.Case.Ground.Layers[row.AtMiddle.Layer].Improvement is not null);
        document.AddLead(Phrase.Sentences(
            Phrases.ReportSettlement.Sublayers(document.Units.Stress.Quantity(steps.Pressure.Kilopascals)),
            hasStressFormula ? Phrases.ReportSettlement.DepthRatioAtMiddle : null,
            steps.IsIntegrated ? Phrases.ReportSettlement.DesignIntegrates : null,
            isImproved ? Phrases.ReportSettlement.SoilTakesItsShare : null));
        if (hasStressFormula)
        {
            document.AddStep(StressFormula(footing.Footing.Shape));
        }

        var firstOnEachBranch = steps.Sublayers.Where(sublayer => !sublayer.IsEndless).DistinctBy(sublayer => sublayer.AtMiddle.State);
        foreach (var sublayer in firstOnEachBranch)
        {
            var layer = footing.Case.Ground.Layers[sublayer.AtMiddle.Layer];
            var symbol = steps.IsIntegrated ? "S_{m}" : "S";
            document.AddStep(Compression(symbol, sublayer, layer, document.Units));
        }

        WriteSublayers(document, steps, hasStressFormula);
    }

    private static CalculationStep StressFormula(FootingShape shape) => shape switch
    {
        FootingShape.Rectangle => new("Δσ/q = (2/π) · [mn(1 + m^{2} + 2n^{2}) / (r·s^{2}(m^{2} + n^{2})) + arctan(m/(nr))]")
        {
            Source = Phrases.ReportSettlement.Equation("22"),
        },
        FootingShape.Circle => new("Δσ/q = 1 − (n/s)^{3}")
        {
            Source = Phrases.ReportSettlement.Equation("23"),
        },
        FootingShape.Strip => new("Δσ/q = (2/π) · [n/(1 + n^{2}) + arctan(1/n)]")
        {
            Source = Phrases.ReportSettlement.Equation("22"),
        },
        FootingShape.Polygon => throw new NotSupportedException("No formula gives the stress under a polygon."),
    };

    private static CalculationStep Compression(string symbol, ConsolidatingSublayer sublayer, Layer layer, DisplayUnitSet units)
    {
        var part = sublayer.AtMiddle;
        var h = units.Length.Number(sublayer.Thickness);
        var before = units.Stress.Number(part.Overburden?.Kilopascals);
        var added = ReportFormat.Term(units.Stress.Number(part.StressIncrease.Kilopascals));
        var after = $"({before} + {added})";
        var yield = units.Stress.Number(part.YieldStress?.Kilopascals);
        var mv = units.Compressibility.Number(layer.VolumeCompressibility?.InverseKilopascals);
        var cc = ReportFormat.Number(layer.CompressionIndex);
        var cs = ReportFormat.Number(layer.SwellingIndex);
        var heightOfSolids = $"{h} / (1 + {ReportFormat.Number(layer.VoidRatio)})";

        var (formula, numbers) = part.State switch
        {
            ClayState.Linear => (
                "mv · Δσ · h",
                $"{mv} × {added} × {h}"),
            ClayState.Overconsolidated => (
                "h/(1 + e_{0}) · Cs·log((σ' + Δσ)/σ')",
                $"{heightOfSolids} × {cs} × log({after} / {before})"),
            ClayState.Yielding => (
                "h/(1 + e_{0}) · [Cs·log(σc/σ') + Cc·log((σ' + Δσ)/σc)]",
                $"{heightOfSolids} × [{cs} × log({yield} / {before}) + {cc} × log({after} / {yield})]"),
            ClayState.NormallyConsolidated or ClayState.Underconsolidated => (
                "h/(1 + e_{0}) · Cc·log((σ' + Δσ)/σc)",
                $"{heightOfSolids} × {cc} × log({after} / {yield})"),
        };
        return new($"{symbol} = {formula}")
        {
            Numbers = $"{numbers} × {ReportFormat.Number(units.SettlementUnitsPerLength)}",
            Result = units.Settlement.Quantity(part.Settlement.Millimeters),
            Source = SourceOf(part),
        };
    }

    /// <summary>The paper's equation is for the compression indices, and does not cover mv.</summary>
    private static Phrase SourceOf(LayerConsolidation part)
    {
        var layer = Phrases.Layer.Numbered(ReportFormat.Ordinal(part.Layer));
        var equation = Phrases.ReportSettlement.Equation("24");
        return part.State == ClayState.Linear ? layer : Phrases.ReportSettlement.LayerAndEquation(layer, equation);
    }

    private static void WriteSublayers(ReportDocument document, ConsolidationSteps steps, bool hasStressFormula)
    {
        // An endless layer has no middle to take a value at.
        static Func<ConsolidatingSublayer, double?> AtMiddle(Func<LayerConsolidation, double?> valueOf) =>
            row => row.IsEndless ? null : valueOf(row.AtMiddle);

        var units = document.Units;
        var table = new ReportTable<ConsolidatingSublayer>(steps.Sublayers);
        table.AddValues(Phrases.ReportHeading.Layer, row => ReportFormat.Ordinal(row.AtMiddle.Layer));
        table.AddQuantities(Phrases.ReportHeading.Top, units.Length, row => row.AtMiddle.Top.Meters);
        table.AddQuantities("h", units.Length, row => row.Thickness);
        if (hasStressFormula)
        {
            table.AddNumbers("n", row => row.DepthRatio, HandImmediateSection.FactorFormat);
        }

        table.AddQuantities("Δσ", units.Stress, AtMiddle(part => part.StressIncrease.Kilopascals));
        table.AddQuantities("σ'", units.Stress, AtMiddle(part => part.Overburden?.Kilopascals));
        table.AddQuantities(Phrases.ReportHeading.YieldStress, units.Stress, AtMiddle(part => part.YieldStress?.Kilopascals));
        if (steps.IsIntegrated)
        {
            table.AddQuantities("S_{m}", units.SummedSettlement, AtMiddle(part => part.Settlement.Millimeters));
        }

        table.AddQuantities("S", units.SummedSettlement, row => row.Settlement);
        table.EndWithSum(units.SummedSettlement.Number(steps.Total));
        document.AddTable(table);
    }
}
