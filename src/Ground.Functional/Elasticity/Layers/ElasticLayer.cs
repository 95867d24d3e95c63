using System.Numerics;

namespace Ground.Functional;

/// <summary>A linear, isotropic layer below the loaded level.</summary>
/// <param name="Top">The depth of its top below the loaded level, in metres.</param>
/// <param name="Thickness">In metres; infinite for a half-space.</param>
/// <param name="Modulus">Young's modulus E, in kPa.</param>
/// <param name="Poisson">Poisson's ratio ν.</param>
/// <param name="RetardationDays">τ of a Voigt solid; zero for an elastic one.</param>
/// <param name="IsSmooth">Whether it slips freely on what is below it.</param>
internal readonly record struct ElasticLayer(
    double Top, double Thickness, double Modulus, double Poisson, double RetardationDays, bool IsSmooth)
{
    /// <summary>The layers below a column's base, from the top down.</summary>
    public static ElasticLayer[] Below(SoilColumn column)
    {
        var count = column.Count - column.BearingLayer;
        var modulus = new double[count];
        var poisson = new double[count];
        column.ReadElasticConstants(modulus, poisson, Phrases.Result.ExactSolution);

        var layers = new ElasticLayer[count];
        for (var i = 0; i < count; i++)
        {
            var index = column.BearingLayer + i;
            var layer = column[index];
            layers[i] = new(
                Top: column.Top(index) - column.BaseDepth,
                Thickness: column.Thickness(index),
                Modulus: modulus[i],
                Poisson: poisson[i],
                RetardationDays: layer.RetardationTime?.Days ?? 0,
                IsSmooth: layer.Interface == LayerInterface.Smooth);
        }

        return layers;
    }

    /// <summary>
    /// The moduli for the Laplace variable s (1/day), which is zero for elastic ground.
    /// In a Voigt solid the shear modulus μ becomes μ(1 + τs), and the bulk modulus K stays as it is.
    /// </summary>
    public ComplexModuli ModuliAt(Complex s)
    {
        var viscousFactor = 1 + (RetardationDays * s);
        var shearOverBulk = 1.5 * (1 - (2 * Poisson)) / (1 + Poisson) * viscousFactor;
        return new(
            TwiceShear: Modulus / (1 + Poisson) * viscousFactor,
            Gamma: (3 + shearOverBulk) / (3 + (4 * shearOverBulk)));
    }
}

/// <summary>The two constants by which a material enters the exact solution. Unlike Lamé's λ, both are finite at ν = 0.5.</summary>
/// <param name="TwiceShear">2μ, in kPa.</param>
/// <param name="Gamma">γ = (λ + μ)/(λ + 2μ), which in elastic ground is 1/(2 − 2ν).</param>
internal readonly record struct ComplexModuli(Complex TwiceShear, Complex Gamma);
