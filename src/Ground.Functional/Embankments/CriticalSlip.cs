namespace Ground.Functional;

/// <summary>The slip of a section that has the least factor of safety by Bishop's simplified method.</summary>
/// <param name="Factor">What c and tan φ are divided by at failure.</param>
/// <param name="Circle">Null for the shallow slide of a face with no cohesion.</param>
internal sealed record CriticalSlip(double Factor, TrialCircle? Circle)
{
    /// <summary>Factors within this share of each other are the same, as far as the search can tell.</summary>
    private const double SearchTolerance = 1e-4;

    /// <summary>A sliver is worth a warning if its factor is lower by this share.</summary>
    private const double SliverMargin = 0.01;

    /// <summary>Below this mα, a slice takes a normal force that is far too great.</summary>
    private const double LeastSoundM = 0.2;

    public ValueList<DesignWarning> Warnings { get; private init; }

    public static CriticalSlip Of(EmbankmentSection section, CancellationToken cancellation)
    {
        var unloaded = section with { CrestPressure = 0 };
        var critical = Search(unloaded, leastCover: 0, cancellation).OrFaceSlide(section);
        List<DesignWarning> warnings = [];
        if (section.CrestPressure > 0)
        {
            var loaded = Search(section, section.Cover, cancellation);
            critical = loaded.Factor < critical.Factor ? loaded : critical;
            if (Search(section, leastCover: 0, cancellation).Factor < (1 - SliverMargin) * critical.Factor)
            {
                warnings.Add(new(WarningCodes.SlipCircle, Phrases.EmbankmentSlip.EdgeOfCrest(section.Cover)));
            }
        }

        return critical with { Warnings = [.. warnings, .. critical.Doubts(section)] };
    }

    private static CriticalSlip Search(EmbankmentSection section, double leastCover, CancellationToken cancellation)
    {
        var (circle, factor) = CircleSearch.Critical(section, leastCover, cancellation);
        return new(factor, circle);
    }

    /// <summary>With no cohesion, ever thinner circles tend to the infinite slope, whose factor is tan φ/tan β.</summary>
    private CriticalSlip OrFaceSlide(EmbankmentSection section)
    {
        var ofFace = Math.Tan(double.DegreesToRadians(section.Friction)) * section.Run / section.Height;
        var faceGoverns = section.Cohesion == 0 && ofFace <= (1 + SearchTolerance) * Factor;
        return faceGoverns ? new(ofFace, Circle: null) : this;
    }

    private IEnumerable<DesignWarning> Doubts(EmbankmentSection section)
    {
        if (Factor == 0)
        {
            yield return new(WarningCodes.NoStrength, Phrases.EmbankmentSlip.CannotStand);
        }
        else if (Circle is { } circle && new BishopMethod(section).LeastPassiveM(circle, Factor) < LeastSoundM)
        {
            yield return new(WarningCodes.SlipCircle, Phrases.EmbankmentSlip.SteepExit(LeastSoundM));
        }

        if (section.Ground.Column.Ground.Layers.Any(layer => layer is { Interface: LayerInterface.Smooth, Thickness: not null }))
        {
            yield return new(WarningCodes.SlipCircle, Phrases.EmbankmentSlip.SmoothInterface);
        }

        if (section.Ground.Column.Ground.WaterTable?.Meters < 0)
        {
            yield return new(WarningCodes.SlipCircle, Phrases.EmbankmentSlip.StandingWater);
        }
    }
}
