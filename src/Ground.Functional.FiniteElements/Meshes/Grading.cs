namespace Ground.Functional.FiniteElements;

/// <summary>Places grid lines along one axis: on every edge, close together where they are asked to be, and ever wider away from there.</summary>
/// <param name="growth">How much the size of a cell grows for each unit of distance.</param>
internal sealed class Grading(double growth)
{
    private readonly SortedSet<double> edges = [];
    private readonly HashSet<(double From, double To, double Size)> zones = [];

    public int Edges => edges.Count;

    /// <summary>A line, with cells of a size beside it.</summary>
    public Grading Edge(double at, double size = double.PositiveInfinity)
    {
        edges.Add(at);
        return Zone(at, at, size);
    }

    public Grading Zone(double from, double to, double size)
    {
        if (double.IsFinite(size))
        {
            zones.Add((from, to, size));
        }

        return this;
    }

    /// <summary>A line of a grid by twice its index, or the middle of a cell by the odd number between.</summary>
    public static double Half(double[] lines, int index) => (lines[index / 2] + lines[(index + 1) / 2]) / 2;

    public static int Nearest(double[] lines, double at) => lines.Index().MinBy(line => Math.Abs(line.Item - at)).Index;

    public double[] Lines(double from, double to, double refine)
    {
        // Edges that all but coincide would leave a sliver.
        var slack = 1e-3 * zones.Select(zone => zone.Size).Append(0.01 * (to - from)).Min();
        List<double> lines = [from];
        foreach (var end in edges.Where(edge => edge > from && edge < to - slack).Append(to).Where(edge => edge > lines[^1] + slack))
        {
            // The number of cells up to each place is the integral of 1/size.
            List<double> places = [lines[^1]], counts = [0];
            while (places[^1] < end)
            {
                var next = Math.Min(end, places[^1] + (Math.Min(to - from, SizeAt(places[^1])) / 8));
                counts.Add(counts[^1] + ((next - places[^1]) / Math.Min(1e6 * (to - from), SizeAt((next + places[^1]) / 2))));
                places.Add(next);
            }

            var cells = Math.Max(1, (int)Math.Ceiling((refine * counts[^1]) - 0.25));
            lines.AddRange(Enumerable.Range(1, cells - 1).Select(i => Table.At([.. counts], [.. places], counts[^1] * i / cells)).Append(end));
        }

        return [.. lines];
    }

    /// <summary>Far from a zone next to nothing happens, and cells grow up to three times as fast.</summary>
    private double SizeAt(double at) => zones.Select(zone => (zone.Size, Distance: Math.Max(0, Math.Max(zone.From - at, at - zone.To))))
        .Select(each => each.Size + (growth * each.Distance * Math.Clamp(each.Distance / each.Size / 100, 1, 3))).Append(double.PositiveInfinity).Min();
}
