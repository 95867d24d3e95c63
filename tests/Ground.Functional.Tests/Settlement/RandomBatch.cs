using CommunityToolkit.HighPerformance;
using Ground.Functional.Kernels;

namespace Ground.Functional.Tests.Settlement;

/// <summary>The arrays of a <see cref="SettlementBatch"/>, the same in every run, in metres and kPa. A test may spoil them.</summary>
internal sealed class RandomBatch(FootingShape shape, int layers, int count)
{
    public double[] Width { get; } = Row(count, seed: 1, 0.5, 6);

    public double[] Length { get; } = shape == FootingShape.Rectangle ? Row(count, seed: 2, 0.5, 12) : [];

    public double[] Depth { get; } = Row(count, seed: 3, 0, 4);

    public double[] Pressure { get; } = Row(count, seed: 4, 10, 300);

    public double[,] Thickness { get; } =
        Table(layers, layer => layer < layers - 1 ? Row(count, seed: 10 + layer, 0.2, 3) : LastThicknesses(shape, count));

    public double[,] Modulus { get; } = Table(layers, layer => Row(count, seed: 30 + layer, 1e3, 1e5));

    public double[,] Poisson { get; } = Table(layers, layer => Row(count, seed: 50 + layer, 0, 0.5));

    public SettlementBatch Batch => new()
    {
        Shape = shape,
        Width = Width,
        Length = Length,
        Depth = Depth,
        Pressure = Pressure,
        Thickness = Thickness,
        Modulus = Modulus,
        Poisson = Poisson,
    };

    /// <summary>The settlement of one case by <see cref="ImmediateSettlement.Of"/>.</summary>
    public double MetresByRecords(int index, SettlementMethod method)
    {
        var ground = Dry([.. Enumerable.Range(0, layers).Select(layer => LayerOf(index, layer))]);
        return ImmediateSettlement.Of(ground, FootingOf(index), KPa(Pressure[index]), method).Total.Meters;
    }

    /// <summary>About half are half-spaces, but none under a strip, which would settle without bound.</summary>
    private static double[] LastThicknesses(FootingShape shape, int count)
    {
        var thicknesses = Row(count, seed: 5, 5, 20);
        if (shape == FootingShape.Strip)
        {
            return thicknesses;
        }

        return Array.ConvertAll(thicknesses, metres => metres > 12 ? double.PositiveInfinity : metres);
    }

    private static double[] Row(int count, int seed, double low, double high)
    {
        var random = new Random(seed);
        var row = new double[count];
        for (var i = 0; i < count; i++)
        {
            row[i] = double.Lerp(low, high, random.NextDouble());
        }

        return row;
    }

    private static double[,] Table(int layers, Func<int, double[]> rowOfLayer)
    {
        var table = new double[layers, rowOfLayer(0).Length];

        // A table with no columns has no row to take a span of.
        for (var layer = 0; layer < layers && table.Length > 0; layer++)
        {
            rowOfLayer(layer).CopyTo(table.GetRowSpan(layer));
        }

        return table;
    }

    private Layer LayerOf(int index, int layer)
    {
        var thickness = Thickness[layer, index];
        return Elastic(double.IsFinite(thickness) ? thickness : null, Modulus[layer, index], Poisson[layer, index]);
    }

    private Footing FootingOf(int index) => shape switch
    {
        FootingShape.Rectangle => Rectangle(Width[index], Length[index], Depth[index]),
        FootingShape.Circle => Circle(Width[index], Depth[index]),
        FootingShape.Strip => Strip(Width[index], Depth[index]),
        FootingShape.Polygon => throw new NotSupportedException("A batch holds no polygons."),
    };
}
