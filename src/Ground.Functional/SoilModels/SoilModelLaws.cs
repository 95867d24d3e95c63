namespace Ground.Functional;

/// <summary>Turns the record of a soil model into its constitutive law.</summary>
internal static class SoilModelLaws
{
    /// <summary>The material at a point with a vertical effective stress in kPa; a null K0 leaves it to the model.</summary>
    public static Law LawAt(this SoilModel model, double vertical, double? k0) => model switch
    {
        HyperbolicSoil soil => soil.LawAt(vertical, k0),
        SekiguchiOhtaClay clay => clay.LawAt(vertical, k0),
        _ => throw new System.Diagnostics.UnreachableException($"{model.GetType().Name} has no law."),
    };
}
