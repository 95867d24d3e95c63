namespace Ground.Functional.Files;

/// <summary>Reads the <c>hyperbolic</c> or <c>sekiguchiOhta</c> block of a layer or an element.</summary>
internal static class ModelReader
{
    /// <summary>Null if there is neither, or it has problems.</summary>
    public static SoilModel? Read(Fields fields, Links links)
    {
        if (fields["hyperbolic"].IsGiven)
        {
            fields["sekiguchiOhta"].Forbid("The soil is hyperbolic already.");
            return fields["hyperbolic"].Map(each => Hyperbolic(each, links));
        }

        return fields["sekiguchiOhta"].Map(Clay);
    }

    private static SekiguchiOhtaClay Clay(Fields fields)
    {
        var (rate, isViscous) = (fields["initialStrainRate"].StrainRate(), fields["viscous"].Flag());
        return new()
        {
            CompressionIndex = fields["compressionIndex"].Number(Valid.CompressionIndex),
            PlasticityIndex = fields["plasticityIndex"].Number(SekiguchiOhtaClay.ValidPlasticity),
            VoidRatio = fields["voidRatio"].Required("2.8").Number(Valid.VoidRatio) ?? 1,
            YieldStress = fields["yieldStress"].Stress(Valid.YieldStress),
            Ocr = fields["ocr"].Number(SekiguchiOhtaClay.ValidOcr),
            InitialStress = fields["initialStress"].Stress(Valid.YieldStress),
            IsViscous = isViscous ?? (rate is not null || fields["alpha"].IsGiven),
            InitialStrainRate = rate,
            M = fields["m"].Number(SekiguchiOhtaClay.ValidM),
            Irreversibility = fields["irreversibility"].Number(SekiguchiOhtaClay.ValidIrreversibility),
            Poisson = fields["poisson"].Number(SekiguchiOhtaClay.ValidPoisson),
            K0 = fields["k0"].Number(Valid.K0),
            Ki = fields["ki"].Number(Valid.K0),
            Alpha = fields["alpha"].Number(SekiguchiOhtaClay.ValidAlpha),
        };
    }

    private static HyperbolicSoil? Fitted(Fields fields, Links links)
    {
        var (poisson, knee) = (fields["poisson"].Required("0.35").Number(HyperbolicSoil.ValidPoisson), fields["knee"].Stress(Valid.Stress));
        var hole = links.Hole(fields["fit"], "drained triaxial test", hole => hole.Samples.Any(sample => sample.DrainedCurves.Count > 0));
        try
        {
            var fit = hole is null || poisson is null ? null : HyperbolicFit.Of([.. hole.Samples.SelectMany(sample => sample.DrainedCurves)], poisson.Value, knee);
            links.Warnings.AddRange(fit is null ? [] : [new(WarningCodes.EstimatedParameter, Invariant($"A hyperbolic soil is fitted to triaxial curves, which it follows to {100 * fit.Misfit:0.#}%.")), .. fit.Warnings]);
            return fit?.Soil;
        }
        catch (Exception error) when (error is NoResultException or ArgumentException)
        {
            fields["fit"].Problem(error.Message, "Check the table, or give the parameters.");
            return null;
        }
    }

    private static HyperbolicSoil? Hyperbolic(Fields fields, Links links)
    {
        if (fields["fit"].IsGiven)
        {
            return Fitted(fields, links);
        }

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
