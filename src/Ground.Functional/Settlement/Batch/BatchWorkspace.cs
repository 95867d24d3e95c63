using CommunityToolkit.HighPerformance;

namespace Ground.Functional.Kernels;

/// <summary>The working rows of one block of a <see cref="SettlementBatch"/>. Each row has an element for each case.</summary>
internal readonly ref struct BatchWorkspace
{
    // The rows that come before the two tables.
    private const int SingleRows = 5;

    /// <summary>Lays the rows out in memory of the <see cref="Size"/> that they need.</summary>
    public BatchWorkspace(Span<double> memory, int layers, int cases)
    {
        var rows = Scratch.Table(memory, RowCount(layers), cases);
        NPerMetre = rows.GetRowSpan(0);
        AspectRatio = rows.GetRowSpan(1);
        Top = rows.GetRowSpan(2);
        NAtBase = rows.GetRowSpan(3);
        Sum = rows.GetRowSpan(4);
        NAtBottoms = rows.Slice(SingleRows, 0, layers, cases);
        Compliances = rows.Slice(SingleRows + layers, 0, layers, cases);
    }

    /// <summary>2/B, in 1/m.</summary>
    public Span<double> NPerMetre { get; }

    /// <summary>m = L/B.</summary>
    public Span<double> AspectRatio { get; }

    /// <summary>The top of the layer in hand, in metres below the base.</summary>
    public Span<double> Top { get; }

    /// <summary>Zeros, for a kernel takes a span for every argument.</summary>
    public Span<double> NAtBase { get; }

    /// <summary>The sum over the layers in eq. 20, in 1/kPa.</summary>
    public Span<double> Sum { get; }

    /// <summary>A row for each layer: n = 2z/B at its bottom.</summary>
    public Span2D<double> NAtBottoms { get; }

    /// <summary>A row for each layer: 1/E, in 1/kPa.</summary>
    public Span2D<double> Compliances { get; }

    public static int Size(int layers, int cases) => Scratch.Size(RowCount(layers), cases);

    /// <summary>n at a layer's top, which is the bottom of the layer above.</summary>
    public Span<double> NAtTop(int layer) => layer == 0 ? NAtBase : NAtBottoms.GetRowSpan(layer - 1);

    private static int RowCount(int layers) => SingleRows + (2 * layers);
}
