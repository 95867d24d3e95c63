namespace Ground.Functional.FiniteElements;

/// <summary>
/// Places grid lines along one axis: on every edge, close together where they are asked to be, and ever wider away from there.
/// Between two edges, the lines equidistribute the integral of one over the wanted size of a cell.
/// </summary>
/// <param name="growth">How much the size of a cell grows for each unit of distance.</param>
internal sealed class Grading(double growth)
{
    // Edges that all but coincide would leave a sliver. They are merged if they are closer than this share of the smallest cell,
    // which counts as no larger than the second share of the whole length.
    private const double SliverShare = 1e-3;
    private const double LargestCellForSlivers = 0.01;

    /// <summary>The steps to a cell in which the integral is taken, by the midpoint rule.</summary>
    private const double SamplesPerCell = 8;

    /// <summary>With no zone the size is infinite. It counts as this many whole lengths, so that the integral still rises.</summary>
    private const double LargestSizeInLengths = 1e6;

    /// <summary>A stretch may be this share of a cell too long before it is given another.</summary>
    private const double SpareShare = 0.25;

    // Far from a zone next to nothing happens. Beyond this many of its cells the growth quickens, up to a limit.
    private const double FarInCells = 100;
    private const double MostQuickening = 3;

    private readonly SortedSet<double> edges = [];
    private readonly HashSet<SizeZone> zones = [];

    public int EdgeCount => edges.Count;

    /// <summary>Asks for a line, with cells of a size beside it.</summary>
    public void AddEdge(double at, double size = double.PositiveInfinity)
    {
        edges.Add(at);
        AddZone(at, at, size);
    }

    /// <summary>Asks for cells of at most a size between two places.</summary>
    public void AddZone(double from, double to, double size)
    {
        if (double.IsFinite(size))
        {
            zones.Add(new(from, to, size));
        }
    }

    /// <summary>The lines from one end to the other, with every size divided by a refinement.</summary>
    public double[] Lines(double from, double to, double refinement)
    {
        var length = to - from;
        var sliver = SliverShare * zones.Select(zone => zone.Size).Append(LargestCellForSlivers * length).Min();
        var innerEdges = edges.Where(edge => edge > from && edge < to - sliver);

        List<double> lines = [from];
        foreach (var edge in innerEdges.Append(to))
        {
            if (edge > lines[^1] + sliver)
            {
                lines.AddRange(LinesBetween(lines[^1], edge, length, refinement));
                lines.Add(edge);
            }
        }

        return [.. lines];
    }

    private IEnumerable<double> LinesBetween(double start, double end, double wholeLength, double refinement)
    {
        // A table of places, and of how many cells of the wanted size would fit up to each.
        List<double> places = [start];
        List<double> cellsUpTo = [0];
        while (places[^1] < end)
        {
            var place = places[^1];
            var next = Math.Min(end, place + (Math.Min(wholeLength, SizeAt(place)) / SamplesPerCell));
            var size = Math.Min(LargestSizeInLengths * wholeLength, SizeAt((next + place) / 2));
            cellsUpTo.Add(cellsUpTo[^1] + ((next - place) / size));
            places.Add(next);
        }

        var total = cellsUpTo[^1];
        var cells = Math.Max(1, (int)Math.Ceiling((refinement * total) - SpareShare));
        return Enumerable.Range(1, cells - 1).Select(i => Table.At([.. cellsUpTo], [.. places], total * i / cells));
    }

    /// <summary>The least size that any zone asks for at a place.</summary>
    private double SizeAt(double at)
    {
        var least = double.PositiveInfinity;
        foreach (var zone in zones)
        {
            var distance = Math.Max(0, Math.Max(zone.From - at, at - zone.To));
            var quickening = Math.Clamp(distance / zone.Size / FarInCells, 1, MostQuickening);
            least = Math.Min(least, zone.Size + (growth * distance * quickening));
        }

        return least;
    }

    private readonly record struct SizeZone(double From, double To, double Size);
}
