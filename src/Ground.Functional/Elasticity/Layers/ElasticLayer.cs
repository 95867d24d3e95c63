using System.Numerics;

namespace Ground.Functional;

/// <summary>A layer below the loaded level, in metres, kPa and days. Its depths are measured from that level.</summary>
internal readonly record struct ElasticLayer(double Top, double Thickness, double Modulus, double Poisson, double Retardation, bool IsSmooth)
{
    public static ElasticLayer[] Below(SoilColumn column)
    {
        double[] modulus = new double[column.Count - column.BearingLayer], poisson = new double[modulus.Length];
        column.ReadElasticConstants(modulus, poisson, Phrases.Result.ExactSolution);
        var layers = new ElasticLayer[modulus.Length];
        for (var i = 0; i < layers.Length; i++)
        {
            var (index, layer) = (column.BearingLayer + i, column[column.BearingLayer + i]);
            layers[i] = new(column.Top(index) - column.BaseDepth, column.Thickness(index), modulus[i], poisson[i], layer.RetardationTime?.Value ?? 0, layer.Interface == LayerInterface.Smooth);
        }

        return layers;
    }

    /// <summary>
    /// 2μ, and γ = (λ + μ)/(λ + 2μ), which stays finite at ν = 0.5, for the Laplace variable s.
    /// In a Voigt solid μ becomes μ(1 + τs) and the bulk modulus stays as it is.
    /// </summary>
    public (Complex TwiceShear, Complex Gamma) At(Complex s)
    {
        var viscous = 1 + (Retardation * s);
        var shearOverBulk = 1.5 * (1 - (2 * Poisson)) / (1 + Poisson) * viscous;
        return (Modulus / (1 + Poisson) * viscous, (3 + shearOverBulk) / (3 + (4 * shearOverBulk)));
    }
}
