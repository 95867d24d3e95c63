namespace Ground.Functional;

/// <summary>Which layers below a base consolidate, by what law, and under what overburden.</summary>
internal sealed class ClayLayers
{
    private static readonly Phrase Purpose = Phrases.Result.Consolidation;

    private readonly SoilColumn column;
    private readonly MissingInputs needs;
    private readonly ClayLaw[] laws;
    private readonly Overburden? overburden;

    /// <exception cref="NoResultException">A value is missing, or the effective stress is not positive.</exception>
    public ClayLayers(SoilColumn column)
    {
        (this.column, needs) = (column, new(column));
        List<ClayLaw> found = [];
        List<int> unknown = [];
        for (var i = column.BearingLayer; i < column.Count; i++)
        {
            if (column[i].HasCompressibility || column[i].ImpliedSoil == SoilKind.Clay)
            {
                found.Add(ClayLaw.Of(column, i, needs));
            }
            else if (column[i].ImpliedSoil is null || column[i] is { Soil: null, Cohesion.Value: > 0 })
            {
                unknown.Add(i);
            }
        }

        if (IsElasticOnly(column))
        {
            unknown.ForEach(layer => needs.Require(null, layer, "soil (sand, or clay with compressionIndex or volumeCompressibility)"));
        }

        overburden = found.FindLastIndex(law => law.Mv is null) is >= 0 and var deepest ? new(column, column.Bottom(found[deepest].Layer), Purpose, needs) : null;
        needs.ThrowIfAny(Purpose);
        laws = [.. found.Where(law => law.Mv != 0)];

        List<int> lowYield = [];
        foreach (var law in laws)
        {
            if (law.Mv is null && HasYieldBelowOverburden(law))
            {
                lowYield.Add(law.Layer);
            }
        }

        if (unknown.Count > 0)
        {
            Warnings.Add(new(WarningCodes.AssumedIncompressible, $"No consolidation is counted in {MissingInputs.OldLabels(column, unknown)}. Give soil: sand to confirm this, or the clay's compressibility."));
        }

        if (lowYield.Count > 0)
        {
            Warnings.Add(new(WarningCodes.YieldBelowOverburden, $"The yield stress is below the effective overburden in {MissingInputs.OldLabels(column, lowYield)}, which is taken as "
                + "normally consolidated there. If it is still settling under its own weight, set underconsolidated: true."));
        }
    }

    public ReadOnlySpan<ClayLaw> Laws => laws;

    public List<DesignWarning> Warnings { get; } = [];

    public double WaterTable => overburden?.WaterTable ?? double.PositiveInfinity;

    /// <summary>Whether the ground is given as an elastic body, with layers of unknown kind and none said to consolidate.</summary>
    public static bool IsElasticOnly(SoilColumn column)
    {
        var anyUnknown = false;
        for (var i = column.BearingLayer; i < column.Count; i++)
        {
            if (column[i].HasCompressibility || column[i].ImpliedSoil == SoilKind.Clay)
            {
                return false;
            }

            anyUnknown |= column[i].ImpliedSoil is null;
        }

        return anyUnknown;
    }

    /// <summary>Reads the column's values again.</summary>
    public void Update()
    {
        overburden?.ReadUnitWeights();
        foreach (ref var law in laws.AsSpan())
        {
            law = ClayLaw.Of(column, law.Layer, needs);
        }
    }

    /// <summary>σ' in a layer that follows the indices.</summary>
    public double Overburden(in ClayLaw law, double depth) => overburden!.InLayer(law.Layer, depth);

    private bool HasYieldBelowOverburden(ClayLaw law)
    {
        var (top, bottom) = (column.Top(law.Layer), column.Bottom(law.Layer));
        var deepest = double.IsInfinity(bottom) ? top + Valid.Depth.Maximum : bottom;
        var greatest = Math.Max(Overburden(law, deepest), Overburden(law, Math.Clamp(WaterTable, top, deepest)));
        if (!(Overburden(law, deepest) > 0 && Overburden(law, top + (1e-9 * (deepest - top))) > 0))
        {
            throw new NoResultException(WarningCodes.ImpossibleGround, $"{Purpose} cannot be found: the effective stress in {column.OldLabel(law.Layer)} is zero. "
                + "unitWeight is the total unit weight, which under water normally exceeds 9.81 kN/m³.");
        }

        return !law.IsUnderconsolidated && law.StatedYield(greatest) < greatest;
    }
}
