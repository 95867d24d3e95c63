namespace Ground.Functional;

/// <summary>A <see cref="HyperbolicSoil"/> in a laboratory test. With a constant ν each test follows a straight stress path.</summary>
internal static class HyperbolicPath
{
    private const double Tolerance = 1e-9;

    /// <summary>The state at each of some rising sizes of strain.</summary>
    public static IEnumerable<ElementState> Follow(HyperbolicSoil soil, ElementTestKind kind, double cell, IEnumerable<double> strains)
    {
        // The stresses' rates over E, and the volume's, for a unit of strain.
        var nu = soil.Poisson;
        var (axial, radial, volume) = kind switch
        {
            ElementTestKind.DrainedCompression => (1, 0, 1 - (2 * nu)),
            ElementTestKind.UndrainedCompression => (1 / (1 + nu), -0.5 / (1 + nu), 0),
            ElementTestKind.UndrainedExtension => (-1 / (1 + nu), 0.5 / (1 + nu), 0),
            _ => ((1 - nu) / (1 + nu) / (1 - (2 * nu)), nu / (1 + nu) / (1 - (2 * nu)), 1.0),
        };
        double Rate(double along) => soil.Tangent(cell + (Math.Min(axial, radial) * along), Math.Abs(axial - radial) * along);

        var (strain, reached) = (0.0, 0.0);
        foreach (var wanted in strains)
        {
            (reached, strain) = (Advance(Rate, reached, wanted - strain), wanted);
            yield return new() { VolumetricStrain = volume * strain, Axial = Pressure.FromKilopascals(cell + (axial * reached)), Radial = Pressure.FromKilopascals(cell + (radial * reached)) };
        }
    }

    public static IEnumerable<double> Drained(HyperbolicSoil soil, double cell, IEnumerable<double> strains) =>
        Follow(soil, ElementTestKind.DrainedCompression, cell, strains).Select(state => state.Deviator.Value);

    /// <summary>Classical Runge–Kutta steps, each checked against two of half its length.</summary>
    private static double Advance(Func<double, double> rate, double value, double length)
    {
        double Step(double from, double h)
        {
            var a = rate(from);
            var b = rate(from + (h * a / 2));
            var c = rate(from + (h * b / 2));
            return from + (h * (a + (2 * b) + (2 * c) + rate(from + (h * c))) / 6);
        }

        for (var step = length; length > 0;)
        {
            step = Math.Min(step, length);
            var (coarse, fine) = (Step(value, step), Step(Step(value, step / 2), step / 2));
            var isGood = (Math.Abs(fine - coarse) <= Tolerance * fine && rate(fine) > rate(value) / 2) || step < 1e-15;
            (value, length, step) = isGood ? (fine, length - step, 2 * step) : (value, length, step / 4);
        }

        return value;
    }
}
