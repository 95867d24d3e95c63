namespace Ground.Functional;

/// <summary>
/// A circular slip line that runs down and then up in the direction of x. A place on it is named by t = tan(α/2), where α
/// is its downward slope, which makes every integrand rational.
/// </summary>
/// <param name="X">The centre's distance from the footing's middle.</param>
/// <param name="Z">The centre's depth below the base.</param>
/// <param name="Radius">The radius.</param>
/// <param name="Start">t where it starts; positive.</param>
/// <param name="End">t where it ends; negative.</param>
internal readonly record struct Arc(double X, double Z, double Radius, double Start, double End)
{
    /// <summary>t ≥ 0 for a cosine.</summary>
    public static double OfCosine(double cosine) => Math.Sqrt(Math.Max(0, (1 - cosine) / (1 + cosine)));

    public (double X, double Z) At(double t) => (X - (Radius * 2 * t / (1 + (t * t))), Z + (Radius * (1 - (t * t)) / (1 + (t * t))));

    /// <summary>t ≥ 0 where it passes a depth on its way down; 0 if it does not reach it.</summary>
    public double AtDepth(double depth) => OfCosine(Math.Min(1, (depth - Z) / Radius));

    public double AtX(double x) => Math.Clamp((X - x) / Radius, -1, 1) is var sine ? sine / (1 + Math.Sqrt(1 - (sine * sine))) : 0;
}
