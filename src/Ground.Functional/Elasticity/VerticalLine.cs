namespace Ground.Functional;

/// <summary>
/// The exact solution along the vertical line through (x, y), under loads at any number of levels. The loads are integrated once, and
/// then serve every depth. Lengths are in metres, and depths are below the surface.
/// </summary>
internal sealed class VerticalLine(double x, double y)
{
    /// <summary>The depths are not known in advance, so a circle's rim is graded for lengths down to this share of its size.</summary>
    private const double ShortestLengthShare = 1e-6;

    /// <summary>A line on a footing's edge counts as this share of its width from it, so that <see cref="Scale"/> is not zero.</summary>
    private const double LeastEdgeDistanceShare = 1e-3;

    private readonly List<LoadedLevel> levels = [];

    /// <summary>The horizontal extent of the loads from the line; infinite if one is endless.</summary>
    public double Reach { get; private set; }

    public bool HasUniformLoad => levels.Exists(level => level.Loads.Uniform != 0);

    /// <summary>The depths at which loads act.</summary>
    public IEnumerable<double> Levels => levels.Select(level => level.Depth);

    /// <summary>Adds the footings, and any uniform pressure, that act at one solution's level. Pressures are in kPa.</summary>
    public void Add(ExactSolution solution, IEnumerable<(Footing Footing, double Pressure)> loads, double uniform = 0)
    {
        var weights = new LoadWeights { Uniform = uniform };
        if (uniform != 0)
        {
            Reach = double.PositiveInfinity;
        }

        var nearestEdge = Valid.MostDepth;
        foreach (var (footing, pressure) in loads)
        {
            var outline = footing.Outline;
            weights.AddFooting(footing, pressure, x, y, ShortestLengthShare * outline.ShortSide);

            var isEndless = footing.Shape == FootingShape.Strip;
            var toOrigin = double.Hypot(footing.X.Meters - x, footing.Y.Meters - y);
            Reach = Math.Max(Reach, isEndless ? double.PositiveInfinity : toOrigin + outline.Radius);

            // The bounding circle rules out most footings without a look at their edges.
            if (isEndless || toOrigin - outline.Radius < nearestEdge)
            {
                var toEdge = outline.DistanceToEdge(x - footing.X.Meters, y - footing.Y.Meters);
                nearestEdge = Math.Min(nearestEdge, Math.Max(toEdge, LeastEdgeDistanceShare * outline.ShortSide));
            }
        }

        levels.Add(new(solution, weights, nearestEdge));
    }

    /// <summary>The vertical stress in kPa. Another solution, such as that at some time, may stand in for each level's own.</summary>
    public double Stress(double depth, Func<ExactSolution, ExactSolution>? instead = null)
    {
        var sum = 0.0;
        foreach (var level in levels)
        {
            if (!level.Solution.IsAboveLoadedLevel(depth))
            {
                var solution = instead?.Invoke(level.Solution) ?? level.Solution;
                sum += solution.EvaluatorAt(depth).Stress(level.Loads);
            }
        }

        return sum;
    }

    /// <summary>The vertical stress in kPa at each of some depths.</summary>
    public void Stress(ReadOnlySpan<double> depths, Span<double> destination)
    {
        for (var i = 0; i < depths.Length; i++)
        {
            destination[i] = Stress(depths[i]);
        }
    }

    /// <summary>The downward displacement in metres. Another solution may stand in for each level's own.</summary>
    public double Displacement(double depth, Func<ExactSolution, ExactSolution>? instead = null)
    {
        var sum = 0.0;
        foreach (var level in levels)
        {
            var solution = instead?.Invoke(level.Solution) ?? level.Solution;
            sum += solution.EvaluatorAt(depth).Displacement(level.Loads);
        }

        return sum;
    }

    /// <summary>The length below a depth over which the stress is smooth, which sets the steps of an integral down the line.</summary>
    public double Scale(double depth) => levels
        .Select(level => level.SmoothLength(depth))
        .DefaultIfEmpty(Valid.MostDepth)
        .Min();

    /// <summary>The loads at one level, with the horizontal distance from the line to the nearest of their edges.</summary>
    private readonly record struct LoadedLevel(ExactSolution Solution, LoadWeights Loads, double NearestEdge)
    {
        public double Depth => Solution.Column.BaseDepth;

        /// <summary>Stress jumps at the level of a load, and below it varies over the distance to the nearest edge.</summary>
        public double SmoothLength(double depth) => Solution.IsAboveLoadedLevel(depth) ? Depth - depth : NearestEdge + depth - Depth;
    }
}
