namespace Ground.Functional;

/// <summary>Every load of a site, seen from one vertical line.</summary>
/// <param name="Elastic">The response of the layered ground.</param>
/// <param name="OnClay">The response whose stresses make the clay consolidate. It is the same, unless they are Boussinesq's.</param>
internal sealed record SiteLine(VerticalLine Elastic, VerticalLine OnClay);
