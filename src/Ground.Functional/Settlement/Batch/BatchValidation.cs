namespace Ground.Functional.Kernels;

/// <summary>Finds what is wrong with a block of a <see cref="SettlementBatch"/> that its kernels have refused.</summary>
internal static class BatchValidation
{
    // Layers of no thickness pad a shallower profile, and the last layer may be a half-space.
    private static readonly ValidRange UpperThickness = Valid.Thickness with { Minimum = 0 };
    private static readonly ValidRange LastThickness = Valid.Thickness with { Maximum = double.PositiveInfinity };

    /// <summary>Throws for the first case that has a fault, from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public static void ThrowIfInvalid(SettlementBatch batch, int start, int end)
    {
        for (var index = start; index < end; index++)
        {
            CheckFooting(batch, index);
            CheckLayers(batch, index);
            CheckBottomOfGround(batch, index);
        }
    }

    private static void CheckFooting(SettlementBatch batch, int index)
    {
        Check(batch.Width[index], Valid.Size, nameof(batch.Width), index);
        Check(batch.LengthOrWidth[index], Valid.Size, nameof(batch.Length), index);
        Check(batch.Depth[index], Valid.Depth, nameof(batch.Depth), index);
        Check(batch.Pressure[index], Valid.Stress, nameof(batch.Pressure), index);
    }

    private static void CheckLayers(SettlementBatch batch, int index)
    {
        var last = batch.Thickness.Height - 1;
        for (var layer = 0; layer <= last; layer++)
        {
            var validThickness = layer == last ? LastThickness : UpperThickness;
            Check(batch.Thickness[layer, index], validThickness, nameof(batch.Thickness), index, layer);
            Check(batch.Modulus[layer, index], Valid.Modulus, nameof(batch.Modulus), index, layer);
            Check(batch.Poisson[layer, index], Valid.Poisson, nameof(batch.Poisson), index, layer);
        }
    }

    private static void CheckBottomOfGround(SettlementBatch batch, int index)
    {
        var thicknessBelowBase = -batch.Depth[index];
        for (var layer = 0; layer < batch.Thickness.Height; layer++)
        {
            thicknessBelowBase += batch.Thickness[layer, index];
        }

        if (thicknessBelowBase <= SoilColumn.DepthTolerance(batch.Depth[index]))
        {
            var message = $"Depth[{index}] is at or below the rigid base; it must be less than the sum of the thicknesses.";
            throw new ArgumentOutOfRangeException(nameof(batch.Depth), message);
        }

        if (batch.Shape == FootingShape.Strip && double.IsInfinity(thicknessBelowBase))
        {
            throw new NoResultException(WarningCodes.UnboundedSettlement, Phrases.ElasticSettlement.UnboundedInBatch(index));
        }
    }

    private static void Check(double value, ValidRange range, string name, int index, int? layer = null)
    {
        if (range.Contains(value))
        {
            return;
        }

        var element = layer is null ? Invariant($"{name}[{index}]") : Invariant($"{name}[{layer}, {index}]");
        throw new ArgumentOutOfRangeException(name, Invariant($"{element} is {value}; it must be {range.Description}."));
    }
}
