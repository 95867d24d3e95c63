namespace Ground.Functional.Files;

/// <summary>Reads the <c>hyperbolic</c> or <c>sekiguchiOhta</c> block of a layer or an element.</summary>
internal static class SoilModelReader
{
    /// <summary>Has the defaults of the optional keys. Its required values only stand in for ones that could not be read.</summary>
    private static readonly HyperbolicSoil HyperbolicDefaults = new()
    {
        Modulus = Pressure.FromMegapascals(1),
        Poisson = 0,
        UnconfinedStrength = Pressure.FromKilopascals(1),
    };

    /// <summary>Null if there is neither; null or incomplete if there are problems.</summary>
    public static SoilModel? Read(CaseMapping fields, LinkedFiles links)
    {
        if (!fields["hyperbolic"].IsGiven)
        {
            return fields["sekiguchiOhta"].Map(ReadClay);
        }

        fields["sekiguchiOhta"].Forbid("The soil is hyperbolic already.");
        return fields["hyperbolic"].Map(soil => soil["fit"].IsGiven ? ReadFitted(soil, links) : ReadHyperbolic(soil));
    }

    private static SekiguchiOhtaClay ReadClay(CaseMapping fields)
    {
        var initialStrainRate = fields["initialStrainRate"].StrainRate();
        var isViscous = fields["viscous"].Flag();
        return new()
        {
            CompressionIndex = fields["compressionIndex"].Number(Valid.CompressionIndex),
            PlasticityIndex = fields["plasticityIndex"].Number(SekiguchiOhtaClay.ValidPlasticity),
            VoidRatio = fields["voidRatio"].Required("2.8").Number(Valid.VoidRatio) ?? 1,
            YieldStress = fields["yieldStress"].Stress(Valid.YieldStress),
            Ocr = fields["ocr"].Number(SekiguchiOhtaClay.ValidOcr),
            InitialStress = fields["initialStress"].Stress(Valid.YieldStress),

            // Unless the file says otherwise, a parameter of creep makes the clay viscous.
            IsViscous = isViscous ?? (initialStrainRate is not null || fields["alpha"].IsGiven),
            InitialStrainRate = initialStrainRate,
            M = fields["m"].Number(SekiguchiOhtaClay.ValidM),
            Irreversibility = fields["irreversibility"].Number(SekiguchiOhtaClay.ValidIrreversibility),
            Poisson = fields["poisson"].Number(SekiguchiOhtaClay.ValidPoisson),
            K0 = fields["k0"].Number(Valid.K0),
            Ki = fields["ki"].Number(Valid.K0),
            Alpha = fields["alpha"].Number(SekiguchiOhtaClay.ValidAlpha),
        };
    }

    /// <summary>A soil by its parameters. With a preset none is required, and those that are given replace the preset's.</summary>
    private static HyperbolicSoil ReadHyperbolic(CaseMapping fields)
    {
        var defaults = fields["preset"].Choice(Vocabulary.HyperbolicPresets)?.Meaning ?? HyperbolicDefaults;
        var lacksPreset = !fields["preset"].IsGiven;

        var modulus = fields["modulus"].RequiredIf(lacksPreset, "300 MPa").Stress(Valid.Modulus);
        var poisson = fields["poisson"].RequiredIf(lacksPreset, "0.35").Number(HyperbolicSoil.ValidPoisson);
        var strength = fields["unconfinedStrength"].RequiredIf(lacksPreset, "200 kPa").Stress(Valid.YieldStress);
        var knee = fields["knee"].Stress(Valid.Stress) ?? defaults.Knee;
        if (lacksPreset && !fields["knee"].IsGiven)
        {
            fields.Forbid(["kneeRise", "kneeExponent"], "There is no knee.");
        }

        var needsKneeRise = lacksPreset && knee is not null;
        return new()
        {
            Modulus = modulus ?? defaults.Modulus,
            ModulusExponent = fields["modulusExponent"].Number(Valid.Share) ?? defaults.ModulusExponent,
            Poisson = poisson ?? defaults.Poisson,
            UnconfinedStrength = strength ?? defaults.UnconfinedStrength,
            StrengthSlope = fields["strengthSlope"].Number(HyperbolicSoil.ValidSlope) ?? defaults.StrengthSlope,
            Knee = knee,
            KneeRise = fields["kneeRise"].RequiredIf(needsKneeRise, "290 kPa").Stress(Valid.Stress) ?? defaults.KneeRise,
            KneeExponent = fields["kneeExponent"].Number(Valid.Share) ?? defaults.KneeExponent,
            A = fields["a"].Number(HyperbolicSoil.ValidShape) ?? defaults.A,
            B = fields["b"].Number(HyperbolicSoil.ValidShape) ?? defaults.B,
            C = fields["c"].Number(HyperbolicSoil.ValidSoftening) ?? defaults.C,
        };
    }

    /// <summary>A soil that is fitted to the drained triaxial curves of another file.</summary>
    private static HyperbolicSoil? ReadFitted(CaseMapping fields, LinkedFiles links)
    {
        const string Remedy = "Check the table, or give the parameters.";

        var poisson = fields["poisson"].Required("0.35").Number(HyperbolicSoil.ValidPoisson);
        var knee = fields["knee"].Stress(Valid.Stress);
        var hole = links.ReadHole(fields["fit"], "drained triaxial test", each => DrainedCurvesOf(each).Any());
        if (hole is null || poisson is null)
        {
            return null;
        }

        try
        {
            var fit = HyperbolicFit.Of([.. DrainedCurvesOf(hole)], poisson.Value, knee);
            var fitted = Phrases.CaseInput.HyperbolicSoilFitted(misfitPercent: 100 * fit.Misfit);
            links.Warnings.Add(new(WarningCodes.EstimatedParameter, fitted));
            links.Warnings.AddRange(fit.Warnings);
            return fit.Soil;
        }
        catch (NoResultException error)
        {
            fields["fit"].Problem(Catalogue.Tool[error.Warning.Phrase], Remedy);
            return null;
        }
        catch (ArgumentException error)
        {
            fields["fit"].Problem(error.Message, Remedy);
            return null;
        }
    }

    private static IEnumerable<TriaxialCurve> DrainedCurvesOf(Borehole hole) => hole.Samples.SelectMany(sample => sample.DrainedCurves);
}
