namespace Ground.Functional;

/// <summary>A failure of weak ground, with its slip line and its pressure on the effective base in kPa.</summary>
internal sealed record WeakGroundLimit(WeakGroundFailure Failure, CriticalLine Line, double Capacity);

/// <summary>
/// Finds where weak ground fails above stronger ground. Each horizontal plane limits the footing to the greater of two values: the slip
/// line's when the ground below the plane is counted as weak too, and that of squeezing the ground above it. The least limit governs.
/// </summary>
internal sealed class WeakGroundSearch
{
    /// <summary>A limit must be lower by this share to count, so that the noise of two searches does not decide.</summary>
    private const double LeastGain = 1e-4;

    /// <summary>How closely a plane's two values are balanced.</summary>
    private const double Tolerance = 1e-5;

    /// <summary>How closely the depth of the worst slab is found. Its capacity is stationary there, so is far closer.</summary>
    private const double DepthTolerance = 1e-3;

    /// <summary>The ratio between the depths within a soil that are tried first.</summary>
    private const double ScanRatio = 3;

    /// <summary>Each soil costs a few searches for a line. Of more than this many, only the weakest among neighbours is tried.</summary>
    private const int MostSoils = 48;

    private readonly BearingGround ground;
    private readonly SlipSection section;
    private readonly Func<SlipSection, CriticalLine?> lineIn;
    private readonly SqueezingMechanism squeezing;

    private double toBeat;
    private WeakGroundLimit? least;

    private WeakGroundSearch(BearingGround ground, SlipSection section, Func<SlipSection, CriticalLine?> lineIn, List<SoilBand> soils)
    {
        this.ground = ground;
        this.section = section;
        this.lineIn = lineIn;
        squeezing = new(ground, section, soils.Select(soil => soil.Top));
    }

    private double Deepest => SlipMechanism.DeepestInWidths * 2 * section.HalfWidth;

    /// <summary>The least limit; null if none is below the capacity on the slip line in the ground as it is.</summary>
    /// <exception cref="NoResultException">Weak ground could govern, but has no critical slip line.</exception>
    public static WeakGroundLimit? Run(BearingGround ground, SlipSection section, Func<SlipSection, CriticalLine?> lineIn, double capacity)
    {
        var soils = SoilsOf(section);
        var search = new WeakGroundSearch(ground, section, lineIn, soils) { toBeat = capacity * (1 - LeastGain) };
        var planes = search.WeakestOf(soils, capacity).Select(soil => (Soil: soil, Slab: search.WorstSlabIn(soil)));
        foreach (var (soil, slab) in planes.OrderBy(plane => plane.Slab.Capacity))
        {
            search.TryPlanesIn(soil, slab);
        }

        return search.least;
    }

    /// <summary>The bands, joined where nothing but the weight changes. Splitting a layer then changes no plane.</summary>
    private static List<SoilBand> SoilsOf(SlipSection section)
    {
        List<SoilBand> soils = [];
        foreach (var band in section.Bands)
        {
            if (soils.Count > 0 && band.Continues(soils[^1]))
            {
                soils[^1] = soils[^1] with { Bottom = band.Bottom };
            }
            else
            {
                soils.Add(band);
            }
        }

        return soils;
    }

    private IEnumerable<SoilBand> WeakestOf(List<SoilBand> soils, double pressure)
    {
        var inReach = soils.FindAll(soil => soil.Bottom >= section.ThinnestSeam && soil.Top < Deepest);
        var neighbours = 1 + (Math.Max(0, inReach.Count - 1) / MostSoils);
        return inReach.Chunk(neighbours).Select(group => group.MinBy(soil => squeezing.StrengthOn(Shallowest(soil)).Under(pressure))!);
    }

    /// <summary>The depth of the highest plane in a soil.</summary>
    private double Shallowest(SoilBand soil) => Math.Min(soil.Top + section.ThinnestSeam, soil.Bottom);

    /// <summary>The slab that fails first among those whose lower face lies in a soil.</summary>
    private Squeezing WorstSlabIn(SoilBand soil)
    {
        var last = Math.Min(soil.Bottom, Deepest);
        List<double> depths = [];
        for (var within = section.ThinnestSeam; soil.Top + within < last; within *= ScanRatio)
        {
            depths.Add(soil.Top + within);
        }

        var worst = Minima.Global(depth => squeezing.WorstAbove(depth).Capacity, [.. depths, last], DepthTolerance);
        return squeezing.WorstAbove(Math.Clamp(worst.X, Math.Min(Shallowest(soil), last), last));
    }

    /// <summary>The ground below a plane is counted as the soil on the plane, and as the mean soil above it if that is weaker.</summary>
    private void TryPlanesIn(SoilBand soil, Squeezing worst)
    {
        var onPlane = squeezing.StrengthOn(worst.Bottom);
        var isUniform = soil.CohesionGradient == 0;
        if (worst.Capacity < toBeat && isUniform && HasStrongerGroundBelow(soil.Bottom, onPlane))
        {
            // Every plane in the soil gives the same slip line.
            Try(worst, soil.Bottom, onPlane);
        }

        if (!isUniform)
        {
            Balance(soil, worst, squeezing.StrengthOn);
        }

        var mean = section.StrengthBetween(0, worst.Bottom);
        if (mean.FallsShortOf(onPlane) && mean.Under(worst.Capacity) < onPlane.Under(worst.Capacity))
        {
            Balance(soil, worst, depth => section.StrengthBetween(0, depth));
        }
    }

    private bool HasStrongerGroundBelow(double depth, BandStrength strength)
    {
        bool IsStronger(SoilBand band) => band.CohesionGradient > 0 || strength.FallsShortOf(band.StrengthAt(band.Top));
        return double.IsFinite(section.RigidBase) || section.Bands.Any(band => band.Top >= depth && IsStronger(band));
    }

    /// <summary>
    /// Where the strength that is counted rises with the plane's depth, so does the slip line's value, while that of squeezing falls.
    /// The limit is least where they meet.
    /// </summary>
    private void Balance(SoilBand soil, Squeezing worst, Func<double, BandStrength> strengthBelow)
    {
        if (worst.Capacity >= toBeat)
        {
            return;
        }

        double LineOverSqueezing(double depth) => Try(squeezing.WorstAbove(depth), depth, strengthBelow(depth));
        var atWorst = LineOverSqueezing(worst.Bottom);
        if (atWorst <= Tolerance)
        {
            return;
        }

        var highest = HighestUseful(soil, worst);
        var atHighest = LineOverSqueezing(highest);
        if (atHighest < -Tolerance)
        {
            Roots.Between(LineOverSqueezing, (highest, atHighest), (worst.Bottom, atWorst), Tolerance);
        }
    }

    /// <summary>The depth above which squeezing alone carries more than the least limit so far.</summary>
    private double HighestUseful(SoilBand soil, Squeezing worst)
    {
        double Margin(double depth) => RelativeExcess(toBeat, squeezing.WorstAbove(depth).Capacity);
        var shallowest = Math.Min(Shallowest(soil), worst.Bottom);
        var atShallowest = Margin(shallowest);
        if (atShallowest >= 0)
        {
            return shallowest;
        }

        return Roots.Between(Margin, (shallowest, atShallowest), (worst.Bottom, Margin(worst.Bottom)), Tolerance);
    }

    /// <summary>Keeps one limit if it is the least so far.</summary>
    /// <returns>The relative excess of the slip line's value over that of squeezing.</returns>
    private double Try(Squeezing slab, double depth, BandStrength strengthBelow)
    {
        var layer = section.Bands[section.BandAt(slab.Bottom)].Layer;
        var line = lineIn(section.WithStrengthBelow(depth, strengthBelow))
            ?? throw new NoResultException(WarningCodes.NotApplicable, Phrases.Bearing.NoLineInWeakGround(ground.Column.Label(layer)));

        var capacity = Math.Max(line.Capacity, slab.Capacity);
        if (capacity < toBeat)
        {
            var failure = new WeakGroundFailure
            {
                Layer = layer,
                Depth = Length.FromMeters(depth),
                Cohesion = Pressure.FromKilopascals(strengthBelow.Cohesion),
                Friction = Angle.FromDegrees(double.RadiansToDegrees(strengthBelow.Friction)),
                BySlipLine = Pressure.FromKilopascals(line.Capacity * ground.Base.Share),
                BySqueezing = Pressure.FromKilopascals(slab.Capacity * ground.Base.Share),
                Squeezing = slab,
            };
            least = new(failure, line, capacity);
            toBeat = capacity;
        }

        return RelativeExcess(line.Capacity, slab.Capacity);
    }

    /// <summary>From −1 to 1, which keeps a search for its root well scaled.</summary>
    private static double RelativeExcess(double value, double other) =>
        value == other ? 0 : (value - other) / (Math.Abs(value) + Math.Abs(other));
}
