using Ground.Functional.Kernels;

namespace Ground.Functional.Pages;

/// <summary>The figures that a tutorial's own code does not draw.</summary>
internal static class TutorialFigures
{
    public static Chart Westergaard() => new Chart("Stress under a circle's centre, with ν = 0", Curves.Axis("Stress / q", 0, 1), Curves.Axis("Depth / radius", 5, 0))
        .Profile("Boussinesq", 0, CircleKernels.Stress).Profile("Westergaard", 1, n => 1 - (n / Math.Sqrt(2 + (n * n))));
}
