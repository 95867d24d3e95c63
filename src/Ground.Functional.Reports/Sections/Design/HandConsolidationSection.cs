namespace Ground.Functional.Reports;

/// <summary>
/// Consolidation by equivalent thickness, set out so that it can be repeated on a calculator. The first sublayer on each branch of the
/// compression curve is worked in full, and a table has them all. Equation numbers are Hirai and Kamei's.
/// </summary>
internal static class HandConsolidationSection
{
    public static void Write(ReportDocument document, FootingWorkings footing, HandImmediateSettlement? immediate)
    {
        if (immediate is null || HandConsolidation.Of(footing, immediate) is not { } calculation)
        {
            return;
        }

        document.AddSection(Phrases.ReportSettlement.ConsolidationHeading);
        document.AddLead(Phrases.ReportSettlement.Sublayers);
        document.AddStep(StressFormula(footing.Footing.Shape));

        var firstOnEachBranch = calculation.Sublayers
            .Where(sublayer => !sublayer.IsEndless)
            .DistinctBy(sublayer => sublayer.Consolidation.State);
        foreach (var sublayer in firstOnEachBranch)
        {
            var layer = footing.Case.Ground.Layers[sublayer.Consolidation.Layer];
            document.AddStep(Compression(sublayer, layer, document.Units));
        }

        WriteSublayers(document, calculation);
        document.AddNote(Caveats(footing.Case, calculation));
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
        FootingShape.Polygon => throw new NotSupportedException("The equivalent-thickness method has no result for a polygon."),
    };

    private static CalculationStep Compression(HandSublayer sublayer, Layer layer, DisplayUnitSet units)
    {
        var part = sublayer.Consolidation;
        var h = units.Length.Number(sublayer.Thickness);
        var before = units.Stress.Number(part.Overburden?.Kilopascals);
        var added = units.Stress.Number(part.StressIncrease.Kilopascals);
        var after = $"({before} + {added})";
        var yield = units.Stress.Number(part.YieldStress?.Kilopascals);
        var mv = units.Compressibility.Number(layer.VolumeCompressibility?.InverseKilopascals);
        var cc = ReportFormat.Number(layer.CompressionIndex);
        var cs = ReportFormat.Number(layer.SwellingIndex);
        var heightOfSolids = $"{h} / (1 + {ReportFormat.Number(layer.VoidRatio)})";

        var (formula, numbers) = part.State switch
        {
            ClayState.Linear => (
                "S = mv · Δσ · h",
                $"{mv} × {added} × {h}"),
            ClayState.Overconsolidated => (
                "S = h/(1 + e_{0}) · Cs·log((σ' + Δσ)/σ')",
                $"{heightOfSolids} × {cs} × log({after} / {before})"),
            ClayState.Yielding => (
                "S = h/(1 + e_{0}) · [Cs·log(σc/σ') + Cc·log((σ' + Δσ)/σc)]",
                $"{heightOfSolids} × [{cs} × log({yield} / {before}) + {cc} × log({after} / {yield})]"),
            ClayState.NormallyConsolidated or ClayState.Underconsolidated => (
                "S = h/(1 + e_{0}) · Cc·log((σ' + Δσ)/σc)",
                $"{heightOfSolids} × {cc} × log({after} / {yield})"),
        };
        return new(formula)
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

    private static void WriteSublayers(ReportDocument document, HandConsolidation calculation)
    {
        // An endless layer has no middle to take a value at.
        static Func<HandSublayer, double?> AtMiddle(Func<HandSublayer, double?> valueOf) => row => row.IsEndless ? null : valueOf(row);

        var units = document.Units;
        var table = new ReportTable<HandSublayer>(calculation.Sublayers);
        table.AddValues(Phrases.ReportHeading.Layer, row => ReportFormat.Ordinal(row.Consolidation.Layer));
        table.AddQuantities(Phrases.ReportHeading.Top, units.Length, row => row.Consolidation.Top.Meters);
        table.AddQuantities("h", units.Length, row => row.Thickness);
        table.AddNumbers("n", AtMiddle(row => row.DepthRatio), HandImmediateSection.FactorFormat);
        table.AddNumbers("Δσ/q", AtMiddle(row => row.Influence), HandImmediateSection.FactorFormat);
        table.AddQuantities("Δσ", units.Stress, AtMiddle(row => row.Consolidation.StressIncrease.Kilopascals));
        table.AddQuantities("σ'", units.Stress, AtMiddle(row => row.Consolidation.Overburden?.Kilopascals));
        table.AddQuantities(Phrases.ReportHeading.YieldStress, units.Stress, AtMiddle(row => row.Consolidation.YieldStress?.Kilopascals));
        table.AddQuantities("S", units.SummedSettlement, row => row.Consolidation.Settlement.Millimeters);
        table.EndWithSum(units.SummedSettlement.Number(calculation.Total.Millimeters));
        document.AddTable(table);
    }

    /// <summary>Why a reader's own sum may differ from the table's, or the table's from the design.</summary>
    private static Phrase Caveats(DesignCase designCase, HandConsolidation calculation)
    {
        List<Phrase> caveats = [];
        if (designCase.Options.Sublayers is null)
        {
            caveats.Add(Phrases.ReportSettlement.DesignIntegrates);
        }

        if (calculation.Sublayers[^1].IsEndless)
        {
            caveats.Add(Phrases.ReportSettlement.EndlessLayerIsIntegrated);
        }

        var isImproved = calculation.Sublayers.Any(row => designCase.Ground.Layers[row.Consolidation.Layer].Improvement is not null);
        caveats.Add(isImproved ? Phrases.ReportSettlement.SoilTakesItsShare : Phrase.Verbatim(""));
        return Phrase.Sentences(caveats);
    }
}
