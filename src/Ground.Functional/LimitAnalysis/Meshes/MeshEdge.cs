namespace Ground.Functional;

/// <summary>What lies on the other side of a triangle's edge.</summary>
internal enum EdgeKind
{
    /// <summary>A triangle of the same stratum.</summary>
    Inner,

    /// <summary>A triangle of the stratum below.</summary>
    Interface,

    /// <summary>The surcharge, or the air over a fill's slope.</summary>
    Free,

    /// <summary>The footing's base.</summary>
    Footing,

    /// <summary>The pressure on a fill's crest.</summary>
    Crest,

    /// <summary>The plane or the axis of symmetry.</summary>
    Middle,

    /// <summary>The ground beside the mesh.</summary>
    FarSide,

    /// <summary>The ground below the mesh.</summary>
    FarBottom,

    /// <summary>The rigid base.</summary>
    RigidBase,
}

/// <summary>The side of a triangle that runs from one of its corners to another.</summary>
internal readonly record struct TriangleSide(int Triangle, int From, int To)
{
    public const int ControlPoints = 3;

    /// <summary>Each control point stands for a third of the side. These are the shares of the way along it at which they act.</summary>
    public static readonly double[] Centroids = [0.25, 0.75, 0.5];

    /// <summary>Its start, its end and its middle, for 0, 1 and 2.</summary>
    public ControlPoint this[int point] => point switch
    {
        0 => new(From, From),
        1 => new(To, To),
        _ => new(From, To),
    };

    /// <summary>The place that lies a share of the way along it.</summary>
    public AreaCoordinates At(double share) => AreaCoordinates.AtCorner(From).Toward(AreaCoordinates.AtCorner(To), share);
}

/// <summary>An edge of a mesh.</summary>
/// <param name="Kind">What lies beyond it.</param>
/// <param name="Near">It, as the side of a triangle. At an interface, that is the upper one.</param>
/// <param name="Far">It, as the side of the triangle beyond, running the same way; null on the boundary.</param>
/// <param name="From">Its start.</param>
/// <param name="To">Its end.</param>
internal sealed record MeshEdge(EdgeKind Kind, TriangleSide Near, TriangleSide? Far, SectionPoint From, SectionPoint To)
{
    public double Length { get; } = From.DistanceTo(To);

    public SectionPoint Middle => From.MidwayTo(To);

    /// <summary>The unit normal that points out of the near triangle.</summary>
    public Direction Normal => new((To.Z - From.Z) / Length, (From.X - To.X) / Length);
}
