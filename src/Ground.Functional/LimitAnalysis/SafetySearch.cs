namespace Ground.Functional;

/// <summary>
/// Bounds a fill's factor of safety: the number by which c and tan φ must be divided for it to fail. A factor is a lower bound if a stress
/// field carries the fill on soil so weakened, and an upper bound if a mechanism fails under it. Each is found by bisection.
/// </summary>
/// <param name="section">The ground and the fill.</param>
/// <param name="guess">The factor, roughly.</param>
/// <param name="wantedGap">The upper bound over the lower, less 1, at which to stop.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class SafetySearch(LoadedSection section, double guess, double wantedGap, CancellationToken cancellation)
    : AdaptiveSearch(section, wantedGap, cancellation)
{
    /// <summary>On each mesh, each bound is placed to an eighth of the range that the last mesh left.</summary>
    private const int Bisections = 3;

    /// <summary>Where no bound is known on one side, the range is taken to reach this many times farther.</summary>
    private const double OpenRange = 1.5;

    /// <summary>A little under the guess, which may be exact. A field at the very point of failure proves nothing.</summary>
    private readonly double firstTrial = guess / (1 + (wantedGap / 2));

    /// <summary>Fewer than for a footing, since each mesh is solved several times.</summary>
    protected override int MostTriangles => 3_000;

    protected override (StressField Stresses, VelocityField Mechanism) Tighten(TriangleMesh mesh)
    {
        var known = Bounds;
        var (lower, upper) = Together(() => RaiseLower(mesh, known), () => ReduceUpper(mesh, known));
        Bounds = upper.Bounds with { Lower = lower.Bounds.Lower };
        return (lower.Stresses, upper.Mechanism);
    }

    /// <summary>The geometric mean of two factors, either of which may be unknown.</summary>
    private double Between(double low, double high) => (low > 0, double.IsFinite(high)) switch
    {
        (true, true) => Math.Sqrt(low * high),
        (true, false) => low * OpenRange,
        (false, true) => high / OpenRange,
        (false, false) => firstTrial,
    };

    /// <summary>The field that is given back is the last that fell short, since that shows what holds the bound down.</summary>
    private (SectionBounds Bounds, StressField Stresses) RaiseLower(TriangleMesh mesh, SectionBounds bounds)
    {
        var tooHigh = bounds.Upper;
        StressField? telling = null;
        for (var i = 0; i < Bisections; i++)
        {
            var factor = Between(bounds.Lower, tooHigh);
            var stresses = new StressProgramme(Weakened(mesh, factor)).Solve(Cancellation);

            // Unloaded ground is admissible, so a field that carries more than the fill can be scaled down to it.
            var carriesFill = stresses.LoadFactor >= 1 && stresses.IsAdmissible();
            bounds = carriesFill ? bounds with { Lower = factor } : bounds;
            tooHigh = carriesFill ? tooHigh : factor;
            telling = carriesFill && telling?.LoadFactor < 1 ? telling : stresses;
        }

        return (bounds, telling!);
    }

    private (SectionBounds Bounds, VelocityField Mechanism) ReduceUpper(TriangleMesh mesh, SectionBounds bounds)
    {
        var tooLow = bounds.Lower;
        VelocityField? telling = null;
        for (var i = 0; i < Bisections; i++)
        {
            var factor = Between(tooLow, bounds.Upper);
            var mechanism = new MechanismProgramme(Weakened(mesh, factor)).Solve(Cancellation);

            var fails = mechanism is { LoadFactor: <= 1, IsAdmissible: true };
            bounds = fails ? bounds with { Upper = factor, Mechanism = new(mechanism) } : bounds;
            tooLow = fails ? tooLow : factor;
            telling = !fails && telling?.LoadFactor <= 1 ? telling : mechanism;
        }

        return (bounds, telling!);
    }

    private MeshedSection Weakened(TriangleMesh mesh, double factor)
    {
        var fill = Section.Strata.Where(stratum => stratum.IsFill);
        var pressure = Section.CrestPressure + fill.Sum(stratum => stratum.UnitWeight * (stratum.Bottom - stratum.Top));
        var weakened = Section with { Strata = [.. Section.Strata.Select(stratum => stratum.WeakenedBy(factor))] };
        return new(weakened, mesh, new(pressure, LoadFactor: 1, LeastLoadFactor: 1, SolverGap));
    }
}
