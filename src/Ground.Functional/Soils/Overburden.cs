namespace Ground.Functional;

/// <summary>The effective vertical stress before loading, in kPa, against depth in metres.</summary>
internal sealed class Overburden
{
    /// <summary>In kN/m³.</summary>
    public const double WaterUnitWeight = 9.81;

    private readonly SoilColumn column;
    private readonly double[] unitWeights;
    private readonly double[] totalStressAtTops;

    /// <summary>Prepares the stress down to a depth; only the layers above it need a unit weight.</summary>
    /// <param name="column">The ground.</param>
    /// <param name="downTo">The depth; infinite for the whole ground.</param>
    /// <param name="result">What needs the stress, for the message if it cannot be found.</param>
    /// <param name="missing">What else that result lacks, to be named in the same message.</param>
    public Overburden(SoilColumn column, double downTo, Phrase result, MissingInputs? missing = null)
    {
        this.column = column;
        WaterTable = Math.Max(0, column.Ground.WaterTable?.Meters ?? double.PositiveInfinity);

        var count = LayersAbove(downTo);
        missing ??= new(column);
        for (var i = 0; i < count; i++)
        {
            missing.Require(column.Values[i].UnitWeight, i, Phrases.Property.UnitWeight);
        }

        missing.ThrowIfAny(result);

        unitWeights = new double[count];
        totalStressAtTops = new double[count];
        ReadUnitWeights();
        for (var i = 0; i < count; i++)
        {
            if (Floats(i))
            {
                throw new NoResultException(WarningCodes.ImpossibleGround, Phrases.Ground.WouldFloat(result, column.Label(i)));
            }
        }
    }

    /// <summary>Its depth; infinite in dry ground.</summary>
    public double WaterTable { get; }

    /// <summary>Takes the column's unit weights, which a simulation changes for each sample.</summary>
    public void ReadUnitWeights()
    {
        var totalStress = 0.0;
        for (var i = 0; i < unitWeights.Length; i++)
        {
            unitWeights[i] = column.Values[i].UnitWeight!.Value;
            totalStressAtTops[i] = totalStress;
            totalStress += unitWeights[i] * (column.Bottom(i) - column.SurfaceOf(i));
        }
    }

    /// <summary>The stress at a depth. The last layer is taken to continue through a rigid base.</summary>
    public double At(double depth) => InLayer(Math.Min(column.LayerAt(depth), unitWeights.Length - 1), depth);

    /// <summary>The stress at a depth within a known layer.</summary>
    public double InLayer(int layer, double depth)
    {
        var totalStress = totalStressAtTops[layer] + (unitWeights[layer] * (depth - column.SurfaceOf(layer)));
        return totalStress - PorePressure(depth);
    }

    /// <summary>The hydrostatic pressure at a depth. Water above the surface is left out, here and in the total stress.</summary>
    public double PorePressure(double depth) => WaterUnitWeight * Math.Max(0, depth - WaterTable);

    private int LayersAbove(double depth)
    {
        if (double.IsInfinity(depth))
        {
            return column.Count;
        }

        // A depth on an interface does not need the layer below it.
        var justAbove = depth - (2 * SoilColumn.DepthTolerance(depth));
        return Math.Min(column.Count, column.LayerAt(justAbove) + 1);
    }

    /// <summary>The stress is concave within a layer, so it is least at one end.</summary>
    private bool Floats(int layer)
    {
        var bottom = column.Bottom(layer);
        if (bottom <= WaterTable)
        {
            return false;
        }

        return double.IsInfinity(bottom) ? unitWeights[layer] < WaterUnitWeight : InLayer(layer, bottom) < 0;
    }
}
