namespace Ground.Functional;

/// <summary>Loads at any number of levels, seen from one vertical line, by the exact solution. Depths are metres below the surface.</summary>
internal sealed class VerticalLine(double x, double y)
{
    private readonly List<(ExactSolution Solution, LoadPattern Pattern, double Clearance)> levels = [];

    /// <summary>The horizontal extent of the loads from the line; infinite if one is endless.</summary>
    public double Reach { get; private set; }

    public bool HasUniformLoad => levels.Exists(level => level.Pattern.Uniform != 0);

    /// <summary>The depths at which loads act.</summary>
    public IEnumerable<double> Levels => levels.Select(level => level.Solution.Column.BaseDepth);

    /// <summary>Adds the footings, and any uniform pressure, that act at one solution's level.</summary>
    public void Add(ExactSolution solution, IEnumerable<(Footing Footing, double Pressure)> loads, double uniform = 0)
    {
        var pattern = new LoadPattern { Uniform = uniform };
        var clearance = Valid.MostDepth;
        Reach = uniform == 0 ? Reach : double.PositiveInfinity;
        foreach (var (footing, pressure) in loads)
        {
            pattern.Add(footing, pressure, x, y, 1e-6 * footing.Outline.ShortSide);
            var away = double.Hypot(footing.X.Value - x, footing.Y.Value - y);
            Reach = Math.Max(Reach, footing.Shape == FootingShape.Strip ? double.PositiveInfinity : away + footing.Outline.Radius);
            if (away - footing.Outline.Radius < clearance || footing.Shape == FootingShape.Strip)
            {
                clearance = Math.Min(clearance, Math.Max(footing.Outline.DistanceToEdge(x - footing.X.Value, y - footing.Y.Value), 1e-3 * footing.Outline.ShortSide));
            }
        }

        levels.Add((solution, pattern, clearance));
    }

    /// <summary>The stress in kPa. Another solution, such as that at some time, may stand in for each level's own.</summary>
    public double Stress(double depth, Func<ExactSolution, ExactSolution>? instead = null)
    {
        var (probe, sum) = (Probe.OfThread, 0.0);
        foreach (var (solution, pattern, _) in levels)
        {
            if (!solution.IsAbove(depth))
            {
                (instead?.Invoke(solution) ?? solution).MoveTo(probe, depth);
                sum += probe.Stress(pattern);
            }
        }

        return sum;
    }

    /// <summary>The displacement in metres.</summary>
    public double Displacement(double depth, Func<ExactSolution, ExactSolution>? instead = null)
    {
        var (probe, sum) = (Probe.OfThread, 0.0);
        foreach (var (solution, pattern, _) in levels)
        {
            (instead?.Invoke(solution) ?? solution).MoveTo(probe, depth);
            sum += probe.Displacement(pattern);
        }

        return sum;
    }

    public void Stress(ReadOnlySpan<double> depths, Span<double> destination)
    {
        for (var i = 0; i < depths.Length; i++)
        {
            destination[i] = Stress(depths[i]);
        }
    }

    /// <summary>Stress varies over the distance to the nearest edge of a load above, and jumps at the level of the next one below.</summary>
    public double Scale(double depth) => levels
        .Select(level => level.Solution.IsAbove(depth) ? level.Solution.Column.BaseDepth - depth : level.Clearance + depth - level.Solution.Column.BaseDepth)
        .DefaultIfEmpty(Valid.MostDepth)
        .Min();
}
