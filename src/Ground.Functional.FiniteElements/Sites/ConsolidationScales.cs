namespace Ground.Functional.FiniteElements;

/// <summary>The lengths and times over which a site consolidates, which set its smallest cells and its first and last steps.</summary>
internal sealed class ConsolidationScales
{
    // Beside a drain, this many cells span √(cv·t), the distance that water has moved by the earliest time that is asked for.
    // They are kept between the layer's thickness over the other two.
    private const double CellsInDiffusionLength = 3;
    private const double MostCellsInLayer = 300;
    private const double LeastCellsInLayer = 8;

    // The first step is the time that water takes to cross such a cell, over the first of these. But it need be no shorter than the
    // earliest time that is asked for, over the second.
    private const double StepsToCrossCell = 10;
    private const double MostStepsToEarliestTime = 300;

    /// <summary>The ground's storage times its resistance bounds its time constant, so after this many of those it has drained.</summary>
    private const double TimeConstantsToEnd = 1000;

    private readonly double?[] cellSizes;

    public ConsolidationScales(DesignCase designCase, SiteDomain domain)
    {
        var materials = domain.Materials;
        var earliestDays = EarliestDaysAfterBreakpoint(designCase);
        cellSizes = new double?[materials.Count];

        var firstStepDays = double.PositiveInfinity;
        var storage = 0.0;
        var resistance = 0.0;
        foreach (var layer in materials.Layers)
        {
            if (materials.Column[layer].Permeability?.MetersPerDay is not { } permeability)
            {
                continue;
            }

            var top = materials.Column.SurfaceOf(layer);
            var active = domain.ActiveThickness(layer);
            var mv = materials.LawAt(layer, top + (active / 2)).Compressibility();
            var cv = permeability / (Overburden.WaterUnitWeight * mv);
            var diffusionLength = Math.Sqrt(cv * earliestDays);
            var size = Math.Clamp(diffusionLength / CellsInDiffusionLength, active / MostCellsInLayer, active / LeastCellsInLayer);
            cellSizes[layer] = size;
            firstStepDays = Math.Min(firstStepDays, size * size / cv / StepsToCrossCell);

            var thickness = materials.BottomOf(layer) - top;
            storage += thickness * permeability / cv;
            resistance += thickness / permeability;
        }

        FirstStepDays = double.IsFinite(earliestDays) ? Math.Max(firstStepDays, earliestDays / MostStepsToEarliestTime) : firstStepDays;
        DaysToEnd = TimeConstantsToEnd * storage * resistance;
    }

    /// <summary>The longest first step after the rate of loading changes.</summary>
    public double FirstStepDays { get; }

    /// <summary>A time by which any consolidation is long over; zero if no layer has a permeability.</summary>
    public double DaysToEnd { get; }

    /// <summary>In metres; null for a layer with no permeability.</summary>
    public double? CellSizeAtDrain(int layer) => cellSizes[layer];

    /// <summary>The least time from the start of a change of load to a time that is asked for; infinite if there is none.</summary>
    private static double EarliestDaysAfterBreakpoint(DesignCase designCase)
    {
        double LatestStart(double days) =>
            designCase.Loading.Changes(days).Select(change => change.From).DefaultIfEmpty(double.NegativeInfinity).Max();

        return designCase.Times.Select(time => time.Days - LatestStart(time.Days)).Append(double.PositiveInfinity).Min();
    }
}
