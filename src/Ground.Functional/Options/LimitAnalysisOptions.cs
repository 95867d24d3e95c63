namespace Ground.Functional;

/// <summary>The settings of limit analysis, which bounds a bearing capacity or a factor of safety from below and above.</summary>
public sealed record LimitAnalysisOptions
{
    /// <summary>The mesh is refined until the upper bound is at most this share above the lower. The default is 0.05.</summary>
    /// <value>From 0.005 to 1.</value>
    public double Gap { get; init => field = Valid.BoundGap.Check(value); } = 0.05;

    /// <summary>
    /// The angle ψ at which soil dilates as it shears. If it is given, each layer whose φ is greater takes Davis's reduced strength. If
    /// null, ψ = φ, which flatters dense sand.
    /// </summary>
    /// <value>From 0 to 60 deg.</value>
    public Angle? Dilation { get; init => field = value is { } given ? Valid.Friction.Check(given) : null; }

    internal static LimitAnalysisOptions Default { get; } = new();

    /// <summary>What c and tan φ are multiplied by: cos ψ·cos φ/(1 − sin ψ·sin φ), for a φ in radians.</summary>
    internal double DavisFactor(double friction)
    {
        if (Dilation?.Degrees is not { } degrees || double.DegreesToRadians(degrees) >= friction)
        {
            return 1;
        }

        var dilation = double.DegreesToRadians(degrees);
        return Math.Cos(dilation) * Math.Cos(friction) / (1 - (Math.Sin(dilation) * Math.Sin(friction)));
    }
}
