namespace Ground.Functional;

/// <summary>Bounds the mean vertical pressure at which a rigid footing fails, in kPa.</summary>
/// <param name="section">The ground and the footing.</param>
/// <param name="wantedGap">The upper bound over the lower, less 1, at which to stop.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class CapacitySearch(LoadedSection section, double wantedGap, CancellationToken cancellation)
    : AdaptiveSearch(section, wantedGap, cancellation)
{
    /// <summary>A pressure under this share of the expected one is as good as none.</summary>
    private const double NegligibleShare = 1e-3;

    /// <summary>This keeps the memory under a gigabyte.</summary>
    protected override int MostTriangles => 7_000;

    protected override (StressField Stresses, VelocityField Mechanism) Tighten(TriangleMesh mesh)
    {
        var expected = Bounds.AreProved ? Math.Sqrt(Bounds.Lower * Bounds.Upper) : Section.Strata.Min(RoughCapacityOn);
        var meshed = new MeshedSection(Section, mesh, new(expected, expected, NegligibleShare * expected, SolverGap));
        var ((stresses, isAdmissible), mechanism) = Together(
            () => Checked(new StressProgramme(meshed).Solve(Cancellation)),
            () => new MechanismProgramme(meshed).Solve(Cancellation));

        if (isAdmissible && stresses.LoadFactor > Bounds.Lower)
        {
            Bounds = Bounds with { Lower = stresses.LoadFactor };
        }

        if (mechanism.IsAdmissible && mechanism.LoadFactor < Bounds.Upper)
        {
            Bounds = Bounds with { Upper = mechanism.LoadFactor, Mechanism = new(mechanism) };
        }

        return (stresses, mechanism);
    }

    /// <summary>Prandtl's capacity of one stratum, under a load that has spread to it. It only scales the solver's first steps.</summary>
    private double RoughCapacityOn(Stratum stratum)
    {
        var tangent = Math.Tan(stratum.Friction);
        var passive = (1 + Math.Sin(stratum.Friction)) / (1 - Math.Sin(stratum.Friction));
        var nc = tangent == 0 ? 2 + Math.PI : ((passive * Math.Exp(Math.PI * tangent)) - 1) / tangent;

        var depth = Math.Min(stratum.Bottom, stratum.Top + Section.HalfWidth);
        var spread = Math.Pow(1 + (stratum.Top / Section.HalfWidth), Section.IsAxisymmetric ? 2 : 1);
        return Section.Surcharge + (spread * nc * stratum.ApparentCohesionAt(depth));
    }

    private static (StressField, bool) Checked(StressField stresses) => (stresses, stresses.IsAdmissible());
}
