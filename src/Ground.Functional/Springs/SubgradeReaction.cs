namespace Ground.Functional;

/// <summary>The ground as a spring, for a structural model.</summary>
public sealed record SubgradeReaction
{
    /// <summary>The width, in metres, of the loading plate that the road-bridge rule scales from.</summary>
    private const double PlateWidth = 0.3;

    /// <summary>The power of the loaded width in that rule.</summary>
    private const double SizeExponent = -0.75;

    private static readonly ValidRange ValidArea = new(Valid.LeastSize * Valid.LeastSize, Valid.MostSize * Valid.MostSize, "m²");

    private SubgradeReaction(double kilonewtonsPerCubicMetre, double? squareMetres)
    {
        Coefficient = SpecificWeight.FromKilonewtonsPerCubicMeter(kilonewtonsPerCubicMetre);
        Spring = squareMetres is { } area ? ForcePerLength.FromKilonewtonsPerMeter(kilonewtonsPerCubicMetre * area) : null;
    }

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
        var testFactor = Valid.Defined(test, nameof(test)) switch
        {
            ModulusTest.Plate or ModulusTest.Penetration => 1,
            ModulusTest.Borehole or ModulusTest.Laboratory => 4,
        };
        var termFactor = Valid.Defined(term, nameof(term)) switch
        {
            LoadTerm.LongTerm => 1,
            LoadTerm.ShortTerm => 2,
        };
        var squareMetres = ValidArea.Check(area.SquareMeters, nameof(area));
        var e0 = Valid.Modulus.Check(modulus, nameof(modulus)).Kilopascals;

        var alpha = testFactor * termFactor;
        var ofPlate = alpha * e0 / PlateWidth;
        var sizeEffect = Math.Pow(Math.Sqrt(squareMetres) / PlateWidth, SizeExponent);
        return new(ofPlate * sizeEffect, squareMetres);
    }

    /// <summary>
    /// The vertical reaction of a <see cref="RigidFooting"/> under a central load, by the exact layered solution. It leaves out
    /// consolidation and neighbours.
    /// </summary>
    /// <exception cref="NoResultException">A layer lacks an elastic constant, or the settlement is unbounded.</exception>
    public static SubgradeReaction Of(SoilProfile ground, Footing footing)
    {
        ArgumentNullException.ThrowIfNull(footing);
        var central = footing with { EccentricityX = Length.Zero, EccentricityY = Length.Zero, Inclination = Angle.Zero };
        var millimetresPerKilopascal = RigidFooting.Of(ground, central, Pressure.FromKilopascals(1)).Settlement.Millimeters;
        return new(Metric.MillimetresPerMetre / millimetresPerKilopascal, footing.Area?.SquareMeters);
    }
}
