namespace Ground.Functional;

/// <summary>
/// One set of Eurocode 7's partial factors, with the combinations of EN 1990's eq. 6.10. Each load that can vary leads in turn, and
/// each other one is tried at ψ0 of its design value and absent.
/// </summary>
internal sealed record EurocodeSituation(string SetName, PartialFactors Factors) : DesignSituation
{
    public override string Key => SetName;

    public override Phrase Name => Phrase.Verbatim(SetName);

    public override StrengthFactors StrengthFactors { get; } = new(Factors.Friction, Factors.Cohesion, Factors.UndrainedStrength);

    public override double BearingFactor => Factors.Bearing;

    public override double SlidingFactor => Factors.Sliding;

    public override double GreatestBaseFriction => double.PositiveInfinity;

    public override bool CountsDrainedCohesion => false;

    public override bool FindsResistanceUnderDesignLoad => true;

    public override double DesignUplift(double water, double liftingLoads) => (Factors.Permanent * water) + liftingLoads;

    public override IEnumerable<CombinationRule> Rules(ValueList<LoadSource> loads)
    {
        // These may act together. Wind loads are alternatives, and so count as one.
        var additive = Enumerable.Range(0, loads.Count).Where(i => loads[i].Kind is LoadKind.Variable or LoadKind.Snow).ToList();

        yield return WithPermanent(loads);
        foreach (var leading in additive)
        {
            yield return WithPermanent(loads)
                .Each([leading], Leading)
                .Each(additive.Where(index => index != leading), Accompanying)
                .OneOf(LoadKind.Wind, Accompanying);
        }

        if (Has(loads, LoadKind.Wind))
        {
            yield return WithPermanent(loads).Each(additive, Accompanying).OneOf(LoadKind.Wind, Leading);
        }

        // Eq. 6.12b has no factors on the loads. Its ψ2 lies between the two shares that are tried.
        if (Has(loads, LoadKind.Seismic))
        {
            yield return new CombinationRule(loads)
                .Each(LoadKind.Permanent, _ => [1])
                .Each(additive, load => [load.CombinationFactor, 0])
                .OneOf(LoadKind.Seismic, _ => [1]);
        }
    }

    private CombinationRule WithPermanent(ValueList<LoadSource> loads) =>
        new CombinationRule(loads).Each(LoadKind.Permanent, _ => [Factors.Permanent, Factors.FavourablePermanent]);

    private double[] Leading(LoadSource load) => [Factors.Variable];

    private double[] Accompanying(LoadSource load) => [load.CombinationFactor * Factors.Variable, 0];
}
