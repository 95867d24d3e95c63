namespace Ground.Functional.Files;

/// <summary>Reads the <c>element</c> block of a file.</summary>
internal static class ElementReader
{
    private static readonly ValueList<double> UsualStrains = [1e-5, 1e-4, 1e-3, 0.002, 0.005, 0.01, 0.02];

    /// <summary>Null if there are problems.</summary>
    public static ElementTest? Read(Fields fields)
    {
        var soil = fields["hyperbolic"].Required("{ preset: ogata-gravel }").Map(Hyperbolic);
        var (kind, cell) = (fields["test"].Required("drainedCompression").Member<ElementTestKind>(), fields["cellPressure"].Required("98 kPa").Stress(Valid.Stress));
        var strains = fields["axialStrains"].List(strain => strain.Fraction(Valid.Share) ?? 0);
        return soil is not null && kind is { } test && cell is { } pressure ? new(soil, test, pressure, strains.Count > 0 ? [.. strains] : UsualStrains) : null;
    }

    private static HyperbolicSoil? Hyperbolic(Fields fields)
    {
        var preset = fields["preset"].Choice(("ogataGravel", true)) is null ? null : HyperbolicSoil.OgataGravel;
        Field Needed(string key, string example) => fields["preset"].IsGiven ? fields[key] : fields[key].Required(example);

        var (modulus, poisson, strength) = (Needed("modulus", "300 MPa").Stress(Valid.Modulus), Needed("poisson", "0.35").Number(HyperbolicSoil.ValidPoisson), Needed("unconfinedStrength", "200 kPa").Stress(Valid.YieldStress));
        var basis = preset ?? new() { Modulus = Pressure.FromMegapascals(1), Poisson = 0, UnconfinedStrength = Pressure.FromKilopascals(1) };
        var knee = fields["knee"].Stress(Valid.Stress) ?? basis.Knee;
        if (knee is null && !fields["knee"].IsGiven && !fields["preset"].IsGiven)
        {
            Array.ForEach(["kneeRise", "kneeExponent"], key => fields[key].Forbid("There is no knee."));
        }

        return new()
        {
            Modulus = modulus ?? basis.Modulus,
            ModulusExponent = fields["modulusExponent"].Number(Valid.Share) ?? basis.ModulusExponent,
            Poisson = poisson ?? basis.Poisson,
            UnconfinedStrength = strength ?? basis.UnconfinedStrength,
            StrengthSlope = fields["strengthSlope"].Number(HyperbolicSoil.ValidSlope) ?? basis.StrengthSlope,
            Knee = knee,
            KneeRise = (knee is null ? fields["kneeRise"] : Needed("kneeRise", "290 kPa")).Stress(Valid.Stress) ?? basis.KneeRise,
            KneeExponent = fields["kneeExponent"].Number(Valid.Share) ?? basis.KneeExponent,
            A = fields["a"].Number(HyperbolicSoil.ValidShape) ?? basis.A,
            B = fields["b"].Number(HyperbolicSoil.ValidShape) ?? basis.B,
            C = fields["c"].Number(HyperbolicSoil.ValidSoftening) ?? basis.C,
        };
    }
}
