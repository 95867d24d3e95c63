using System.Numerics;

namespace Ground.Functional;

/// <summary>
/// The vertical stress in Voigt layers under a steadily growing load, once the start has been forgotten, as an elastic
/// and a viscous term (Ishihara, "Stress distribution in two layer soil system", eq. 52; here for any layers and any footing).
/// For the whole history, use <see cref="ExactSolution"/> with a <see cref="LoadHistory"/>.
/// </summary>
public sealed record GrowingLoad
{
    /// <summary>The imaginary step in s, times the longest retardation time. Its square is lost in rounding.</summary>
    private const double RelativeComplexStep = 1e-20;

    /// <summary>Stands in for the longest retardation time, in days, where no layer is viscous.</summary>
    private const double LeastRetardationDays = 1e-20;

    private GrowingLoad()
    {
    }

    /// <summary>The stress that the present pressure causes in elastic ground.</summary>
    public Pressure ElasticStress { get; private init; }

    /// <summary>What viscosity adds, in proportion to the rate of loading.</summary>
    public Pressure ViscousStress { get; private init; }

    /// <summary>
    /// The coefficient of eq. 52's viscous integral, for two layers with a smooth interface; otherwise null. With ν = 1/4 it is
    /// (13/18)·c·(τ2 − τ1), which differs from the paper's eq. 53 unless c = 1.
    /// </summary>
    public Duration? Coefficient { get; private init; }

    /// <summary>What the sign of <see cref="Coefficient"/> means.</summary>
    public ViscousEffect? Effect => Coefficient?.Days switch
    {
        null => null,
        < 0 => ViscousEffect.Spreads,
        > 0 => ViscousEffect.Concentrates,
        _ => ViscousEffect.Neutral,
    };

    /// <summary>The two terms at a point, when the pressure has reached a value and is growing at a rate.</summary>
    /// <exception cref="NoResultException">A layer below the base lacks a modulus or Poisson's ratio.</exception>
    public static GrowingLoad Of(SoilProfile ground, Footing footing, Pressure pressure, PressureChangeRate rate, GroundPoint point)
    {
        var column = SoilColumn.Under(ground, footing);
        var layers = ElasticLayer.Below(column);

        // Under a steadily growing load, the viscous term is the rate times the response's derivative in s at zero.
        // Complex-step differentiation gives that exactly: F′(0) is the real part of F(ih)/(ih) for a tiny h.
        var longestRetardation = Math.Max(LeastRetardationDays, layers.Max(layer => layer.RetardationDays));
        var step = new Complex(0, RelativeComplexStep / longestRetardation);
        var derivative = new ExactSolution(column, [new(S: step, Weight: 1 / step)]);
        var kilopascalsPerDay = TimeSpan.SecondsPerDay * rate.KilopascalsPerSecond;

        return new()
        {
            ElasticStress = ExactSolution.Of(column).StressAt([new(footing, pressure)], point),
            ViscousStress = derivative.StressAt([new(footing, Pressure.FromKilopascals(1))], point) * kilopascalsPerDay,
            Coefficient = TwoLayerCoefficient(layers),
        };
    }

    /// <summary>c·(β2·τ2 − β1·τ1). The stress in two layers that slip depends only on c, the ratio of their plane-strain moduli.</summary>
    private static Duration? TwoLayerCoefficient(ElasticLayer[] layers)
    {
        if (layers is not [{ IsSmooth: true } upper, var lower])
        {
            return null;
        }

        var c = PlaneStrainModulus(upper) / PlaneStrainModulus(lower);
        return Duration.FromDays(c * (LagDays(lower) - LagDays(upper)));
    }

    /// <summary>E/(1 − ν²).</summary>
    private static double PlaneStrainModulus(ElasticLayer layer) => layer.Modulus / (1 - (layer.Poisson * layer.Poisson));

    /// <summary>β·τ, the derivative in s of the logarithm of <see cref="PlaneStrainModulus"/>.</summary>
    private static double LagDays(ElasticLayer layer)
    {
        var nu = layer.Poisson;
        return layer.RetardationDays * 2 * (1 - nu + (nu * nu)) / (3 * (1 - nu));
    }
}
