using Vertex = (double[] Point, double Value);

namespace Ground.Functional;

/// <summary>Nelder and Mead's simplex search for a local minimum. The function may have kinks, and be infinite in places.</summary>
internal static class NelderMead
{
    // Where a trial point lies on the line from the centroid of the better vertices (0) to the worst vertex (1).
    private const double Reflection = -1;
    private const double Expansion = -2;
    private const double OutsideContraction = -0.5;
    private const double InsideContraction = 0.5;

    private const double Shrinkage = 0.5;

    /// <summary>It bounds the cost where the function is flat. A search in three variables takes about a hundred.</summary>
    private const int MostSteps = 400;

    private const int MostRestarts = 6;

    /// <summary>A restart that lowers the value by less than this share is the last.</summary>
    private const double LeastGain = 1e-7;

    /// <summary>The best point found, which is no worse than the start.</summary>
    /// <param name="function">What is minimised.</param>
    /// <param name="start">A point where it is finite.</param>
    /// <param name="steps">The edges of the first simplex.</param>
    /// <param name="tolerance">The search ends when the simplex has shrunk to this share of those.</param>
    public static double[] Minimise(Func<double[], double> function, double[] start, double[] steps, double tolerance)
    {
        Vertex At(double[] point) => (point, function(point));
        double[] Stepped(int axis) => [.. start.Select((value, index) => index == axis ? value + steps[axis] : value)];

        Vertex[] simplex = [At(start), .. Enumerable.Range(0, start.Length).Select(axis => At(Stepped(axis)))];
        for (var step = 0; ; step++)
        {
            simplex = [.. simplex.OrderBy(vertex => vertex.Value)];
            if (step == MostSteps || HasShrunk(simplex, steps, tolerance))
            {
                return simplex[0].Point;
            }

            Improve(simplex, At);
        }
    }

    /// <summary>The same, begun again until that gains nothing, since a simplex may collapse on a kink short of the minimum.</summary>
    public static double[] MinimiseWithRestarts(Func<double[], double> function, double[] start, double[] steps, double tolerance)
    {
        var best = Minimise(function, start, steps, tolerance);
        for (var restart = 0; restart < MostRestarts; restart++)
        {
            var before = function(best);
            steps = Array.ConvertAll(steps, step => -Shrinkage * step);
            best = Minimise(function, best, steps, tolerance);
            if (before - function(best) <= LeastGain * Math.Abs(before))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Replaces the worst vertex of a sorted simplex, or else shrinks it towards the best.</summary>
    private static void Improve(Vertex[] simplex, Func<double[], Vertex> at)
    {
        var worst = simplex[^1];
        var better = simplex[..^1];
        double[] centroid = [.. worst.Point.Select((_, axis) => better.Average(vertex => vertex.Point[axis]))];
        Vertex Trial(double share) => at(Between(centroid, worst.Point, share));

        var reflected = Trial(Reflection);
        if (reflected.Value < simplex[0].Value)
        {
            var expanded = Trial(Expansion);
            simplex[^1] = expanded.Value < reflected.Value ? expanded : reflected;
            return;
        }

        if (reflected.Value < simplex[^2].Value)
        {
            simplex[^1] = reflected;
            return;
        }

        var contracted = Trial(reflected.Value < worst.Value ? OutsideContraction : InsideContraction);
        if (contracted.Value < Math.Min(reflected.Value, worst.Value))
        {
            simplex[^1] = contracted;
            return;
        }

        for (var i = 1; i < simplex.Length; i++)
        {
            simplex[i] = at(Between(simplex[0].Point, simplex[i].Point, Shrinkage));
        }
    }

    private static bool HasShrunk(Vertex[] simplex, double[] steps, double tolerance)
    {
        bool IsNearBest(double value, int axis) => Math.Abs(value - simplex[0].Point[axis]) <= tolerance * Math.Abs(steps[axis]);

        return simplex.All(vertex => vertex.Point.Index().All(each => IsNearBest(each.Item, each.Index)));
    }

    private static double[] Between(double[] from, double[] to, double share) => [.. from.Zip(to, (a, b) => a + (share * (b - a)))];
}
