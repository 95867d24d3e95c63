namespace Ground.Functional;

/// <summary>The slope between two footings: the difference of their settlements over the distance between their centres.</summary>
public readonly record struct Distortion
{
    internal Distortion(int lower, int higher, double slope)
    {
        Lower = lower;
        Higher = higher;
        Slope = slope;
    }

    /// <summary>The index of the footing that settles more.</summary>
    public int Lower { get; }

    /// <summary>The index of the other.</summary>
    public int Higher { get; }

    /// <summary>The angular distortion.</summary>
    public double Slope { get; }
}

/// <summary>How unevenly a case's footings settle under all loads, taken as one structure with no stiffness of its own.</summary>
public sealed record UnevenSettlement
{
    private UnevenSettlement()
    {
    }

    /// <summary>The greatest less the least total settlement, in mm.</summary>
    public Length Differential { get; private init; }

    /// <summary>The steepest slope of immediate settlement between any two footings.</summary>
    public Distortion Immediate { get; private init; }

    /// <summary>The steepest slope of consolidation.</summary>
    public Distortion Consolidation { get; private init; }

    /// <summary>The steepest slope of total settlement.</summary>
    public Distortion Total { get; private init; }

    /// <summary>The slope along x of the plane that best fits the total settlements; positive if greater x goes down.</summary>
    public double TiltX { get; private init; }

    /// <summary>Its slope along y.</summary>
    public double TiltY { get; private init; }

    /// <summary>Its steepest slope.</summary>
    public double Tilt => double.Hypot(TiltX, TiltY);

    /// <summary>Null unless there are two or more footings, all with known settlements.</summary>
    internal static UnevenSettlement? Of(SettledFooting[] footings)
    {
        if (footings.Length < 2 || footings.Any(footing => footing.Total is null))
        {
            return null;
        }

        var totals = Array.ConvertAll(footings, footing => footing.Total!.Value);
        var tilt = TiltOf(footings);
        return new()
        {
            Differential = Length.FromMillimeters(totals.Max() - totals.Min()),
            Immediate = Steepest(footings, footing => footing.Immediate),
            Consolidation = Steepest(footings, footing => footing.Consolidation),
            Total = Steepest(footings, footing => footing.Total),
            TiltX = tilt.X,
            TiltY = tilt.Y,
        };
    }

    /// <summary>For each footing, the steepest slope up from it to another.</summary>
    internal static IEnumerable<Distortion> SteepestFromEach(SettledFooting[] footings, Func<SettledFooting, double?> millimetres)
    {
        var places = Array.ConvertAll(footings, footing => new Place(footing.Footing.Centre, footing.IsStrip));
        var metres = Array.ConvertAll(footings, footing => (millimetres(footing) ?? 0) / Metric.MillimetresPerMetre);
        for (var lower = 0; lower < footings.Length; lower++)
        {
            var anyOther = lower == 0 ? 1 : 0;
            var steepest = new Distortion(lower, anyOther, 0);
            for (var higher = 0; higher < footings.Length; higher++)
            {
                var distance = places[lower].DistanceTo(places[higher]);
                var rise = metres[lower] - metres[higher];
                if (distance > Valid.LeastSize && rise > steepest.Slope * distance)
                {
                    steepest = new(lower, higher, rise / distance);
                }
            }

            yield return steepest;
        }
    }

    private static Distortion Steepest(SettledFooting[] footings, Func<SettledFooting, double?> millimetres) =>
        SteepestFromEach(footings, millimetres).MaxBy(distortion => distortion.Slope);

    private static (double X, double Y) TiltOf(SettledFooting[] footings)
    {
        // A strip has no place along y, so beside one only the tilt along x is found.
        var hasStrip = footings.Any(footing => footing.IsStrip);
        var points = Array.ConvertAll(footings, footing =>
        {
            var centre = footing.Footing.Centre;
            return (centre.X, hasStrip ? 0 : centre.Y, footing.Total!.Value / Metric.MillimetresPerMetre);
        });
        return SettlementPlane.Slopes(points);
    }

    private readonly record struct Place((double X, double Y) Centre, bool IsStrip)
    {
        /// <summary>A strip is as far away as its centre line.</summary>
        public double DistanceTo(Place other)
        {
            var alongX = Centre.X - other.Centre.X;
            var alongY = IsStrip || other.IsStrip ? 0 : Centre.Y - other.Centre.Y;
            return Math.Sqrt((alongX * alongX) + (alongY * alongY));
        }
    }
}
