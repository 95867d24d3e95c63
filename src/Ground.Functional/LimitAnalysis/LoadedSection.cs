namespace Ground.Functional;

/// <summary>
/// A cross-section of level ground under a rigid footing or a fill, in m and kN. Its load factor is the footing's mean vertical pressure,
/// or the multiple of the fill's weight and of the pressure on its crest.
/// </summary>
/// <param name="Strata">From the top down. A fill is the first two: the band under its crest, and the rest.</param>
/// <param name="HalfWidth">Half the width of the footing, or of the fill at its toe.</param>
internal sealed record LoadedSection(ValueList<Stratum> Strata, double HalfWidth)
{
    public const int CrestStratum = 0;
    public const int FillStratum = 1;

    /// <summary>Whether it is turned about its middle, as under a circle. Otherwise it is in plane strain.</summary>
    public bool IsAxisymmetric { get; init; }

    /// <summary>A strip's horizontal load toward +x, over its vertical load.</summary>
    public double HorizontalShare { get; init; }

    /// <summary>The x at which a strip's load acts.</summary>
    public double Eccentricity { get; init; }

    /// <summary>Half the width of a fill's crest.</summary>
    public double CrestHalfWidth { get; init; }

    /// <summary>The pressure on a fill's crest.</summary>
    public double CrestPressure { get; init; }

    public bool HasFill => Strata[0].IsFill;

    /// <summary>Whether only the half where x is positive need be analysed.</summary>
    public bool IsSymmetric => HorizontalShare == 0 && Eccentricity == 0;

    /// <summary>The pressure on the ground beside the load.</summary>
    public double Surcharge => Strata[0].OverburdenAtTop;

    /// <summary>The depth of the rigid base; infinite if there is none.</summary>
    public double RigidBase => Strata[^1].Bottom;

    /// <summary>The area of the footing's base that is analysed, per metre or per radian.</summary>
    public double BaseArea
    {
        get
        {
            if (IsAxisymmetric)
            {
                return HalfWidth * HalfWidth / 2;
            }

            return IsSymmetric ? HalfWidth : 2 * HalfWidth;
        }
    }

    /// <summary>The distance to the footing's edge, or to the nearer of the fill's toe and shoulder.</summary>
    public double DistanceToCornerOfLoad(SectionPoint point)
    {
        var mirrored = point with { X = Math.Abs(point.X) };
        var toEdge = mirrored.DistanceTo(new(HalfWidth, 0));
        return HasFill ? Math.Min(toEdge, mirrored.DistanceTo(new(CrestHalfWidth, Strata[0].Top))) : toEdge;
    }

    /// <summary>The length across the section at an x: one metre in plane strain, or the arc of one radian.</summary>
    public double Breadth(double x) => IsAxisymmetric ? x : 1;
}
