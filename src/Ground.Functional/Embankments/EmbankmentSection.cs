using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>
/// An embankment and its ground in plane strain, in metres, kN, kPa and degrees. x runs from the centre line, and y up from the ground.
/// </summary>
internal sealed record EmbankmentSection
{
    /// <summary>In metres.</summary>
    private const double UsualCover = 1;

    /// <summary>The cover of a low fill, as a share of its height.</summary>
    private const double GreatestCoverShare = 0.5;

    /// <param name="ground">The ground.</param>
    /// <param name="embankment">The fill.</param>
    /// <param name="loadFactor">What the fill's unit weight and the pressure on its crest are multiplied by.</param>
    /// <exception cref="NoResultException">The fill lacks its strength, or a layer its strength or its unit weight.</exception>
    public EmbankmentSection(SoilProfile ground, Embankment embankment, double loadFactor)
    {
        if (embankment is { Friction: null, Cohesion: null })
        {
            throw new NoResultException(WarningCodes.MissingInput, Phrases.EmbankmentSlip.NeedsStrength);
        }

        Ground = new(new SoilColumn(ground, 0), Phrases.Result.EmbankmentStability);
        Height = embankment.Height.Meters;
        ToeX = embankment.Width.Meters / 2;
        ShoulderX = embankment.CrestWidth / 2;
        UnitWeight = loadFactor * embankment.UnitWeight.KilonewtonsPerCubicMeter;
        CrestPressure = loadFactor * embankment.CrestPressure.Kilopascals;
        Friction = embankment.Friction?.Degrees ?? 0;
        Cohesion = embankment.Cohesion?.Kilopascals ?? 0;
    }

    /// <summary>The layers, from the surface down.</summary>
    public BearingGround Ground { get; }

    public double Height { get; }

    /// <summary>Half the width at the ground.</summary>
    public double ToeX { get; }

    /// <summary>Half the width of the crest.</summary>
    public double ShoulderX { get; }

    /// <summary>Of the fill, times the load factor.</summary>
    public double UnitWeight { get; }

    /// <summary>Times the load factor.</summary>
    public double CrestPressure { get; init; }

    /// <summary>The fill's φ.</summary>
    public double Friction { get; }

    /// <summary>The fill's c.</summary>
    public double Cohesion { get; }

    /// <summary>
    /// A pressure on the very edge of a fill with little cohesion breaks off a sliver, however flat the slope is. So it acts in full only
    /// on slips that pass this far below the shoulder.
    /// </summary>
    public double Cover => Math.Min(UsualCover, GreatestCoverShare * Height);

    /// <summary>The width of one side slope.</summary>
    public double Run => ToeX - ShoulderX;

    /// <summary>From a shoulder down to its toe.</summary>
    public double FaceLength => double.Hypot(Run, Height);

    /// <summary>The depth of the rigid base; infinite for a half-space.</summary>
    public double BaseDepth => Ground.Column.Bottom(Ground.Column.Count - 1);

    /// <summary>The corners of the fill, from left to right.</summary>
    public Point[] Corners => [(-ToeX, 0), (-ShoulderX, Height), (ShoulderX, Height), (ToeX, 0)];

    /// <summary>The y of the top of the fill, or of the ground beside it.</summary>
    public double SurfaceAt(double x)
    {
        var distance = Math.Abs(x);
        if (distance >= ToeX)
        {
            return 0;
        }

        return distance <= ShoulderX ? Height : Height * (ToeX - distance) / Run;
    }

    /// <summary>The point at a distance along the surface from the right shoulder. To the left of that, the distance is negative.</summary>
    public Point PointOnSurface(double distance)
    {
        var crestWidth = 2 * ShoulderX;
        if (distance >= 0)
        {
            return BeyondShoulder(distance);
        }

        if (distance >= -crestWidth)
        {
            return (ShoulderX + distance, Height);
        }

        var mirrored = BeyondShoulder(-distance - crestWidth);
        return (-mirrored.X, mirrored.Y);
    }

    private Point BeyondShoulder(double distance)
    {
        var share = distance / FaceLength;
        return share < 1 ? (ShoulderX + (share * Run), (1 - share) * Height) : (ToeX + (distance - FaceLength), 0);
    }
}
