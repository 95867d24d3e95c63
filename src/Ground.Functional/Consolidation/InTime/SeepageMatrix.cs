namespace Ground.Functional;

/// <summary>
/// The tridiagonal matrix K of a stratum's finite volumes, in metres and days. With D the strain that is still to come in each cell,
/// K·D is the rate at which water leaves each. An implicit step solves (H + Δt·K)·D = b, where H holds the cells' heights.
/// </summary>
internal sealed class SeepageMatrix
{
    // A secant needs a rise of stress, so one under no load is taken over this share of (1 kPa + the overburden).
    private const double LeastStressRise = 1e-6;

    // In m²/kN. Overconsolidated clay with Cs = 0 has an mv of zero, which cannot be divided by.
    private const double LeastMv = 1e-15;

    private readonly ControlVolume[] cells;

    // The outflow of cell i is diagonal[i]·D[i] − fromAbove[i]·D[i − 1] − fromBelow[i]·D[i + 1].
    private readonly double[] diagonal;
    private readonly double[] fromAbove;
    private readonly double[] fromBelow;

    // The last factorisation.
    private readonly double[] inversePivots;
    private double timeStep;

    /// <param name="stratum">The cells and how they drain.</param>
    /// <param name="peakFactor">The greatest load factor, at which each layer's compressibility is taken for its interfaces.</param>
    public SeepageMatrix(ClayStratum stratum, double peakFactor)
    {
        cells = stratum.Cells;
        diagonal = new double[cells.Length];
        fromAbove = new double[cells.Length];
        fromBelow = new double[cells.Length];
        inversePivots = new double[cells.Length];

        for (var i = 0; i < cells.Length - 1; i++)
        {
            ConnectToCellBelow(i, peakFactor);
        }

        if (stratum.DrainsUp)
        {
            diagonal[0] += ConductanceToDrain(cells[0]);
        }

        if (stratum.DrainsDown)
        {
            diagonal[^1] += ConductanceToDrain(cells[^1]);
        }
    }

    /// <summary>Finds the pivots of H + Δt·K for the Thomas algorithm.</summary>
    public void Factorise(double days)
    {
        timeStep = days;
        inversePivots[0] = 1 / (cells[0].Height + (days * diagonal[0]));
        for (var i = 1; i < cells.Length; i++)
        {
            var eliminated = days * days * fromAbove[i] * fromBelow[i - 1] * inversePivots[i - 1];
            inversePivots[i] = 1 / (cells[i].Height + (days * diagonal[i]) - eliminated);
        }
    }

    /// <summary>Turns b into D, by the forward sweep and the back substitution of the Thomas algorithm.</summary>
    public void Solve(Span<double> vector)
    {
        vector[0] *= inversePivots[0];
        for (var i = 1; i < vector.Length; i++)
        {
            vector[i] = inversePivots[i] * (vector[i] + (timeStep * fromAbove[i] * vector[i - 1]));
        }

        for (var i = vector.Length - 2; i >= 0; i--)
        {
            vector[i] += inversePivots[i] * timeStep * fromBelow[i] * vector[i + 1];
        }
    }

    /// <summary>D is zero at a drained face, half a cell from the middle.</summary>
    private static double ConductanceToDrain(ControlVolume cell) => 2 * cell.Cv / cell.Height;

    /// <summary>The strain of a cell's soil over the mean stress that the greatest load adds.</summary>
    private static double SecantMv(ControlVolume cell, double peakFactor)
    {
        var rise = Math.Max(peakFactor * cell.Increase, LeastStressRise * (1 + cell.Overburden));
        var strain = cell.Curve.Strain(cell.Overburden, rise) - cell.Curve.Strain(cell.Overburden, 0);
        return Math.Max(LeastMv, cell.Curve.StressShare * strain / rise);
    }

    /// <summary>
    /// The excess pore pressure D/mv and the flow are continuous across a face. Half of each cell lies in the water's way, with a
    /// permeability that is in proportion to cv·mv.
    /// </summary>
    private void ConnectToCellBelow(int i, double peakFactor)
    {
        var upper = cells[i];
        var lower = cells[i + 1];

        // Within a layer, mv cancels.
        var isInterface = upper.Curve.Layer != lower.Curve.Layer;
        var upperMv = isInterface ? SecantMv(upper, peakFactor) : 1;
        var lowerMv = isInterface ? SecantMv(lower, peakFactor) : 1;
        var conductance = 2 / ((upper.Height / (upper.Cv * upperMv)) + (lower.Height / (lower.Cv * lowerMv)));

        // What flows out of one cell flows into the other.
        diagonal[i] += conductance / upperMv;
        fromAbove[i + 1] = conductance / upperMv;
        diagonal[i + 1] += conductance / lowerMv;
        fromBelow[i] = conductance / lowerMv;
    }
}
