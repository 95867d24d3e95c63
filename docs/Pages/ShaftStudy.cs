namespace Ground.Functional.Pages;

/// <summary>The tables and figures of the page on Ogata, Kurachi and Koseki.</summary>
internal static class ShaftStudy
{
    private const string Page = "theory/ogata-kurachi-koseki";

    public static void Write()
    {
        var study = CaseFile.ReadShaftTest("docs/examples/shaft-scale-effect.yaml");
        (string Name, ShaftTest Test)[] variants =
        [
            ("The example", study), ("`refine: 2`", study with { Refine = 2 }), ("Lining 0.2 m thick", study with { Lining = study.Lining with { Thickness = M(0.2) } }),
            ("Smooth lining", study with { ShearStiffness = Weight(0) }), ("`limit: 0.06`", study with { Limit = 0.06 }),
        ];
        var found = Array.ConvertAll(variants, each => ShaftAnalysis.Of(each.Test));
        Manual.Block(Page, "exponents", Manual.Table(
            ["", "Nodes, B = 1 m", "Its k at 10 mm, MN/m³", "n at yield", "n at δ/√(BL) = 0.01", "n at δ = 10 mm"],
            variants.Zip(found, string[] (variant, each) =>
            [
                variant.Name, $"{each.Plates[0].Field.Size.Nodes:N0}", K(each.Plates[0].AtDisplacement?.Coefficient), $"{each.ScaleExponent.Yield:0.00}", $"{each.ScaleExponent.NormalisedDisplacement:0.00}", $"{each.ScaleExponent.Displacement:0.00}",
            ])
            .Prepend(["The paper", "", "", "about -1", "about -1", "-0.5 to -0.75"])));
        Manual.Figure("shaft-curves", Report.Svg(found[1], Figure.LoadSettlement));
        Manual.Figure("shaft-scale-effect", Report.Svg(found[1], Figure.ScaleEffect));

        var field = ShaftAnalysis.Of(CaseFile.ReadShaftTest("docs/examples/shaft-field-test.yaml"));
        Manual.Block(Page, "field test", Manual.Table(
            ["Plate (B in m)", "p at δ/√(BL) = 0.01, kPa", "k there, MN/m³", "Rule, SPT", "Rule, borehole", "Rule, triaxial"],
            field.Plates.Select(string[] (plate) =>
            [
                plate.Name, $"{plate.AtNormalisedDisplacement?.Pressure.Kilopascals:N0}", K(plate.AtNormalisedDisplacement?.Coefficient),
                .. new[] { ModulusTest.Penetration, ModulusTest.Borehole, ModulusTest.Laboratory }.Select(test => K(plate.Rules.Where((_, i) => plate.Plate.Moduli[i].Test == test).FirstOrDefault()?.Coefficient)),
            ])));
        Manual.Figure("shaft-rule", Report.Svg(field, Figure.SubgradeRule));
    }

    private static string K(SpecificWeight? coefficient) => $"{coefficient?.KilonewtonsPerCubicMeter / 1000:N0}";
}
