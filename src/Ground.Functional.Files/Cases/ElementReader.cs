namespace Ground.Functional.Files;

/// <summary>Reads the <c>element</c> block of a file.</summary>
internal static class ElementReader
{
    /// <summary>Null if there are problems.</summary>
    public static ElementTest? Read(Fields fields, Links links)
    {
        if (!fields["sekiguchiOhta"].IsGiven)
        {
            fields["hyperbolic"].Required("{ preset: ogata-gravel }");
        }

        var (soil, kind) = (ModelReader.Read(fields, links), fields["test"].Required("drainedCompression").Member<ElementTestKind>());
        Array.ForEach<string>(kind is null ? [] : kind == ElementTestKind.Creep ? ["axialStrains", "strainRate"] : ["times", "axialStress"], key => fields[key].Forbid($"It has no part in the test {Field.Word(kind!.Value)}."));
        var (cell, stress, rate) = (fields["cellPressure"].Stress(Valid.Stress), fields["axialStress"].Stress(Valid.YieldStress), fields["strainRate"].StrainRate());
        var (strains, times) = (fields["axialStrains"].List(strain => strain.Fraction(ElementTest.ValidStrain) ?? 0), fields["times"].List(time => time.Time() ?? Duration.Zero));
        if (soil is null || kind is null)
        {
            return null;
        }

        var usual = new ElementTest(soil, kind.Value);
        return usual with
        {
            CellPressure = cell,
            AxialStress = stress,
            StrainRate = rate ?? usual.StrainRate,
            AxialStrains = strains.Count > 0 ? [.. strains] : usual.AxialStrains,
            Times = times.Count > 0 ? [.. times] : usual.Times,
            Warnings = [.. links.Warnings],
        };
    }
}
