namespace Ground.Functional;

/// <summary>A place in a cross-section, in metres.</summary>
/// <param name="X">The distance from the load's middle.</param>
/// <param name="Z">The depth below the load's base.</param>
internal readonly record struct SectionPoint(double X, double Z)
{
    public SectionPoint MidwayTo(SectionPoint other) => new((X + other.X) / 2, (Z + other.Z) / 2);

    public double DistanceTo(SectionPoint other) => double.Hypot(other.X - X, other.Z - Z);
}
