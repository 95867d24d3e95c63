namespace Ground.Functional;

internal static class Minima
{
    /// <summary>
    /// The least value of a function that may have several dips and be infinite in places. It is sampled at the given
    /// rising points, which must include its kinks, and each dip that comes near the best is then narrowed by golden sections.
    /// </summary>
    public static (double X, double Y) Global(Func<double, double> function, IReadOnlyList<double> points, double relativeTolerance)
    {
        var values = points.Select(function).ToArray();
        var least = values.Min();
        var best = (X: points[Array.IndexOf(values, least)], Y: least);

        // Two samples that all but coincide say nothing about the slope, so a neighbour is the next one that is clearly apart.
        int Neighbour(int index, int step)
        {
            var other = index;
            while (other + step >= 0 && other + step < values.Length && Math.Abs(points[other] - points[index]) < 1e-3 * Math.Abs(points[index]))
            {
                other += step;
            }

            return other;
        }

        var dips = Enumerable.Range(0, values.Length).Where(i => values[i] <= least + (0.3 * Math.Abs(least)) && values[i] <= values[Neighbour(i, -1)] && values[i] <= values[Neighbour(i, 1)]);
        foreach (var dip in double.IsFinite(least) ? dips.OrderBy(i => values[i]).Take(8) : [])
        {
            foreach (var side in (ReadOnlySpan<int>)[Neighbour(dip, -1), Neighbour(dip, 1)])
            {
                best = Golden(function, points[dip], points[side], relativeTolerance) is var found && found.Y < best.Y ? found : best;
            }
        }

        return best;
    }

    /// <summary>Searches between a good point and another; ties, as between two infinite values, move towards the good one.</summary>
    private static (double X, double Y) Golden(Func<double, double> function, double good, double other, double relativeTolerance)
    {
        const double Cut = 0.3819660112501051;
        var near = (X: double.Lerp(good, other, Cut), Y: 0.0);
        var far = (X: double.Lerp(other, good, Cut), Y: 0.0);
        (near.Y, far.Y) = (function(near.X), function(far.X));
        while (Math.Abs(other - good) > relativeTolerance * Math.Abs(good))
        {
            if (near.Y <= far.Y)
            {
                (other, far, near.X) = (far.X, near, double.Lerp(good, far.X, Cut));
                near.Y = function(near.X);
            }
            else
            {
                (good, near, far.X) = (near.X, far, double.Lerp(other, near.X, Cut));
                far.Y = function(far.X);
            }
        }

        return near.Y <= far.Y ? near : far;
    }
}
