namespace Ground.Functional.FiniteElements;

/// <summary>The Gauss–Legendre rule of three points on [−1, 1], and its products on the square and the cube.</summary>
internal static class ThreePointRule
{
    public static (double At, double Weight)[] Line { get; } = [(-Math.Sqrt(0.6), 5 / 9.0), (0, 8 / 9.0), (Math.Sqrt(0.6), 5 / 9.0)];

    public static (Vec At, double Weight)[] Cube { get; } =
    [
        .. from xi in Line
           from eta in Line
           from zeta in Line
           select (Vectors.Create(xi.At, eta.At, zeta.At), xi.Weight * eta.Weight * zeta.Weight),
    ];

    /// <summary>On the cube's face ξ = −1.</summary>
    public static (Vec At, double Weight)[] NearFace { get; } =
    [
        .. from eta in Line
           from zeta in Line
           select (Vectors.Create(-1, eta.At, zeta.At), eta.Weight * zeta.Weight),
    ];
}
