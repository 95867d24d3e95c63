using Sample = (double X, double Y);

namespace Ground.Functional;

/// <summary>Minimises a function of one variable by a scan, and then a golden-section search about each promising sample.</summary>
/// <remarks>The search of MathNet.Numerics stops elsewhere within the tolerance, which would move results in their fifth digit.</remarks>
internal static class Minima
{
    /// <summary>2 − φ, where φ is the golden ratio.</summary>
    private const double GoldenSection = 0.3819660112501051;

    /// <summary>A local minimum of the samples is searched if it is within this share of the least one.</summary>
    private const double PromisingShare = 0.3;

    /// <summary>The most local minima that are searched, which bounds the cost where the function is flat.</summary>
    private const int MostSearches = 8;

    /// <summary>Two points within this share of each other all but coincide, and say nothing about the slope.</summary>
    private const double CoincidentShare = 1e-3;

    /// <summary>The least value of a function that may have several local minima and be infinite in places.</summary>
    /// <param name="function">What is minimised.</param>
    /// <param name="points">Where it is sampled, in rising order. They must include its kinks.</param>
    /// <param name="relativeTolerance">How closely X is found.</param>
    public static Sample Global(Func<double, double> function, IReadOnlyList<double> points, double relativeTolerance)
    {
        var values = points.Select(function).ToArray();
        var least = values.Min();
        Sample best = (points[Array.IndexOf(values, least)], least);
        if (!double.IsFinite(least))
        {
            return best;
        }

        var candidates = Enumerable.Range(0, values.Length)
            .Where(i => values[i] <= least + (PromisingShare * Math.Abs(least)) && IsLocalMinimum(points, values, i))
            .OrderBy(i => values[i])
            .Take(MostSearches);
        foreach (var candidate in candidates)
        {
            // The candidate may be a kink, so each side of it is searched by itself.
            foreach (var direction in (ReadOnlySpan<int>)[-1, 1])
            {
                var neighbour = Neighbour(points, candidate, direction);
                var found = GoldenSectionSearch(function, points[candidate], points[neighbour], relativeTolerance);
                if (found.Y < best.Y)
                {
                    best = found;
                }
            }
        }

        return best;
    }

    private static bool IsLocalMinimum(IReadOnlyList<double> points, double[] values, int index) =>
        values[index] <= values[Neighbour(points, index, -1)] && values[index] <= values[Neighbour(points, index, 1)];

    /// <summary>The next point in a direction that is clearly apart from this one, or else the last point that way.</summary>
    private static int Neighbour(IReadOnlyList<double> points, int index, int direction)
    {
        var last = direction < 0 ? 0 : points.Count - 1;
        var other = index;
        while (other != last && Math.Abs(points[other] - points[index]) < CoincidentShare * Math.Abs(points[index]))
        {
            other += direction;
        }

        return other;
    }

    /// <summary>Searches between a good point and another. Ties, as between two infinite values, move towards the good one.</summary>
    private static Sample GoldenSectionSearch(Func<double, double> function, double good, double other, double relativeTolerance)
    {
        var near = SampleBetween(good, other);
        var far = SampleBetween(other, good);
        while (Math.Abs(other - good) > relativeTolerance * Math.Abs(good))
        {
            if (near.Y <= far.Y)
            {
                other = far.X;
                far = near;
                near = SampleBetween(good, other);
            }
            else
            {
                good = near.X;
                near = far;
                far = SampleBetween(other, good);
            }
        }

        return near.Y <= far.Y ? near : far;

        Sample SampleBetween(double nearerEnd, double fartherEnd)
        {
            var x = double.Lerp(nearerEnd, fartherEnd, GoldenSection);
            return (x, function(x));
        }
    }
}
