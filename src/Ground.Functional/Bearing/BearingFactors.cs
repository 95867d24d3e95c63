namespace Ground.Functional;

/// <summary>The bearing-capacity factors of a friction angle.</summary>
public readonly record struct BearingFactors
{
    /// <summary>In degrees. The codes take no credit for more friction than this.</summary>
    private const double MostFrictionOfCodes = 40;

    /// <summary>In radians. Below it, Nc is its limit for φ = 0, since the formula tends to 0/0.</summary>
    private const double LeastFriction = 1e-8;

    // The table of Notification 1113.
    private static ReadOnlySpan<double> Angles => [0, 5, 10, 15, 20, 25, 28, 32, 36, 40];

    private static ReadOnlySpan<double> CohesionRow => [5.1, 6.5, 8.3, 11.0, 14.8, 20.7, 25.8, 35.5, 50.6, 75.3];

    private static ReadOnlySpan<double> WeightRow => [0, 0.1, 0.4, 1.1, 2.9, 6.8, 11.2, 22.0, 44.4, 93.7];

    private static ReadOnlySpan<double> SurchargeRow => [1.0, 1.6, 2.5, 3.9, 6.4, 10.7, 14.7, 23.2, 37.8, 64.2];

    /// <summary>Nc, which multiplies the cohesion.</summary>
    public double Nc { get; internal init; }

    /// <summary>Nγ, which multiplies the soil's weight.</summary>
    public double NGamma { get; internal init; }

    /// <summary>Nq, which multiplies the overburden.</summary>
    public double Nq { get; internal init; }

    /// <summary>The factors for a friction angle from 0° to 60°. In the two Japanese forms they stop growing at 40°.</summary>
    public static BearingFactors Of(Angle friction, BearingFormula formula) =>
        Of(Valid.Friction.Check(friction, nameof(friction)).Degrees, Valid.Defined(formula, nameof(formula)));

    internal static BearingFactors Of(double degrees, BearingFormula formula) => formula switch
    {
        BearingFormula.Notification1113 => FromTable(degrees),
        BearingFormula.Aij => WithMeyerhofsNGamma(double.DegreesToRadians(Math.Min(degrees, MostFrictionOfCodes))),
        BearingFormula.Caquot or BearingFormula.Vesic => WithVesicsNGamma(double.DegreesToRadians(degrees)),
        BearingFormula.AnnexD => WithAnnexDsNGamma(double.DegreesToRadians(degrees)),
    };

    private static BearingFactors FromTable(double degrees) => new()
    {
        Nc = Table.At(Angles, CohesionRow, degrees),
        NGamma = Table.At(Angles, WeightRow, degrees),
        Nq = Table.At(Angles, SurchargeRow, degrees),
    };

    private static BearingFactors WithMeyerhofsNGamma(double phi)
    {
        var factors = OfWeightlessSoil(phi);
        return factors with { NGamma = (factors.Nq - 1) * Math.Tan(1.4 * phi) };
    }

    private static BearingFactors WithVesicsNGamma(double phi)
    {
        var factors = OfWeightlessSoil(phi);
        return factors with { NGamma = 2 * (factors.Nq + 1) * Math.Tan(phi) };
    }

    private static BearingFactors WithAnnexDsNGamma(double phi)
    {
        var factors = OfWeightlessSoil(phi);
        return factors with { NGamma = 2 * (factors.Nq - 1) * Math.Tan(phi) };
    }

    /// <summary>Prandtl's Nc and Reissner's Nq, which are exact.</summary>
    private static BearingFactors OfWeightlessSoil(double phi)
    {
        var nq = Math.Exp(Math.PI * Math.Tan(phi)) * (1 + Math.Sin(phi)) / (1 - Math.Sin(phi));
        var nc = phi < LeastFriction ? 2 + Math.PI : (nq - 1) / Math.Tan(phi);
        return new() { Nc = nc, Nq = nq };
    }
}
