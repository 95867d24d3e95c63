namespace Ground.Functional;

/// <summary>
/// The working memory of the exact solution: the spectra at one depth and their transforms. Each thread keeps one, so
/// that evaluation allocates nothing. What it remembers saves time and never changes a result.
/// </summary>
internal sealed class Probe
{
    // Nearer the loaded level than this, in metres, a point is on it.
    private const double Shallowest = 1e-13;

    [ThreadStatic]
    private static Probe? ofThread;

    private readonly Spectrum first = new();
    private readonly Spectrum second = new();
    private readonly RadialProfile[] profiles;
    private bool isHalfSpace;

    private Probe() => profiles =
    [
        new(first, Filter.Kind.DiscStress), new(first, Filter.Kind.StripStress),
        new(second, Filter.Kind.DiscDisplacement), new(second, Filter.Kind.StripDisplacement),
    ];

    public static Probe OfThread => ofThread ??= new();

    /// <summary>Spare room for the loads seen from one point.</summary>
    public LoadPattern Pattern { get; } = new();

    /// <summary>Moves to a depth below the loaded level.</summary>
    public void MoveTo(LayerWaves waves, int layer, double depth)
    {
        isHalfSpace = waves.IsHalfSpace;
        waves.Vertical(layer, depth < Shallowest ? 0 : depth, first, second);
        foreach (var profile in profiles)
        {
            profile.Forget();
        }
    }

    public double Stress(LoadPattern loads) => profiles[0].Weigh(loads.Areas) + profiles[1].Weigh(loads.Strips) + (loads.Uniform * first.AtZero);

    public double Displacement(LoadPattern loads) => isHalfSpace && (!loads.Strips.IsEmpty || loads.Uniform != 0)
        ? throw NoResultException.Unbounded()
        : profiles[2].Weigh(loads.Areas) + profiles[3].Weigh(loads.Strips) + (loads.Uniform * second.SlopeAtZero);

    /// <summary>The shear stress, the sum of the horizontal strains and the hoop strain under one circle or strip. The probe must be moved again afterwards.</summary>
    public (double Shear, double Spread, double Hoop) Horizontal(LayerWaves waves, int layer, double depth, Action<LoadPattern, Moment> add)
    {
        waves.Horizontal(layer, depth < Shallowest ? 0 : depth, first, second);
        double Integral(Moment moment, Spectrum spectrum, Filter.Kind disc, Filter.Kind strip)
        {
            Pattern.Clear();
            add(Pattern, moment);
            return new RadialProfile(spectrum, disc).Weigh(Pattern.Areas) + new RadialProfile(spectrum, strip).Weigh(Pattern.Strips);
        }

        return (
            Integral(Moment.Shear, first, Filter.Kind.DiscShear, Filter.Kind.StripShear),
            Integral(Moment.Angle, second, Filter.Kind.DiscStress, Filter.Kind.StripStress),
            Integral(Moment.Hoop, second, Filter.Kind.DiscStress, Filter.Kind.StripStress));
    }
}
