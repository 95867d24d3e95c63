namespace Ground.Functional;

/// <summary>The best bounds on a section's capacity, or on its factor of safety, that have passed their checks.</summary>
internal sealed record SectionBounds
{
    /// <summary>Zero until one is proved.</summary>
    public double Lower { get; init; }

    /// <summary>Infinite until one is proved.</summary>
    public double Upper { get; init; } = double.PositiveInfinity;

    /// <summary>The mechanism that proves the upper bound.</summary>
    public CollapseMechanism? Mechanism { get; init; }

    /// <summary>How many triangles the latest mesh has.</summary>
    public int Triangles { get; init; }

    public bool AreProved => Lower > 0 && double.IsFinite(Upper);

    /// <summary>The upper bound over the lower, less 1.</summary>
    public double Gap => AreProved ? (Upper / Lower) - 1 : double.PositiveInfinity;

    private Phrase WhyUnproved => Triangles == 0 ? Phrases.Bounds.TooManyLayers : Phrases.Bounds.NotProved;

    /// <summary>These bounds.</summary>
    /// <exception cref="NoResultException">One of them has not passed its check on any mesh.</exception>
    public SectionBounds Proved() => AreProved ? this : throw new NoResultException(WarningCodes.NotConverged, WhyUnproved);

    /// <summary>Says so if a bound is unproved, or if the two are farther apart than was asked.</summary>
    public ValueList<DesignWarning> WarningsBeyond(double wantedGap)
    {
        if (!AreProved)
        {
            return [new(WarningCodes.NotConverged, WhyUnproved)];
        }

        return Gap > wantedGap ? [new(WarningCodes.WideBounds, Phrases.Bounds.Wide(Gap, wantedGap))] : [];
    }
}
