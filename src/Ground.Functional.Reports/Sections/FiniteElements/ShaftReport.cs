namespace Ground.Functional.Reports;

/// <summary>The report of plate load tests in a shaft.</summary>
internal static class ShaftReport
{
    private const string ExponentFormat = "0.00";

    public static void Write(ReportDocument document, ShaftAnalysis analysis, CancellationToken cancellation)
    {
        var test = analysis.Test;
        var charts = new ShaftCharts(document.Locale, analysis);

        TitleSection.Write(document, Phrases.ReportShaft.Subtitle, test);
        WriteSubgradeReactions(document, analysis);
        document.AddLead(Phrases.ReportShaft.Definitions);
        document.AddFigure(charts.LoadCurves());
        WarningsSection.Write(document, analysis.Warnings);

        document.AddChapter(Phrases.ReportGround.InputsHeading, onNewPage: true);
        GroundSection.Write(document, new DesignCase(test.Ground), footing: null);
        SoilModelsSection.Write(document, test.Ground);
        document.AddSection(Phrases.ReportShaft.PlatesHeading);
        document.AddParagraph(Lining(test, document.Units));
        WritePlates(document, analysis);

        document.AddChapter(Phrases.ReportFem.ResultsHeading);
        document.AddFigure(charts.ScaleEffect());
        document.AddFigure(ShaftPlanDrawing.Draw(document.Locale, analysis, cancellation));
        foreach (var plate in analysis.Plates)
        {
            document.AddFigure(charts.BesideRule(plate));
        }

        WriteRoadBridgeRule(document, analysis.Plates);

        document.AddChapter(Phrases.ReportSources.FiniteElementHeading);
        document.AddParagraph(Phrases.ReportShaft.Method(test.Refine));
        document.AddParagraph(Phrases.ReportSources.FiniteElementModels);
    }

    /// <summary>Each plate's k at three points of its curve, and under each of them the exponent of the scale effect.</summary>
    private static void WriteSubgradeReactions(ReportDocument document, ShaftAnalysis analysis)
    {
        var units = document.Units;
        var table = new ReportTable<ShaftPlateResult>(analysis.Plates);

        void AddCoefficient(ColumnHeading heading, Func<ShaftPlateResult, ShaftPoint?> pointOf) =>
            table.AddQuantities(heading, units.SubgradeModulus, plate => pointOf(plate)?.Coefficient.KilonewtonsPerCubicMeter);

        table.AddText(Phrases.ReportHeading.Plate, plate => plate.Name);
        table.AddQuantities("p_{y}", units.Stress, plate => plate.AtYield?.Pressure.Kilopascals);
        table.AddQuantities("δ_{y}", units.Settlement, plate => plate.AtYield?.Displacement.Millimeters);
        AddCoefficient(Phrases.ReportHeading.CoefficientAtYield, plate => plate.AtYield);
        AddCoefficient($"k, {ShaftCharts.AtNormalisedDisplacement}", plate => plate.AtNormalisedDisplacement);
        AddCoefficient($"k, {ShaftCharts.AtDisplacement}", plate => plate.AtDisplacement);

        var exponent = analysis.ScaleExponent;
        table.EndWith(
            Phrases.ReportShaft.Exponent,
            ReportCell.Blank,
            ReportCell.Blank,
            ReportFormat.Number(exponent.Yield, ExponentFormat),
            ReportFormat.Number(exponent.NormalisedDisplacement, ExponentFormat),
            ReportFormat.Number(exponent.Displacement, ExponentFormat));
        document.AddTable(table);
    }

    private static Phrase Lining(ShaftTest test, DisplayUnitSet units)
    {
        var thickness = units.Length.Quantity(test.Lining.Thickness.Meters);
        var modulus = units.Modulus.Quantity(test.Lining.Modulus.Kilopascals);
        return Phrases.ReportShaft.Lining(thickness, modulus, test.Lining.Poisson, test.Friction.Degrees);
    }

    private static void WritePlates(ReportDocument document, ShaftAnalysis analysis)
    {
        var units = document.Units;
        var test = analysis.Test;

        double ShearStiffness(ShaftPlateResult result) => (result.Plate.ShearStiffness ?? test.ShearStiffness).KilonewtonsPerCubicMeter;

        var table = new ReportTable<ShaftPlateResult>(analysis.Plates);
        table.AddText(Phrases.ReportHeading.Plate, result => result.Name);
        table.AddQuantities("B", units.Length, result => result.Plate.Width.Meters);
        table.AddQuantities("L", units.Length, result => 2 * result.Plate.HalfHeight);
        table.AddQuantities(Phrases.ReportHeading.Depth, units.Length, result => result.Plate.Depth.Meters);
        table.AddQuantities(Phrases.ReportHeading.ShaftDiameter, units.Length, result => (test.Diameter ?? result.Plate.Width).Meters);
        table.AddQuantities(Phrases.ReportHeading.ToFloor, units.Length, result => result.Plate.Floor?.Meters);
        table.AddQuantities("C_{s}", units.SubgradeModulus, result => ShearStiffness(result));
        table.AddNumbers("K_{0}", result => result.Plate.K0);
        table.AddNumbers("ν", result => result.Plate.Poisson);
        table.AddNumbers(Phrases.ReportHeading.Nodes, result => result.Field.Size.Nodes);
        document.AddTable(table);
    }

    /// <summary>The k that the rule gives from each modulus measured for a plate.</summary>
    private static void WriteRoadBridgeRule(ReportDocument document, ValueList<ShaftPlateResult> plates)
    {
        var rows = plates.SelectMany(plate => plate.Plate.Moduli.Zip(
            plate.Rules, (measured, rule) => new RoadBridgeRuleRow(plate.Name, measured.Test, measured.Modulus, rule.Coefficient)));

        var table = new ReportTable<RoadBridgeRuleRow>(rows);
        table.AddText(Phrases.ReportHeading.Plate, row => row.Plate);
        table.AddText(Phrases.ReportHeading.RuleFrom, row => row.Test.Name());
        table.AddQuantities("E_{0}", document.Units.Modulus, row => row.Modulus.Kilopascals);
        table.AddQuantities("k", document.Units.SubgradeModulus, row => row.Coefficient.KilonewtonsPerCubicMeter);
        document.AddTable(table);
    }

    /// <summary>A modulus measured for a plate, and the coefficient of subgrade reaction that the rule makes of it.</summary>
    private sealed record RoadBridgeRuleRow(string Plate, ModulusTest Test, Pressure Modulus, SpecificWeight Coefficient);
}
