using System.Numerics;

namespace Ground.Functional;

/// <summary>What viscosity does to the stress under a growing load.</summary>
public enum ViscousEffect
{
    /// <summary>Nothing: the layers lag equally.</summary>
    Neutral,

    /// <summary>It spreads the load, and lowers the stress under the centre.</summary>
    Spreads,

    /// <summary>It concentrates the load under the centre.</summary>
    Concentrates,
}

/// <summary>
/// The vertical stress in Voigt layers under a steadily growing load, once the start has been forgotten, as an elastic
/// and a viscous term (Ishihara, "Stress distribution in two layer soil system", eq. 52; here for any layers and any footing).
/// For the whole history, use <see cref="ExactSolution"/> with a <see cref="LoadHistory"/>.
/// </summary>
public sealed record GrowingLoad
{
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
    public ViscousEffect? Effect => Coefficient?.Value switch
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

        // The viscous term is the response's derivative in s at zero, which a tiny imaginary step gives exactly.
        var step = 1e-20 / Math.Max(1e-20, layers.Max(layer => layer.Retardation));
        var derivative = new ExactSolution(column, [new(new(0, step), 1 / new Complex(0, step))]);
        return new()
        {
            ElasticStress = ExactSolution.Of(column).StressAt([new(footing, pressure)], point),
            ViscousStress = derivative.StressAt([new(footing, Pressure.FromKilopascals(1))], point) * (86_400 * rate.KilopascalsPerSecond),
            Coefficient = layers is [{ IsSmooth: true } upper, var lower] ? Duration.FromDays(Stiffness(upper) / Stiffness(lower) * (Lag(lower) - Lag(upper))) : null,
        };
    }

    /// <summary>E/(1 − ν²). Stress in two layers that slip depends only on the ratio c of these.</summary>
    private static double Stiffness(ElasticLayer layer) => layer.Modulus / (1 - (layer.Poisson * layer.Poisson));

    /// <summary>The derivative of ln <see cref="Stiffness"/> in s.</summary>
    private static double Lag(ElasticLayer layer) => layer.Retardation * 2 * (1 - layer.Poisson + (layer.Poisson * layer.Poisson)) / (3 * (1 - layer.Poisson));
}
