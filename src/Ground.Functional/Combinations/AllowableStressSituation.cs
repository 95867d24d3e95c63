namespace Ground.Functional;

/// <summary>
/// The long or the short term of Japanese practice (Article 82 of the Enforcement Order of the Building Standard Law). Loads are not
/// factored. A variable load is also tried absent, since it may be what holds the footing down.
/// </summary>
internal sealed record AllowableStressSituation(LoadTerm Term, SafetyFactors Safety) : DesignSituation
{
    /// <summary>With wind or an earthquake, half the sustained snow acts: 0.35 of the whole where 0.7 is sustained.</summary>
    private const double SnowBesideStorm = 0.5;

    /// <summary>Whether the case says that all its loads are short-term, so that there is no other situation.</summary>
    public bool HoldsEveryLoad { get; init; }

    public override string Key => Term.Key();

    public override Phrase Name => Term.Name();

    public override StrengthFactors StrengthFactors => StrengthFactors.None;

    public override double BearingFactor => 1 / Term.AllowedOf(1);

    public override double SlidingFactor => Term switch
    {
        LoadTerm.LongTerm => Safety.Sliding,
        LoadTerm.ShortTerm => Safety.ShortTermSliding,
    };

    public override double GreatestBaseFriction => Safety.BaseFriction;

    public override bool CountsDrainedCohesion => true;

    public override bool FindsResistanceUnderDesignLoad => false;

    public override double DesignUplift(double water, double liftingLoads) => Safety.Uplift * (water + liftingLoads);

    public override IEnumerable<CombinationRule> Rules(ValueList<LoadSource> loads)
    {
        if (Term == LoadTerm.LongTerm || HoldsEveryLoad)
        {
            yield return DeadAndLive(loads).Each(LoadKind.Snow, snow => [snow.SustainedShare, 0]);
        }

        if (Term == LoadTerm.LongTerm)
        {
            yield break;
        }

        if (Has(loads, LoadKind.Snow))
        {
            yield return DeadAndLive(loads).Each(LoadKind.Snow, _ => [1, 0]);
        }

        foreach (var kind in new[] { LoadKind.Wind, LoadKind.Seismic }.Where(kind => Has(loads, kind)))
        {
            yield return DeadAndLive(loads)
                .Each(LoadKind.Snow, snow => [SnowBesideStorm * snow.SustainedShare, 0])
                .OneOf(kind, _ => [1]);
        }
    }

    private static CombinationRule DeadAndLive(ValueList<LoadSource> loads) => new CombinationRule(loads)
        .Each(LoadKind.Permanent, _ => [1])
        .Each(LoadKind.Variable, _ => [1, 0]);
}
