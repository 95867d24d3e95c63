namespace Ground.Functional;

/// <summary>The factors that turn a vertically loaded strip into a footing, on one layer.</summary>
/// <param name="Shape">For the shape, and in the AIJ form for the size too.</param>
/// <param name="Depth">For the embedment.</param>
/// <param name="Inclination">For the load's inclination.</param>
internal readonly record struct LayerCorrections(TermFactors Shape, TermFactors Depth, TermFactors Inclination)
{
    /// <summary>The capacity at failure under an inclined load is found to this share of itself.</summary>
    private const double Tolerance = 1e-12;

    /// <summary>Whether the horizontal force is beyond what the formula admits.</summary>
    public bool IsInadmissible { get; private init; }

    /// <summary>The most stress that the footing may put on the layer before it slides there, in kPa.</summary>
    public double StressAtSliding { get; private init; } = double.PositiveInfinity;

    public TermFactors Product => Inclination * Shape * Depth;

    /// <summary>Those of Notification 1113, which the AIJ form and Caquot's factors share.</summary>
    public static LayerCorrections OfCode(BearingGround ground, in SpreadLoad load, BearingFormula formula)
    {
        var shape = TermFactors.OfCodeShape(load.WidthOverLength);
        if (formula == BearingFormula.Aij)
        {
            // η, the effect of size on the Nγ term.
            shape = shape with { Weight = shape.Weight / Math.Cbrt(load.Width) };
        }

        return new(shape, TermFactors.None, TermFactors.OfCodeInclination(ground.Inclination, load.Friction));
    }

    /// <summary>Those of Annex D or of Vesić.</summary>
    public static LayerCorrections OfGeneralEquation(BearingGround ground, in SpreadLoad load, in StripTerms strip, bool isAnnexD)
    {
        // A horizontal force is held by the cohesion at the top, however that rises below.
        var soil = new GeneralFactors(isAnnexD, double.DegreesToRadians(load.Friction), load.Cohesion.AtTop, load.N, load.WidthOverLength);

        // Only the footing's own embedment counts. The soil between its base and a deeper layer is credited by spreading.
        var depth = soil.Depth(ground.Column.BaseDepth / (ground.Load.FullWidth + load.Spread));
        if (ground.CohesionGradient(load.Layer) > 0 && load.Cohesion.Mean > 0)
        {
            // The soil beside the footing is weaker than that below it, so only the part of c that holds up to the surface gains by depth.
            var least = Math.Max(0, ground.CohesionAt(load.Layer, depth: 0));
            depth = depth with { Cohesion = double.Lerp(1, depth.Cohesion, least / load.Cohesion.Mean) };
        }

        var vertical = new LayerCorrections(soil.Shape(), depth, TermFactors.None);
        if (ground.Inclination == 0)
        {
            return vertical;
        }

        var tanInclination = Math.Tan(double.DegreesToRadians(ground.Inclination));
        var exponent = soil.Exponent(ground.Load.AcrossShare);
        var greatest = soil.GreatestStress(tanInclination);
        if (ground.Load.DesignPressure / load.AreaRatio is not { } stress)
        {
            return vertical.AtFailure(soil, strip, tanInclination, exponent, greatest);
        }

        return stress > greatest
            ? vertical with { IsInadmissible = true, StressAtSliding = 0 }
            : vertical with { Inclination = soil.Inclination(stress, stress * tanInclination, exponent) };
    }

    /// <summary>
    /// The factors for a load that grows at one inclination until it fails. They fall as it grows, so it fails where the capacity
    /// comes down to the load, unless it slides first.
    /// </summary>
    private LayerCorrections AtFailure(GeneralFactors soil, StripTerms strip, double tanInclination, double exponent, double greatest)
    {
        var vertical = this;
        LayerCorrections Under(double stress) =>
            vertical with { Inclination = soil.Inclination(stress, stress * tanInclination, exponent), StressAtSliding = greatest };
        double Excess(double stress) => stress - strip.LeftForFooting(Under(stress).Product);

        // Without cohesion, the factors depend on the inclination alone.
        var underVerticalLoad = strip.LeftForFooting(Product);
        var highest = Math.Min(greatest, underVerticalLoad);
        var excessAtHighest = Excess(highest);
        if (soil.Cohesion == 0 || excessAtHighest <= 0)
        {
            return Under(highest);
        }

        return Under(Roots.Between(Excess, (0, -underVerticalLoad), (highest, excessAtHighest), Tolerance * highest));
    }
}
