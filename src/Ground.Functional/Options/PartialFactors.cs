namespace Ground.Functional;

/// <summary>One set of Eurocode 7's partial factors. Loads are multiplied by theirs; strengths and resistances are divided.</summary>
/// <remarks>Every factor is 1 unless it is set. Start from one of the sets of <see cref="Eurocode7"/>.</remarks>
public sealed record PartialFactors
{
    /// <summary>γG, on a permanent load where it is unfavourable.</summary>
    /// <value>From 1 to 10.</value>
    public double Permanent { get; init => field = Valid.SafetyFactor.Check(value); } = 1;

    /// <summary>γG, on a permanent load where it is favourable.</summary>
    /// <value>From 0.1 to 1.</value>
    public double FavourablePermanent { get; init => field = Valid.FavourableFactor.Check(value); } = 1;

    /// <summary>γQ, on a variable, snow or wind load where it is unfavourable. Where it is favourable it is left out.</summary>
    /// <value>From 1 to 10.</value>
    public double Variable { get; init => field = Valid.SafetyFactor.Check(value); } = 1;

    /// <summary>γφ, on tan φ'.</summary>
    /// <value>From 1 to 10.</value>
    public double Friction { get; init => field = Valid.SafetyFactor.Check(value); } = 1;

    /// <summary>γc, on the cohesion c' of a layer that has friction.</summary>
    /// <value>From 1 to 10.</value>
    public double Cohesion { get; init => field = Valid.SafetyFactor.Check(value); } = 1;

    /// <summary>γcu, on the cohesion of a layer that has no friction.</summary>
    /// <value>From 1 to 10.</value>
    public double UndrainedStrength { get; init => field = Valid.SafetyFactor.Check(value); } = 1;

    /// <summary>γRv, on the bearing resistance.</summary>
    /// <value>From 1 to 10.</value>
    public double Bearing { get; init => field = Valid.SafetyFactor.Check(value); } = 1;

    /// <summary>γRh, on the sliding resistance.</summary>
    /// <value>From 1 to 10.</value>
    public double Sliding { get; init => field = Valid.SafetyFactor.Check(value); } = 1;
}
