namespace Ground.Functional;

/// <summary>The slope between two footings: the difference of their settlements over the distance between their centres.</summary>
public readonly record struct Distortion
{
    internal Distortion(int lower, int higher, double slope) => (Lower, Higher, Slope) = (lower, higher, slope);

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
    internal static UnevenSettlement? Of(IReadOnlyList<FootingResult> footings)
    {
        if (footings.Count < 2 || footings.Any(footing => footing.Total is null))
        {
            return null;
        }

        // A strip has no place along y, so beside one only the tilt along x is found.
        var alongY = footings.Any(footing => footing.Input.Footing.Shape == FootingShape.Strip) ? 0 : 1;
        var (x, y) = Plane([.. footings.Select(footing => (footing.Input.Footing.Centre.X, alongY * footing.Input.Footing.Centre.Y, footing.Total!.Value.Value / 1000))]);
        return new()
        {
            Differential = Length.FromMillimeters(footings.Max(footing => footing.Total!.Value.Value) - footings.Min(footing => footing.Total!.Value.Value)),
            Immediate = Steepest(footings, footing => footing.TotalImmediate).MaxBy(each => each.Slope),
            Consolidation = Steepest(footings, footing => footing.TotalConsolidation).MaxBy(each => each.Slope),
            Total = Steepest(footings, footing => footing.Total).MaxBy(each => each.Slope),
            TiltX = x,
            TiltY = y,
        };
    }

    /// <summary>For each footing, the steepest slope up from it to another. A strip is as far away as its centre line.</summary>
    internal static IEnumerable<Distortion> Steepest(IReadOnlyList<FootingResult> footings, Func<FootingResult, Length?> settlement)
    {
        var all = footings.Select(each => (each.Input.Footing.Centre, IsStrip: each.Input.Footing.Shape == FootingShape.Strip, Metres: (settlement(each)?.Value ?? 0) / 1000)).ToArray();
        for (var i = 0; i < all.Length; i++)
        {
            var steepest = new Distortion(i, i == 0 ? 1 : 0, 0);
            for (var j = 0; j < all.Length; j++)
            {
                var (dx, dy) = (all[i].Centre.X - all[j].Centre.X, all[i].IsStrip || all[j].IsStrip ? 0 : all[i].Centre.Y - all[j].Centre.Y);
                var distance = Math.Sqrt((dx * dx) + (dy * dy));
                steepest = distance > Valid.LeastSize && all[i].Metres - all[j].Metres > steepest.Slope * distance ? new(i, j, (all[i].Metres - all[j].Metres) / distance) : steepest;
            }

            yield return steepest;
        }
    }

    /// <summary>Least squares. Footings that stray from a row by less than a quarter of their spacing fix only the slope along it; across it, sag would pass for tilt.</summary>
    private static (double X, double Y) Plane((double X, double Y, double Metres)[] points)
    {
        var (x0, y0) = (points.Average(point => point.X), points.Average(point => point.Y));
        var mean = points.Average(point => point.Metres);
        var (sin, cos) = Math.SinCos(Math.Atan2(2 * points.Sum(point => (point.X - x0) * (point.Y - y0)), points.Sum(point => Math.Pow(point.X - x0, 2) - Math.Pow(point.Y - y0, 2))) / 2);
        (double Spread, double Moment) Along(double ux, double uy) => (
            points.Sum(point => Math.Pow((ux * (point.X - x0)) + (uy * (point.Y - y0)), 2)), points.Sum(point => ((ux * (point.X - x0)) + (uy * (point.Y - y0))) * (point.Metres - mean)));

        var (major, minor) = (Along(cos, sin), Along(-sin, cos));
        var spacing = points.Average(point => points.Min(other => double.Hypot(other.X - point.X, other.Y - point.Y) is > Valid.LeastSize and var distance ? distance : Valid.MostSize));
        var (a, b) = (major.Spread > 1e-8 ? major.Moment / major.Spread : 0, minor.Spread > points.Length * spacing * spacing / 16 ? minor.Moment / minor.Spread : 0);
        return ((a * cos) - (b * sin), (a * sin) + (b * cos));
    }
}
