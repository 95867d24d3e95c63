namespace Ground.Functional;

/// <summary>Whether one footing, standing alone, sinks, slides, overturns or floats under any combination of its loads.</summary>
public sealed record FootingStability
{
    internal FootingStability()
    {
    }

    /// <summary>Bearing and sliding under each set of factors. It is empty under a pressure that is vertical and central.</summary>
    public ValueList<SituationChecks> Situations { get; internal init; }

    /// <summary>
    /// The worst check of each kind that the loads call for: <see cref="CheckKind.Bearing"/>, <see cref="CheckKind.Sliding"/>,
    /// <see cref="CheckKind.Eccentricity"/> and <see cref="CheckKind.Uplift"/>. A footing with a pressure in place of loads has its
    /// bearing in its <see cref="AllowableStress"/>, and here only if the load leans and the ground has a water table.
    /// </summary>
    public ValueList<DesignCheck> Checks { get; internal init; }

    /// <summary>Why a check could not be made.</summary>
    public ValueList<DesignWarning> Warnings { get; internal init; }

    /// <summary>The greatest forces of each situation that the footing has, for the check of a block of footings.</summary>
    internal ValueList<LoadEnvelope> Envelopes { get; init; }

    /// <summary>Checks a footing in every combination of its loads.</summary>
    /// <param name="ground">The ground.</param>
    /// <param name="footing">The footing, with its loads or its pressure.</param>
    /// <param name="options">The code, its factors and the bearing method; null for the defaults.</param>
    /// <param name="loading">How the loads come and go; null if they stay as given.</param>
    /// <exception cref="ArgumentException">Lists each part of the footing's load that contradicts another, or the options.</exception>
    public static FootingStability Of(SoilProfile ground, LoadedFooting footing, DesignOptions? options = null, LoadHistory? loading = null)
    {
        ArgumentNullException.ThrowIfNull(footing);
        options ??= DesignOptions.Default;
        Fault.ThrowIfAny(LoadRules.Faults(options), nameof(options));
        Fault.ThrowIfAny(LoadRules.Faults(footing, options), nameof(footing));

        var column = SoilColumn.Under(ground, footing.Footing);
        return new StabilityAnalysis(column, footing, index: 0, options, new(CancellationToken.None)).Run(loading ?? LoadHistory.AtOnce);
    }
}

/// <summary>The greatest vertical and the greatest horizontal force that a footing has in one situation, in kN.</summary>
internal readonly record struct LoadEnvelope(DesignSituation Situation, double Vertical, double Horizontal)
{
    /// <summary>The greatest H/V of any one combination that presses down.</summary>
    public double HorizontalOverVertical { get; init; }
}
