using System.Diagnostics;

namespace Ground.Functional;

/// <summary>A <see cref="HyperbolicSoil"/> in a laboratory test. Stresses are in kPa.</summary>
/// <remarks>
/// With a constant ν each test follows a straight stress path. The distance along it is ∫E·dε, over the size of the axial strain.
/// </remarks>
internal static class HyperbolicPath
{
    /// <summary>The relative error that one step may have.</summary>
    private const double StepTolerance = 1e-9;

    /// <summary>A step of less strain than this is accepted whatever its error, so that a kink can be passed.</summary>
    private const double ShortestStep = 1e-15;

    /// <summary>The state at each of some rising sizes of strain.</summary>
    public static IEnumerable<ElementState> Follow(HyperbolicSoil soil, ElementTestKind kind, double cell, IEnumerable<double> strains)
    {
        var rates = RatesOf(kind, soil.Poisson);
        double ModulusAt(double along)
        {
            var confinement = cell + (Math.Min(rates.Axial, rates.Radial) * along);
            var deviator = Math.Abs(rates.Axial - rates.Radial) * along;
            return soil.Tangent(confinement, deviator);
        }

        var distance = 0.0;
        var lastStrain = 0.0;
        foreach (var strain in strains)
        {
            distance = Integrate(ModulusAt, distance, strain - lastStrain);
            lastStrain = strain;
            yield return new()
            {
                VolumetricStrain = rates.Volume * strain,
                Axial = Pressure.FromKilopascals(cell + (rates.Axial * distance)),
                Radial = Pressure.FromKilopascals(cell + (rates.Radial * distance)),
            };
        }
    }

    /// <summary>The deviator stress at each of some rising strains in drained compression.</summary>
    public static IEnumerable<double> DrainedDeviators(HyperbolicSoil soil, double cell, IEnumerable<double> strains) =>
        Follow(soil, ElementTestKind.DrainedCompression, cell, strains).Select(state => state.Deviator.Kilopascals);

    /// <summary>Hooke's law under each test's constraint.</summary>
    private static PathRates RatesOf(ElementTestKind kind, double nu) => kind switch
    {
        ElementTestKind.DrainedCompression => new(Axial: 1, Radial: 0, Volume: 1 - (2 * nu)),
        ElementTestKind.UndrainedCompression => new(Axial: 1 / (1 + nu), Radial: -0.5 / (1 + nu), Volume: 0),
        ElementTestKind.UndrainedExtension => new(Axial: -1 / (1 + nu), Radial: 0.5 / (1 + nu), Volume: 0),
        ElementTestKind.Oedometer => new(Axial: (1 - nu) / (1 + nu) / (1 - (2 * nu)), Radial: nu / (1 + nu) / (1 - (2 * nu)), Volume: 1),
        ElementTestKind.Creep => throw new UnreachableException("Only a viscous clay creeps."),
    };

    /// <summary>The distance after some more strain. The steps are sized by step doubling: each is checked against two halves.</summary>
    private static double Integrate(Func<double, double> modulusAt, double distance, double strain)
    {
        var remaining = strain;
        var step = strain;
        while (remaining > 0)
        {
            step = Math.Min(step, remaining);
            var inOneStep = RungeKuttaStep(modulusAt, distance, step);
            var halfway = RungeKuttaStep(modulusAt, distance, step / 2);
            var inTwoSteps = RungeKuttaStep(modulusAt, halfway, step / 2);

            // Both could overshoot failure and still agree, so the modulus may not halve within a step either.
            var agree = Math.Abs(inTwoSteps - inOneStep) <= StepTolerance * inTwoSteps;
            var isAccurate = agree && modulusAt(inTwoSteps) > modulusAt(distance) / 2;
            if (isAccurate || step < ShortestStep)
            {
                distance = inTwoSteps;
                remaining -= step;
                step *= 2;
            }
            else
            {
                step /= 4;
            }
        }

        return distance;
    }

    /// <summary>One step of the classical fourth-order Runge–Kutta method on y' = rate(y).</summary>
    private static double RungeKuttaStep(Func<double, double> rate, double y, double h)
    {
        var k1 = rate(y);
        var k2 = rate(y + (h * k1 / 2));
        var k3 = rate(y + (h * k2 / 2));
        var k4 = rate(y + (h * k3));
        return y + (h * (k1 + (2 * k2) + (2 * k3) + k4) / 6);
    }

    /// <summary>The changes of the two stresses over E, and the loss of volume, for a unit of axial strain.</summary>
    private readonly record struct PathRates(double Axial, double Radial, double Volume);
}
