using System.Collections.Concurrent;

namespace Ground.Functional;

/// <summary>All the loads of a case on its ground, by the exact solution, which is prepared once for each level and time.</summary>
internal sealed class Site
{
    // Each level holds a table for each layer, of some 30 KB.
    private const int MostTables = 30_000;

    private readonly DesignCase designCase;
    private readonly ConcurrentDictionary<(double Level, double? Days), ExactSolution> solutions = new();
    private readonly List<(double Depth, List<(Footing, double)> Loads)> levels;
    private readonly bool lacksPressure;

    public Site(DesignCase designCase)
    {
        this.designCase = designCase;
        var loads = designCase.Footings.Concat(designCase.Fills);
        lacksPressure = loads.Any(each => each.Pressure is null);
        levels = [.. loads.GroupBy(each => each.Footing.Depth.Value, each => (each.Footing, each.Pressure?.Value ?? 0)).Select(level => (level.Key, level.ToList()))];
        if (Surcharge > 0 && !levels.Exists(level => level.Depth == 0))
        {
            levels.Add((0, []));
        }

        Whole = new(designCase.Ground, 0);
    }

    /// <summary>The ground from the surface down.</summary>
    public SoilColumn Whole { get; }

    private double Surcharge => designCase.Surcharge?.Value ?? 0;

    private bool CanKeep => (long)(solutions.Count + 1) * Whole.Count <= MostTables;

    /// <summary>The elastic solution for loads at a column's base.</summary>
    public ExactSolution Solution(SoilColumn column) => Prepared((column.BaseDepth, null), () => ExactSolution.Of(column));

    /// <summary>The same ground at a time, under the case's load history.</summary>
    public ExactSolution At(ExactSolution elastic, double days) => Prepared((elastic.Column.BaseDepth, days), () => ExactSolution.Of(elastic.Column, designCase.Loading, days));

    /// <summary>Every load, seen from (x, y).</summary>
    /// <exception cref="NoResultException">A pressure or an elastic constant is missing.</exception>
    public VerticalLine Line(double x, double y)
    {
        if (lacksPressure)
        {
            throw new NoResultException(WarningCodes.MissingInput, "Settlement under all loads needs the pressure or load of every footing and fill.");
        }

        if ((long)levels.Count * Whole.Count > MostTables || (long)levels.Count * designCase.Footings.Count > 1_000_000)
        {
            throw new NoResultException(WarningCodes.NotApplicable, $"The footings stand at {levels.Count} different depths, too many to find their effect on one another. Round the depths to fewer values.");
        }

        var line = new VerticalLine(x, y);
        foreach (var (depth, loads) in levels)
        {
            line.Add(Solution(new(designCase.Ground, depth)), loads, depth == 0 ? Surcharge : 0);
        }

        return line;
    }

    /// <summary>The clay below a depth on a line; null at the rigid base.</summary>
    public ClayColumn? Clay(VerticalLine line, double depth) =>
        Whole.LayerAt(depth) < Whole.Count ? new(new Path(new(designCase.Ground, depth), line), designCase.Options.Sublayers) : null;

    private ExactSolution Prepared((double, double?) key, Func<ExactSolution> prepare) =>
        solutions.TryGetValue(key, out var known) ? known : CanKeep ? solutions.GetOrAdd(key, prepare()) : prepare();

    private sealed record Path(SoilColumn Column, VerticalLine Line) : IStressPath
    {
        public double Reach => Line.Reach;

        public bool IsUniformAtDepth => Line.HasUniformLoad;

        public void Stress(int layer, ReadOnlySpan<double> depths, Span<double> destination) => Line.Stress(depths, destination);

        public double Scale(int layer, double depth) => Line.Scale(depth);
    }
}
