using static Ground.Functional.Files.SchemaConditions;
using static Ground.Functional.Files.SchemaValues;

namespace Ground.Functional.Files;

/// <summary>The schema of the <c>hyperbolic</c> and <c>sekiguchiOhta</c> blocks, which <see cref="SoilModelReader"/> reads.</summary>
internal static class SoilModelSchema
{
    private static readonly string[] RequiredWithoutPreset = ["modulus", "poisson", "unconfinedStrength"];

    /// <summary>The clay says that it is viscous, or has a parameter of creep and does not say.</summary>
    public static SchemaNode IsViscous => Any(Is("viscous", true), All(Absent("viscous"), Given("initialStrainRate", "alpha")));

    public static SchemaNode IsInviscid => Any(Is("viscous", false), Absent("viscous", "initialStrainRate", "alpha"));

    private static SchemaNode Hyperbolic => Mapping
        .Optional("preset", Choice(Vocabulary.HyperbolicPresets), "The paper's gravel.")
        .Optional("fit", Pointer, "A table of drained triaxial curves to fit.")
        .Optional("modulus", Stress, "Emax at 100 kPa.")
        .Optional("modulusExponent", Number(Valid.Share), "The power of the least stress.")
        .Optional("poisson", Number(HyperbolicSoil.ValidPoisson), "Poisson's ratio.")
        .Optional("unconfinedStrength", Stress, "qmax with no confinement.")
        .Optional("strengthSlope", Number(HyperbolicSoil.ValidSlope), "Its rise with confinement.")
        .Optional("knee", Stress, "Where it turns to a power.")
        .Optional("kneeRise", Stress, "Its rise over 100 kPa past the knee.")
        .Optional("kneeExponent", Number(Valid.Share), "That power.")
        .Optional("a", Number(HyperbolicSoil.ValidShape), "a of eq. 3.")
        .Optional("b", Number(HyperbolicSoil.ValidShape), "b of eq. 3.")
        .Optional("c", Number(HyperbolicSoil.ValidSoftening), "c of eq. 3.")
        .Refuse("A fit needs poisson.", Given("fit"), Absent("poisson"))
        .Refuse("A fit takes only poisson and knee.", Given("fit"), HasKeyBesides("fit", "poisson", "knee"))
        .ForEach(RequiredWithoutPreset, (soil, key) => soil.Refuse($"Give {key}, a preset or a fit.", Absent(key, "preset", "fit")))
        .Refuse("There is no knee.", Given("kneeRise", "kneeExponent"), Absent("knee", "preset"))
        .Refuse("A knee needs kneeRise.", Given("knee"), Absent("kneeRise", "preset", "fit"))
        .Named("hyperbolic");

    private static SchemaNode Clay => Mapping
        .Optional("compressionIndex", Number(Valid.CompressionIndex), "Cc.")
        .Optional("plasticityIndex", Number(SekiguchiOhtaClay.ValidPlasticity), "In percent.")
        .Required("voidRatio", Number(Valid.VoidRatio), "e0.")
        .Optional("yieldStress", Stress, "Vertical, at the end of K0 consolidation.")
        .Optional("ocr", Number(SekiguchiOhtaClay.ValidOcr), "In place of yieldStress.")
        .Optional("initialStress", Stress, "Uniform; absent, the overburden.")
        .Optional("viscous", Flag, "Whether it creeps.")
        .Optional("initialStrainRate", Quantity(Dimension.StrainRate), "Such as 1.2e-6 /d.")
        .Optional("m", Number(SekiguchiOhtaClay.ValidM), "Critical stress ratio.")
        .Optional("irreversibility", Number(SekiguchiOhtaClay.ValidIrreversibility), "1 - Cs/Cc.")
        .Optional("poisson", Number(SekiguchiOhtaClay.ValidPoisson), "Effective Poisson's ratio.")
        .Optional("k0", Number(Valid.K0), "In normal consolidation.")
        .Optional("ki", Number(Valid.K0), "Before loading.")
        .Optional("alpha", Number(SekiguchiOhtaClay.ValidAlpha), "Creep strain for a unit of ln t.")
        .RefuseNeither("compressionIndex", "plasticityIndex")
        .RefuseNeither("yieldStress", "ocr")
        .RefuseBoth("yieldStress", "ocr")
        .Named("sekiguchiOhta");

    /// <summary>Adds the two blocks to a layer or an element, which may have one of them.</summary>
    public static MappingSchema WithSoilModels(this MappingSchema soil) => soil
        .Optional("hyperbolic", Hyperbolic, "Ogata, Kurachi and Koseki's soil.")
        .Optional("sekiguchiOhta", Clay, "Sekiguchi and Ohta's clay.")
        .RefuseBoth("hyperbolic", "sekiguchiOhta");
}
