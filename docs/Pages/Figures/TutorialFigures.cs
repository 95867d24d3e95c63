using Ground.Functional.Kernels;

namespace Ground.Functional.Pages;

/// <summary>The figures that a tutorial's own code does not draw.</summary>
internal static class TutorialFigures
{
    public static void Write()
    {
        var chart = new Chart("Stress under a circle's centre, with ν = 0", new("Stress / q", 0, 1), new("Depth / radius", 5, 0));
        chart.AddProfile("Boussinesq", ChartColours.Blue, CircleKernels.Stress);
        chart.AddProfile("Westergaard", ChartColours.Vermilion, WestergaardStress);
        Manual.SaveFigure("westergaard", chart);
    }

    /// <summary>Δσ/q with ν = 0, at a depth of n radii.</summary>
    private static double WestergaardStress(double n) => 1 - (n / Math.Sqrt(2 + (n * n)));
}
