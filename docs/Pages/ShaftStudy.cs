namespace Ground.Functional.Pages;

/// <summary>The tables and figures of the page on Ogata, Kurachi and Koseki.</summary>
internal static class ShaftStudy
{
    private const string Page = "theory/ogata-kurachi-koseki";

    public static void Write()
    {
        WriteScaleEffect(CaseFile.ReadShaftTest("docs/examples/shaft-scale-effect.yaml"));
        WriteFieldTest(CaseFile.ReadShaftTest("docs/examples/shaft-field-test.yaml"));
    }

    private static void WriteScaleEffect(ShaftTest example)
    {
        var refined = ShaftAnalysis.Of(example with { Refine = 2 });
        string[] headings = ["", "Nodes, B = 1 m", "Its k at 10 mm, MN/m³", "n at yield", "n at δ/√(BL) = 0.01", "n at δ = 10 mm"];
        string[][] rows =
        [
            ["The paper", "", "", "about -1", "about -1", "-0.5 to -0.75"],
            ExponentRow("The example", ShaftAnalysis.Of(example)),
            ExponentRow("`refine: 2`", refined),
            ExponentRow("Lining 0.2 m thick", ShaftAnalysis.Of(example with { Lining = example.Lining with { Thickness = M(0.2) } })),
            ExponentRow("Smooth lining", ShaftAnalysis.Of(example with { ShearStiffness = Weight(0) })),
            ExponentRow("`limit: 0.06`", ShaftAnalysis.Of(example with { Limit = 0.06 })),
        ];
        Manual.ReplaceBlock(Page, "exponents", Manual.Table(headings, rows));
        Manual.SaveFigure("shaft-curves", Report.Svg(refined, Figure.LoadSettlement));
        Manual.SaveFigure("shaft-scale-effect", Report.Svg(refined, Figure.ScaleEffect));
    }

    private static string[] ExponentRow(string name, ShaftAnalysis analysis)
    {
        var firstPlate = analysis.Plates[0];
        var exponent = analysis.ScaleExponent;
        return
        [
            name,
            $"{firstPlate.Field.Size.Nodes:N0}",
            InMeganewtons(firstPlate.AtDisplacement?.Coefficient),
            $"{exponent.Yield:0.00}",
            $"{exponent.NormalisedDisplacement:0.00}",
            $"{exponent.Displacement:0.00}",
        ];
    }

    private static void WriteFieldTest(ShaftTest test)
    {
        var analysis = ShaftAnalysis.Of(test);
        string[] headings =
            ["Plate (B in m)", "p at δ/√(BL) = 0.01, kPa", "k there, MN/m³", "Rule, SPT", "Rule, borehole", "Rule, triaxial"];
        Manual.ReplaceBlock(Page, "field test", Manual.Table(headings, analysis.Plates.Select(FieldTestRow)));
        Manual.SaveFigure("shaft-rule", Report.Svg(analysis, Figure.SubgradeRule));
    }

    private static string[] FieldTestRow(ShaftPlateResult plate) =>
    [
        plate.Name,
        $"{plate.AtNormalisedDisplacement?.Pressure.Kilopascals:N0}",
        InMeganewtons(plate.AtNormalisedDisplacement?.Coefficient),
        InMeganewtons(ByRule(plate, ModulusTest.Penetration)),
        InMeganewtons(ByRule(plate, ModulusTest.Borehole)),
        InMeganewtons(ByRule(plate, ModulusTest.Laboratory)),
    ];

    /// <summary>The road-bridge rule's k from one kind of test; null if the plate has no modulus of that kind.</summary>
    private static SpecificWeight? ByRule(ShaftPlateResult plate, ModulusTest test)
    {
        var fromTest = plate.Rules.Where((_, index) => plate.Plate.Moduli[index].Test == test);
        return fromTest.FirstOrDefault()?.Coefficient;
    }

    /// <summary>A coefficient of subgrade reaction in MN/m³.</summary>
    private static string InMeganewtons(SpecificWeight? coefficient)
    {
        const double KilonewtonsPerMeganewton = 1000;
        return $"{coefficient?.KilonewtonsPerCubicMeter / KilonewtonsPerMeganewton:N0}";
    }
}
