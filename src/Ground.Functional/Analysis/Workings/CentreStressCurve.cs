namespace Ground.Functional;

/// <summary>The vertical stresses at one depth under a footing's centre.</summary>
/// <param name="Depth">Below the surface, in metres.</param>
/// <param name="Added">What the footing adds, as the design takes it on the clay, in kPa.</param>
/// <param name="Overburden">The effective stress before loading, in kPa; null if it cannot be found.</param>
/// <param name="Yield">The yield stress that the layer states, in kPa; null if it states none.</param>
internal readonly record struct CentreStress(double Depth, double Added, double? Overburden, double? Yield);

/// <summary>The stresses under a footing's centre against depth. Each layer has a point at both ends, so a jump shows as one.</summary>
internal static class CentreStressCurve
{
    /// <summary>About this many steps are shared among the layers, by thickness.</summary>
    private const int Steps = 120;

    /// <summary>From the base down to a depth in metres; empty if the stresses cannot be found.</summary>
    public static List<CentreStress> Of(FootingWorkings workings, double deepest)
    {
        var column = workings.Column;
        var stresses = workings.Case.Options.ConsolidationStresses;
        var response = ElasticResponse.Of(column, workings.Footing, workings.Case.Method).OnClay(stresses);
        if (workings.Pressure is not { } pressure)
        {
            return [];
        }

        return FootingWorkings.ResultOrNull(() => Sample(column, response, pressure.Kilopascals, deepest)) ?? [];
    }

    private static List<CentreStress> Sample(SoilColumn column, IStressPath response, double pressure, double deepest)
    {
        var overburden = FootingWorkings.ResultOrNull(() => new Overburden(column, deepest, Phrases.Result.EffectiveOverburden));

        List<CentreStress> points = [];
        for (var layer = column.BearingLayer; layer < column.Count && column.Top(layer) < deepest; layer++)
        {
            var depths = DepthsIn(column, layer, deepest);
            var influences = new double[depths.Length];
            response.Stress(layer, depths, influences);
            foreach (var (depth, influence) in depths.Zip(influences))
            {
                var before = overburden?.InLayer(layer, depth);
                points.Add(new(depth, pressure * influence, before, StatedYield(column, layer, before)));
            }
        }

        return points;
    }

    private static double[] DepthsIn(SoilColumn column, int layer, double deepest)
    {
        var top = column.Top(layer);
        var bottom = Math.Min(deepest, column.Bottom(layer));
        var steps = 1 + (int)(Steps * (bottom - top) / (deepest - column.BaseDepth));
        return [.. Enumerable.Range(0, steps + 1).Select(step => double.Lerp(top, bottom, (double)step / steps))];
    }

    private static double? StatedYield(SoilColumn column, int index, double? overburden)
    {
        var layer = column[index];
        var followsOverburden = layer.Ocr is not null && overburden is not null;
        if (layer.CompressionIndex is null || (layer.YieldStress is null && !followsOverburden))
        {
            return null;
        }

        // The yield stress needs none of the law's other values, so what is missing among them does not matter here.
        var law = ClayLaw.Of(column, index, new MissingInputs(column));
        return law.StatedYieldStress(overburden ?? 0);
    }
}
