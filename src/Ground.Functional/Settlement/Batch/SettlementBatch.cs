using CommunityToolkit.HighPerformance;
using Ground.Functional.Kernels.Runtime;

namespace Ground.Functional.Kernels;

/// <summary>
/// Many footings of one shape, each on its own layered ground, as plain numbers in metres and kPa. The spans have an
/// element for each case; the tables have a row for each layer, from the surface down, and a column for each case.
/// </summary>
/// <remarks>
/// The results equal those of <see cref="ImmediateSettlement.Of"/>, but come with no workings and no soft-over-stiff
/// warning. Pad a shallower profile with layers of zero thickness above its last layer.
/// </remarks>
public readonly ref struct SettlementBatch
{
    // Rows long enough for the processor to read ahead, in a block that still fits its second-level cache.
    private const int CasesPerBlock = 512;

    /// <summary>The shape of every footing: rectangle, circle or strip.</summary>
    public required FootingShape Shape { get; init; }

    /// <summary>Width or diameter, m.</summary>
    public required ReadOnlySpan<double> Width { get; init; }

    /// <summary>A rectangle's other side, m. Leave it empty for other shapes.</summary>
    public ReadOnlySpan<double> Length { get; init; }

    /// <summary>Depth of the base below the surface, m.</summary>
    public required ReadOnlySpan<double> Depth { get; init; }

    /// <summary>Pressure, kPa.</summary>
    public required ReadOnlySpan<double> Pressure { get; init; }

    /// <summary>Thickness, m. In the last row, infinity makes a half-space.</summary>
    public required ReadOnlySpan2D<double> Thickness { get; init; }

    /// <summary>Young's modulus, kPa.</summary>
    public required ReadOnlySpan2D<double> Modulus { get; init; }

    /// <summary>Poisson's ratio.</summary>
    public required ReadOnlySpan2D<double> Poisson { get; init; }

    /// <summary>A rectangle's other side; for the other shapes, which have none, the width again.</summary>
    internal ReadOnlySpan<double> LengthOrWidth => Shape == FootingShape.Rectangle ? Length : Width;

    /// <summary>
    /// The immediate settlement at each footing's centre, in metres, by one of the paper's three methods. Allocates nothing.
    /// </summary>
    /// <exception cref="ArgumentException">The sizes disagree, or a value is out of range; the message names the case.</exception>
    public void Immediate(SettlementMethod method, Span<double> destination) =>
        Blocks.InTurn(Prepare(method, destination), destination.Length, CasesPerBlock);

    /// <summary><see cref="Immediate"/> on all cores, with the same results.</summary>
    public void ImmediateParallel(SettlementMethod method, Span<double> destination) =>
        Blocks.InParallel(Prepare(method, destination), destination.Length, CasesPerBlock);

    private SettlementBlockJob Prepare(SettlementMethod method, Span<double> destination)
    {
        if (method is not (SettlementMethod.EquivalentThickness or SettlementMethod.EquivalentModulus or SettlementMethod.Steinbrenner))
        {
            throw new ArgumentOutOfRangeException(nameof(method), "A batch takes EquivalentThickness, EquivalentModulus or Steinbrenner.");
        }

        CheckShape();
        CheckSizes(destination);
        return new(this, method, destination);
    }

    private void CheckShape()
    {
        var hasKernels = Shape is FootingShape.Rectangle or FootingShape.Circle or FootingShape.Strip;
        var hasStrayLength = Shape != FootingShape.Rectangle && !Length.IsEmpty;
        if (!hasKernels || hasStrayLength)
        {
            throw new ArgumentException("A batch holds rectangles, circles or strips, and only rectangles have a Length.");
        }
    }

    private void CheckSizes(Span<double> destination)
    {
        var layers = Thickness.Height;
        if (layers == 0 && !destination.IsEmpty)
        {
            throw new ArgumentException("Thickness has no rows; a profile needs at least one layer.");
        }

        KernelDriver.Check(Width, destination, nameof(Width));
        KernelDriver.Check(LengthOrWidth, destination, nameof(Length));
        KernelDriver.Check(Depth, destination, nameof(Depth));
        KernelDriver.Check(Pressure, destination, nameof(Pressure));
        KernelDriver.Check(Thickness, layers, destination, nameof(Thickness));
        KernelDriver.Check(Modulus, layers, destination, nameof(Modulus));
        KernelDriver.Check(Poisson, layers, destination, nameof(Poisson));
    }
}
