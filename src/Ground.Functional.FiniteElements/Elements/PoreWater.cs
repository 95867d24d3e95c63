namespace Ground.Functional.FiniteElements;

/// <summary>
/// The flow of incompressible water between a cell's corners. Darcy's law is integrated at the corners, and the soil's storage is
/// moved to them by adding mv·(lumped − consistent mass). Together these keep the pressure from overshooting however short a step is.
/// </summary>
internal sealed class PoreWater
{
    private readonly int corners;
    private readonly double[,] storage, flow;

    public PoreWater(Shape shape, Vec[] positions, CellPoint[] points, double permeability)
    {
        (corners, storage, flow) = (shape.Corners, new double[shape.Corners, shape.Corners], new double[shape.Corners, shape.Corners]);
        (Volume, Compressibility) = (points.Sum(point => point.Weight), points.Max(point => point.Law.Compressibility()));
        for (var c = 0; c < corners; c++)
        {
            var (frame, at, shares) = (shape.FrameAt(positions, shape.Nodes[c]), shape.Nodes[c], points[c].Gradients);
            var slopes = Enumerable.Range(0, corners).Select(a => frame.Gradient(Shape.Slope(shape.Linear, a, at))).ToArray();
            for (var a = 0; a < corners; a++)
            {
                for (var b = 0; b < corners; b++)
                {
                    flow[a, b] += shape.Weight * frame.Volume * permeability / Overburden.WaterUnitWeight * Space.Dot(slopes[a], slopes[b]);
                    storage[a, b] += points[c].Weight * Compressibility * shares[a][3] * ((a == b ? 1 : 0) - shares[b][3]);
                }
            }
        }
    }

    public double Volume { get; }

    public double Compressibility { get; }

    public double Conductance(int corner) => flow[corner, corner];

    /// <summary>Takes from the fourth lanes what a change of pressure stores, and what the pressure drives out in a time.</summary>
    public void Drain(ReadOnlySpan<Vec> change, ReadOnlySpan<Vec> pressure, double days, Span<Vec> forces)
    {
        for (var a = 0; a < corners; a++)
        {
            var sum = 0.0;
            for (var b = 0; b < corners; b++)
            {
                sum += (storage[a, b] * change[b][3]) + (days * flow[a, b] * pressure[b][3]);
            }

            forces[a] -= Space.At(0, 0, 0, sum);
        }
    }
}
