namespace Ground.Functional.Kernels;

/// <summary>Finds what is wrong with a block of a batch whose kernels have refused it.</summary>
internal static class BatchFaults
{
    private static readonly ValidRange Padding = Valid.Thickness with { Minimum = 0 };
    private static readonly ValidRange LastThickness = Valid.Thickness with { Maximum = double.PositiveInfinity };

    public static void ThrowFirst(SettlementBatch batch, int start, int end)
    {
        var last = batch.Thickness.Height - 1;
        for (var i = start; i < end; i++)
        {
            Check(batch.Width[i], Valid.Size, nameof(batch.Width), i);
            Check(batch.Length.IsEmpty ? batch.Width[i] : batch.Length[i], Valid.Size, nameof(batch.Length), i);
            Check(batch.Depth[i], Valid.Depth, nameof(batch.Depth), i);
            Check(batch.Pressure[i], Valid.Stress, nameof(batch.Pressure), i);
            var bottom = -batch.Depth[i];
            for (var layer = 0; layer <= last; layer++)
            {
                bottom += Check(batch.Thickness[layer, i], layer == last ? LastThickness : Padding, nameof(batch.Thickness), i, layer);
                Check(batch.Modulus[layer, i], Valid.Modulus, nameof(batch.Modulus), i, layer);
                Check(batch.Poisson[layer, i], Valid.Poisson, nameof(batch.Poisson), i, layer);
            }

            if (bottom <= SoilColumn.DepthTolerance(batch.Depth[i]))
            {
                throw new ArgumentOutOfRangeException(nameof(batch.Depth), $"Depth[{i}] is at or below the rigid base; it must be less than the sum of the thicknesses.");
            }

            if (batch.Shape == FootingShape.Strip && double.IsInfinity(bottom))
            {
                throw new NoResultException(WarningCodes.UnboundedSettlement, $"Case {i}: a strip on a half-space settles without bound. Give its last layer a finite thickness.");
            }
        }
    }

    private static double Check(double value, ValidRange range, string name, int index, int? layer = null) => range.Contains(value)
        ? value
        : throw new ArgumentOutOfRangeException(name, Invariant($"{name}[{(layer is null ? "" : $"{layer}, ")}{index}] is {value}; it must be {range.Description}."));
}
