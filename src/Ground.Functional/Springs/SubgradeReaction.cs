namespace Ground.Functional;

/// <summary>The test that gave a modulus, which sets α in the road-bridge rule.</summary>
public enum ModulusTest
{
    /// <summary>A plate load test: α = 1.</summary>
    Plate,

    /// <summary>Standard penetration tests, with E0 = 2800N kPa: α = 1.</summary>
    Penetration,

    /// <summary>A load test in a borehole: α = 4.</summary>
    Borehole,

    /// <summary>An unconfined or triaxial test: α = 4.</summary>
    Laboratory,
}

/// <summary>The ground as a spring, for a structural model.</summary>
public sealed record SubgradeReaction
{
    private const double PlateWidth = 0.3;

    private static readonly ValidRange ValidArea = new(Valid.LeastSize * Valid.LeastSize, Valid.MostSize * Valid.MostSize, "m²");

    private SubgradeReaction(double coefficient, double? area) =>
        (Coefficient, Spring) = (SpecificWeight.FromKilonewtonsPerCubicMeter(coefficient), area is { } given ? ForcePerLength.FromKilonewtonsPerMeter(coefficient * given) : null);

    /// <summary>k, the pressure for a unit of movement, in kN/m³.</summary>
    public SpecificWeight Coefficient { get; }

    /// <summary>k times the loaded area, in kN/m; null for a strip.</summary>
    public ForcePerLength? Spring { get; }

    /// <summary>The rule of Japan's road-bridge specifications: k = (αE0/0.3 m)·(B/0.3 m)^(−3/4), with B the root of the area.</summary>
    /// <param name="modulus">E0.</param>
    /// <param name="test">The test that gave it.</param>
    /// <param name="area">The loaded area: the base for a vertical reaction, the side for a horizontal one.</param>
    /// <param name="term">The short term, which stands for an earthquake, doubles α.</param>
    public static SubgradeReaction ByRoadBridgeRule(Pressure modulus, ModulusTest test, Area area, LoadTerm term = LoadTerm.LongTerm)
    {
        var alpha = (Valid.Defined(test, nameof(test)) is ModulusTest.Borehole or ModulusTest.Laboratory ? 4 : 1) * (Valid.Defined(term, nameof(term)) == LoadTerm.ShortTerm ? 2 : 1);
        var squareMetres = ValidArea.Check(area.SquareMeters, nameof(area));
        return new(alpha * Valid.Modulus.Check(modulus, nameof(modulus)).Value / PlateWidth * Math.Pow(Math.Sqrt(squareMetres) / PlateWidth, -0.75), squareMetres);
    }

    /// <summary>The vertical reaction of a <see cref="RigidFooting"/> under a central load, by the exact layered solution. It leaves out consolidation and neighbours.</summary>
    /// <exception cref="NoResultException">A layer lacks an elastic constant, or the settlement is unbounded.</exception>
    public static SubgradeReaction Of(SoilProfile ground, Footing footing)
    {
        ArgumentNullException.ThrowIfNull(footing);
        var central = footing with { EccentricityX = Length.Zero, EccentricityY = Length.Zero, Inclination = Angle.Zero };
        return new(1000 / RigidFooting.Of(ground, central, Pressure.FromKilopascals(1)).Settlement.Value, footing.Area?.Value);
    }
}
