namespace Ground.Functional;

/// <summary>A place in the section under a strip, in metres.</summary>
/// <param name="X">The distance from the footing's middle, towards the side that heaves.</param>
/// <param name="Z">The depth below the base.</param>
internal readonly record struct SectionPoint(double X, double Z);
