namespace Ground.Functional;

/// <summary>What a layer's characteristic strength is divided by, to give its design strength.</summary>
/// <param name="Friction">On tan φ.</param>
/// <param name="Cohesion">On the cohesion of a layer that has friction.</param>
/// <param name="UndrainedStrength">On the cohesion of one that has none.</param>
internal sealed record StrengthFactors(double Friction, double Cohesion, double UndrainedStrength)
{
    public static readonly StrengthFactors None = new(1, 1, 1);

    /// <summary>In degrees.</summary>
    public double DesignFriction(double friction)
    {
        if (Friction == 1)
        {
            return friction;
        }

        var tangent = Math.Tan(double.DegreesToRadians(friction));
        return double.RadiansToDegrees(Math.Atan(tangent / Friction));
    }

    public double DesignCohesion(double cohesion, double friction) => cohesion / (friction > 0 ? Cohesion : UndrainedStrength);
}
