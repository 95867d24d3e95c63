namespace Ground.Functional.Files;

/// <summary>Reads a file that describes a test on one soil element.</summary>
internal static class ElementReader
{
    public static readonly TestBlock Block = new(
        "element",
        Subject: "a test on one soil element",
        Example: "{ hyperbolic: { preset: ogata-gravel }, test: drainedCompression, cellPressure: 98 kPa }");

    /// <summary>The test; null or incomplete if there are problems.</summary>
    public static ElementTest? Read(CaseDocument document) => document.Root.Map(top =>
    {
        document.ReadHeader(top, Block);
        var test = top["element"].Map(fields => ReadTest(fields, document.Links));
        document.Report(test?.Faults() ?? [], "element.");
        return test;
    });

    /// <summary>Creep holds a stress as time passes, and every other test imposes strain. Neither takes the other's keys.</summary>
    public static string[] KeysWithNoPartIn(ElementTestKind kind) => kind switch
    {
        ElementTestKind.Creep => ["axialStrains", "strainRate"],
        ElementTestKind.DrainedCompression
            or ElementTestKind.UndrainedCompression
            or ElementTestKind.UndrainedExtension
            or ElementTestKind.Oedometer => ["times", "axialStress"],
    };

    private static ElementTest? ReadTest(CaseMapping fields, LinkedFiles links)
    {
        var lacksClay = !fields["sekiguchiOhta"].IsGiven;
        fields["hyperbolic"].RequiredIf(lacksClay, "{ preset: ogata-gravel }");
        var soil = SoilModelReader.Read(fields, links);

        var kind = fields["test"].Required("drainedCompression").Member<ElementTestKind>();
        if (kind is { } known)
        {
            fields.Forbid(KeysWithNoPartIn(known), $"It has no part in the test {known.Key()}.");
        }

        var cellPressure = fields["cellPressure"].Stress(Valid.Stress);
        var axialStress = fields["axialStress"].Stress(Valid.YieldStress);
        var strainRate = fields["strainRate"].StrainRate();
        var strains = fields["axialStrains"].List(strain => strain.Fraction(ElementTest.ValidStrain) ?? 0);
        var times = fields["times"].List(time => time.Time(Valid.Time) ?? Duration.Zero);
        if (soil is null || kind is null)
        {
            return null;
        }

        var defaults = new ElementTest(soil, kind.Value);
        return defaults with
        {
            CellPressure = cellPressure,
            AxialStress = axialStress,
            StrainRate = strainRate ?? defaults.StrainRate,
            AxialStrains = strains.Count > 0 ? [.. strains] : defaults.AxialStrains,
            Times = times.Count > 0 ? [.. times] : defaults.Times,
            Warnings = [.. links.Warnings],
        };
    }
}
