using CommunityToolkit.HighPerformance;

namespace Ground.Functional.FiniteElements;

/// <summary>
/// Reads how evenly a base settles, in any state of a solved site. The extremes come from a grid of samples over the base and from its
/// outline, and the plane that fits best from the grid alone.
/// </summary>
internal sealed class BaseProbe
{
    /// <summary>An odd number, so that one sample is at the centre.</summary>
    private const int SamplesAcross = 21;

    // An outline with more corners than this, such as a circle's, is sampled closely enough at its corners alone.
    private const int MostCornersToSubdivide = 8;
    private const int SamplesPerEdge = 10;

    /// <summary>Rounding to this many decimals gives a symmetric base a tilt of exactly zero.</summary>
    private const int TiltDecimals = 12;

    private readonly SiteSampler sampler;
    private readonly (double X, double Y) centre;
    private readonly List<(double X, double Y)> samples;
    private readonly List<List<CellLocation>> locations;

    /// <summary>How many of the samples, from the first, the plane is fitted to.</summary>
    private readonly int fittedCount;

    public BaseProbe(SiteSampler sampler, Footprint load)
    {
        this.sampler = sampler;
        centre = load.Footing.Centre;

        var alongX = load.Spans[Mesh.X];
        var alongY = load.IsStrip ? sampler.Domain.Bounds[Mesh.Y] : load.Spans[Mesh.Y];
        var inside = GridOver(alongX, alongY).Where(sample => load.Contains(sample.X, sample.Y)).ToList();
        samples = [.. inside, .. OnOutline(load, alongX, alongY)];
        locations = samples.ConvertAll(sample => sampler.Locate(sample.X, sample.Y, load.Base));

        // A thin outline may hold too few of the grid's samples to fix a plane.
        fittedCount = inside.Count >= SamplesAcross ? inside.Count : samples.Count;
    }

    public BaseSettlement Read(Snapshot state)
    {
        var settlements = locations.ConvertAll(place => sampler.ValuesAt(place, state.Nodal).Settlement);
        var (slopeX, slopeY) = FitPlane(settlements);
        return new()
        {
            Greatest = Length.FromMillimeters(Metric.MillimetresPerMetre * settlements.Max()),
            Least = Length.FromMillimeters(Metric.MillimetresPerMetre * settlements.Min()),
            TiltX = RoundTilt(slopeX),
            TiltY = RoundTilt(slopeY),
        };
    }

    /// <summary>Adding zero turns −0 into 0.</summary>
    private static double RoundTilt(double slope) => Math.Round(slope, TiltDecimals) + 0.0;

    private static IEnumerable<(double X, double Y)> GridOver(AxisRange alongX, AxisRange alongY) =>
        from i in Enumerable.Range(0, SamplesAcross)
        from j in Enumerable.Range(0, SamplesAcross)
        select (alongX.At((i + 0.5) / SamplesAcross), alongY.At((j + 0.5) / SamplesAcross));

    private static IEnumerable<(double X, double Y)> OnOutline(Footprint load, AxisRange alongX, AxisRange alongY)
    {
        var perEdge = load.Corners.Length > MostCornersToSubdivide ? 1 : SamplesPerEdge;
        foreach (var (start, end) in PolygonGeometry.Edges(load.PartWithin(alongX, alongY)))
        {
            for (var i = 0; i < perEdge; i++)
            {
                var share = (double)i / perEdge;
                yield return (double.Lerp(start.X, end.X, share), double.Lerp(start.Y, end.Y, share));
            }
        }
    }

    /// <summary>The slopes of the least-squares plane a + b·x + c·y, from its normal equations.</summary>
    private (double SlopeX, double SlopeY) FitPlane(List<double> settlements)
    {
        const int Coefficients = 3;
        var equations = new double[Coefficients, Coefficients + 1];
        for (var i = 0; i < fittedCount; i++)
        {
            ReadOnlySpan<double> terms = [1, samples[i].X - centre.X, samples[i].Y - centre.Y, settlements[i]];
            for (var row = 0; row < Coefficients; row++)
            {
                for (var column = 0; column < terms.Length; column++)
                {
                    equations[row, column] += terms[row] * terms[column];
                }
            }
        }

        Dense.Solve(equations.AsSpan2D());
        return (equations[1, Coefficients], equations[2, Coefficients]);
    }
}
