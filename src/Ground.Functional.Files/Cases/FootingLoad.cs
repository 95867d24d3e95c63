namespace Ground.Functional.Files;

/// <summary>What the <c>load</c> of a footing means in a case file: a force, or on a strip a force per metre.</summary>
internal static class FootingLoad
{
    public static Dimension DimensionFor(FootingShape shape) => shape switch
    {
        FootingShape.Rectangle or FootingShape.Circle or FootingShape.Polygon => Dimension.Force,
        FootingShape.Strip => Dimension.LineLoad,
    };

    /// <summary>The load over the mean pressure: the base's area in m², or a strip's width in m.</summary>
    public static double BearingArea(Footing footing) => footing.Area?.SquareMeters ?? footing.Width.Meters;
}
