namespace Ground.Functional;

/// <summary>The effective vertical stress before loading, in kPa, against depth in metres.</summary>
internal sealed class Overburden
{
    /// <summary>The unit weight of water, kN/m³.</summary>
    public const double WaterUnitWeight = 9.81;

    private readonly SoilColumn column;
    private readonly double[] weights;
    private readonly double[] totalAtSurfaces;

    /// <summary>Prepares the stress down to a depth; only the layers above it need a unit weight.</summary>
    public Overburden(SoilColumn column, double downTo, string purpose, MissingInputs? needs = null)
    {
        this.column = column;
        WaterTable = Math.Max(0, column.Ground.WaterTable?.Value ?? double.PositiveInfinity);
        var count = double.IsInfinity(downTo) ? column.Count : Math.Min(column.Count, column.LayerAt(downTo - (2 * SoilColumn.DepthTolerance(downTo))) + 1);
        (weights, totalAtSurfaces) = (new double[count], new double[count]);
        needs ??= new(column);
        for (var i = 0; i < count; i++)
        {
            needs.Require(column.Values[i].UnitWeight, i, "unitWeight");
        }

        needs.ThrowIfAny(purpose);
        ReadUnitWeights();

        // Stress is concave within a layer, so its ends decide.
        for (var i = 0; i < count; i++)
        {
            var bottom = column.Bottom(i);
            if (bottom > WaterTable && (double.IsInfinity(bottom) ? weights[i] < WaterUnitWeight : InLayer(i, bottom) < 0))
            {
                throw new NoResultException(WarningCodes.ImpossibleGround, $"{purpose} cannot be found: {column.OldLabel(i)} would float, so its effective "
                    + "stress is negative. unitWeight is the total unit weight, which under water normally exceeds 9.81 kN/m³.");
            }
        }
    }

    /// <summary>Infinite in dry ground.</summary>
    public double WaterTable { get; }

    /// <summary>Reads the column's unit weights.</summary>
    public void ReadUnitWeights()
    {
        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] = column.Values[i].UnitWeight!.Value;
            totalAtSurfaces[i] = i == 0 ? 0 : totalAtSurfaces[i - 1] + (weights[i - 1] * (column.Bottom(i - 1) - column.SurfaceOf(i - 1)));
        }
    }

    /// <summary>The stress at a depth. The last layer is taken to continue through a rigid base.</summary>
    public double At(double depth) => InLayer(Math.Min(column.LayerAt(depth), weights.Length - 1), depth);

    /// <summary>The stress at a depth within a known layer.</summary>
    public double InLayer(int layer, double depth) =>
        totalAtSurfaces[layer] + (weights[layer] * (depth - column.SurfaceOf(layer))) - (WaterUnitWeight * Math.Max(0, depth - WaterTable));
}
