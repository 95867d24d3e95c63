namespace Ground.Functional;

/// <summary>
/// A circular slip line that runs down and then up in the direction of x. A place on it is named by t = tan(α/2), where α
/// is its downward slope. This is the tangent half-angle substitution, which makes every integrand rational.
/// </summary>
/// <param name="Centre">The circle's centre.</param>
/// <param name="Radius">The radius.</param>
/// <param name="Start">t where it starts; positive.</param>
/// <param name="End">t where it ends; negative.</param>
internal readonly record struct SlipArc(SectionPoint Centre, double Radius, double Start, double End)
{
    public double LowestDepth => Centre.Z + Radius;

    public SectionPoint PointAt(double t)
    {
        var x = Centre.X - (Radius * 2 * t / (1 + (t * t)));
        var z = Centre.Z + (Radius * (1 - (t * t)) / (1 + (t * t)));
        return new(x, z);
    }

    /// <summary>t ≥ 0 where the circle passes a depth on its way down; 0 if it does not reach it.</summary>
    public double ParameterAtDepth(double depth)
    {
        var cos = Math.Min(1, (depth - Centre.Z) / Radius);
        return Math.Sqrt(Math.Max(0, (1 - cos) / (1 + cos)));
    }

    /// <summary>t where the circle passes an x.</summary>
    public double ParameterAtX(double x)
    {
        var sin = Math.Clamp((Centre.X - x) / Radius, -1, 1);
        return sin / (1 + Math.Sqrt(1 - (sin * sin)));
    }
}
