namespace Ground.Functional.Reports;

/// <summary>
/// Immediate settlement by a hand method, set out so that it can be repeated on a calculator. The first layer is worked in
/// full, and a table has them all. Equation numbers are Hirai and Kamei's.
/// </summary>
internal static class HandImmediateSection
{
    /// <summary>Influence factors are subtracted from each other, so they need four decimals.</summary>
    public const string FactorFormat = "0.0000";

    private static readonly CalculationStep RectangleFactor = new(
        "K(n) = (2(1 − ν^{2})/π) · [ln((r + m)/s) + m·ln((r + 1)/√(m^{2} + n^{2}))"
        + " − ((1 − 2ν)/(2(1 − ν))) · n·arctan(m/(nr))],")
    {
        Definitions = "r = √(1 + m^{2} + n^{2}), s = √(1 + n^{2})",
        Source = Phrases.ReportSettlement.Equation("8"),
    };

    private static readonly CalculationStep CircleFactor = new(
        "K(n) = (1 − ν^{2}) · (s − n) · [1 + n/(2(1 − ν)s)], s = √(1 + n^{2})")
    {
        Source = Phrases.ReportSettlement.Equation("10"),
    };

    private static readonly CalculationStep StripFactor = new(
        "I(n) = (2(1 − ν^{2})/π) · [ln√(1 + n^{2}) + ((1 − 2ν)/(2(1 − ν))) · n·arctan(1/n)]")
    {
        Source = Phrases.ReportSettlement.StripEquation,
    };

    public static void Write(ReportDocument document, FootingWorkings workings, SettlementMethod method, Phrase heading)
    {
        document.AddSection(heading);
        if (HandImmediateSettlement.Of(workings, method) is not { } calculation)
        {
            document.AddParagraph(Phrases.ReportSettlement.NoHandResult);
            return;
        }

        var units = document.Units;
        var footing = workings.Footing;
        var values = GivenValues(footing, calculation, units);
        if (calculation.IsSteinbrenner)
        {
            document.AddLead(Phrases.ReportSettlement.Steinbrenner(values));
        }
        else
        {
            document.AddLead(Phrases.ReportSettlement.EquivalentThickness(values));
            WriteEquivalentGround(document, calculation);
        }

        document.AddStep(FactorFormula(footing.Shape));
        document.AddStep(FirstInfluence(calculation));
        document.AddStep(FirstSettlement(calculation, units));
        WriteLayers(document, calculation);
    }

    private static string GivenValues(Footing footing, HandImmediateSettlement calculation, DisplayUnitSet units)
    {
        var values = $"q = {units.Stress.Quantity(calculation.Pressure.Kilopascals)}, B = {units.Length.Quantity(calculation.Width)}";
        if (footing.Shape == FootingShape.Rectangle)
        {
            values += $", m = L/B = {ReportFormat.Number(footing.Outline.LongSide / calculation.Width)}";
        }

        var last = calculation.Layers[^1];
        var ofLast = ", E_{N} = " + units.Modulus.Quantity(last.Modulus) + ", ν_{N} = " + ReportFormat.Number(last.Poisson);
        return calculation.IsSteinbrenner ? values : values + ofLast;
    }

    private static void WriteEquivalentGround(ReportDocument document, HandImmediateSettlement calculation)
    {
        var units = document.Units;
        if (calculation.Layers[0].Compression.Thickness is { } thickness)
        {
            document.AddStep(EquivalentThickness(thickness, calculation, units));
        }

        if (calculation is { Settlement.EquivalentModulus: { } modulus, Layers: [_, .., var last] })
        {
            var real = units.Length.Number(calculation.Layers.SkipLast(1).Sum(layer => layer.Compression.Thickness!.Value.Meters));
            document.AddStep(new("E_{H} = E_{N} · (ΣH_{e} / ΣH)^{3}")
            {
                Numbers = $"{units.Modulus.Number(last.Modulus)} × ({units.Length.Number(last.EquivalentTop)} / {real})^{{3}}",
                Result = units.Modulus.Quantity(modulus.Kilopascals),
                Source = Phrases.ReportSettlement.EquivalentModulusSource,
            });
        }
    }

    private static CalculationStep EquivalentThickness(Length thickness, HandImmediateSettlement calculation, DisplayUnitSet units)
    {
        var first = calculation.Layers[0];
        var last = calculation.Layers[^1];
        var numerator = $"{units.Modulus.Number(first.Modulus)} × (1 − {ReportFormat.Number(last.Poisson)}^{{2}})";
        var denominator = $"{units.Modulus.Number(last.Modulus)} × (1 − {ReportFormat.Number(first.Poisson)}^{{2}})";
        return new("H_{e} = H · [E(1 − ν_{N}^{2}) / (E_{N}(1 − ν^{2}))]^{1/3}")
        {
            Numbers = $"{units.Length.Number(thickness.Meters)} × [{numerator} / ({denominator})]^{{1/3}}",
            Result = units.Length.Quantity(first.EquivalentBottom),
            Source = Phrases.ReportSettlement.Equation("16"),
        };
    }

    private static CalculationStep FactorFormula(FootingShape shape) => shape switch
    {
        FootingShape.Rectangle => RectangleFactor,
        FootingShape.Circle => CircleFactor,
        FootingShape.Strip => StripFactor,
        FootingShape.Polygon => throw new NotSupportedException("The hand methods have no result for a polygon."),
    };

    private static CalculationStep FirstInfluence(HandImmediateSettlement calculation)
    {
        var first = calculation.Layers[0];
        var n = ReportFormat.Number(calculation.DepthRatio(first.EquivalentBottom));
        var direct = new CalculationStep($"I({n})")
        {
            Result = ReportFormat.Number(first.InfluenceAtBottom, FactorFormat),
            Source = Phrases.ReportSettlement.Equation("14"),
        };

        // A strip's formula gives I itself. For the other shapes it is a difference of two values of K.
        if (calculation.FactorAtBase is not { } factorAtBase)
        {
            return direct;
        }

        var atBase = ReportFormat.Number(factorAtBase, FactorFormat);
        var atBottom = ReportFormat.Number(factorAtBase - first.InfluenceAtBottom, FactorFormat);
        return direct with { Formula = "I(n) = K(0) − K(n)", Numbers = $"K(0) − K({n}) = {atBase} − {atBottom}" };
    }

    private static CalculationStep FirstSettlement(HandImmediateSettlement calculation, DisplayUnitSet units)
    {
        var first = calculation.Layers[0];
        var width = units.Length.Number(calculation.Width);
        var pressure = units.Stress.Number(calculation.Pressure.Kilopascals);
        var influence = ReportFormat.Number(first.Compression.Influence, FactorFormat);
        var modulus = units.Modulus.Number(calculation.WorkingModulus(first));
        return new("S = B · q · ΔI / E")
        {
            Numbers = $"{width} × {pressure} × {influence} / {modulus} × {ReportFormat.Number(units.SettlementUnitsPerLength)}",
            Result = units.Settlement.Quantity(first.Compression.Settlement.Millimeters),
            Source = Phrases.ReportSettlement.Equation("20, 21"),
        };
    }

    private static void WriteLayers(ReportDocument document, HandImmediateSettlement calculation)
    {
        var units = document.Units;
        var table = new ReportTable<HandLayer>(calculation.Layers);
        table.AddValues(Phrases.ReportHeading.Layer, layer => ReportFormat.Ordinal(layer.Compression.Layer));
        table.AddQuantities("H", units.Length, layer => layer.Compression.Thickness?.Meters ?? double.PositiveInfinity);
        table.AddQuantities("E", units.Modulus, layer => layer.Modulus);
        table.AddNumbers("ν", layer => layer.Poisson);
        if (!calculation.IsSteinbrenner)
        {
            table.AddQuantities("H_{e}", units.Length, layer => layer.Compression.EquivalentThickness?.Meters ?? double.PositiveInfinity);
        }

        if (calculation.Settlement.EquivalentModulus is not null)
        {
            table.AddQuantities("E_{H}", units.Modulus, layer => calculation.WorkingModulus(layer));
        }

        table.AddQuantities("z", units.Length, layer => layer.EquivalentBottom);
        table.AddNumbers("n", layer => calculation.DepthRatio(layer.EquivalentBottom), FactorFormat);
        if (calculation.IsSteinbrenner)
        {
            table.AddNumbers(Phrases.ReportHeading.InfluenceAtTop, layer => layer.InfluenceAtTop, FactorFormat);
        }

        table.AddNumbers("I(n)", layer => layer.InfluenceAtBottom, FactorFormat);
        table.AddNumbers("ΔI", layer => layer.Compression.Influence, FactorFormat);
        table.AddQuantities("S", units.SummedSettlement, layer => layer.Compression.Settlement.Millimeters);
        table.EndWithSum(units.SummedSettlement.Number(calculation.Settlement.Total.Millimeters));
        document.AddTable(table);
    }
}
