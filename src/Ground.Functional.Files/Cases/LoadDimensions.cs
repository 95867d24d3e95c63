namespace Ground.Functional.Files;

/// <summary>What a footing's forces and moments are in a case file. On a strip they are per length.</summary>
internal static class LoadDimensions
{
    public static Dimension OfForce(FootingShape shape) => shape switch
    {
        FootingShape.Rectangle or FootingShape.Circle or FootingShape.Polygon => Dimension.Force,
        FootingShape.Strip => Dimension.LineLoad,
    };

    public static Dimension OfMoment(FootingShape shape) => shape switch
    {
        FootingShape.Rectangle or FootingShape.Circle or FootingShape.Polygon => Dimension.Moment,
        FootingShape.Strip => Dimension.LineMoment,
    };
}
