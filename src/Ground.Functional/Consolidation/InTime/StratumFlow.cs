namespace Ground.Functional;

/// <summary>
/// One-dimensional flow out of a stratum, in Mikasa's form: the strain that is still to come diffuses with each layer's
/// constant cv. For a layer with a constant mv this is Terzaghi's equation. Between layers, pore pressure and flow are continuous.
/// </summary>
internal sealed class StratumFlow
{
    // The two-stage diagonally implicit Runge–Kutta method that is of second order and damps stiff modes.
    private static readonly double Stage = 1 - Math.Sqrt(0.5);

    private readonly ClayCell[] cells;
    private readonly double depth;

    // The outflow of cell i is own[i]·D[i] − above[i]·D[i − 1] − below[i]·D[i + 1], where D is the strain still to come.
    private readonly double[] own, above, below;
    private readonly double[] elastic, plastic, atYield, work, pivots, first;
    private double factorOfTargets = double.NaN;

    /// <param name="stratum">The cells.</param>
    /// <param name="depth">Only the cells below it count as settlement.</param>
    /// <param name="peak">The greatest load factor, at which each layer's compressibility is taken for its interfaces.</param>
    public StratumFlow(ClayStratum stratum, double depth, double peak)
    {
        (cells, this.depth) = ([.. stratum.Cells], depth);
        double[] Row() => new double[cells.Length];
        (own, above, below, elastic, plastic, work, pivots, first) = (Row(), Row(), Row(), Row(), Row(), Row(), Row(), Row());
        atYield = Array.ConvertAll(cells, cell => cell.Law.Mv is null ? cell.Law.Swelling * Math.Log(Math.Max(1, cell.Law.Yield(cell.Overburden) / cell.Overburden)) : 0);
        for (var i = 0; i < cells.Length - 1; i++)
        {
            var (a, b) = (cells[i], cells[i + 1]);
            var (ma, mb) = a.Law.Layer == b.Law.Layer ? (1, 1) : (Secant(a, peak), Secant(b, peak));
            var conductance = 2 / ((a.Height / (a.Cv * ma)) + (b.Height / (b.Cv * mb)));
            (below[i], above[i + 1]) = (conductance / mb, conductance / ma);
            own[i] += above[i + 1];
            own[i + 1] += below[i];
        }

        own[0] += stratum.DrainsUp ? 2 * cells[0].Cv / cells[0].Height : 0;
        own[^1] += stratum.DrainsDown ? 2 * cells[^1].Cv / cells[^1].Height : 0;
        ShortestTime = cells.Min(cell => cell.Height * cell.Height / cell.Cv);
    }

    /// <summary>How soon the finest cell responds.</summary>
    public double ShortestTime { get; }

    public FlowState Start() => new(new double[cells.Length], new double[cells.Length]);

    public double Settlement(FlowState state) => Sum(i => state.Strain[i]);

    /// <summary>The settlement once a load factor has acted for ever on fresh clay.</summary>
    public double Final(double factor)
    {
        Targets(factor);
        return Sum(i => elastic[i] + plastic[i]);
    }

    /// <summary>Secondary compression for each tenfold of time. It sets in where the load adds a tenth or more to the overburden, and in proportion below that.</summary>
    public double Creep(SoilProfile ground, double factor) => Sum(i => ground.Layers[cells[i].Law.Layer] is { SecondaryCompressionIndex: { } index, VoidRatio: { } voids }
        ? index / (1 + voids) * Math.Clamp(10 * factor * cells[i].Increase / cells[i].Overburden, 0, 1)
        : 0);

    /// <summary>Takes one step, in which the load factor runs straight between two values, into another state or the same.</summary>
    public void Advance(FlowState from, FlowState into, double days, double startFactor, double endFactor)
    {
        var weight = Stage * days;
        for (var i = 0; i < cells.Length; i++)
        {
            pivots[i] = 1 / (cells[i].Height + (weight * own[i]) - (i == 0 ? 0 : weight * weight * above[i] * below[i - 1] * pivots[i - 1]));
        }

        Solve(from.Strain, from.Locked, startFactor + (Stage * (endFactor - startFactor)), weight, first);
        for (var i = 0; i < cells.Length; i++)
        {
            first[i] = from.Strain[i] + ((1 - Stage) / Stage * (first[i] - from.Strain[i]));
        }

        Solve(first, from.Locked, endFactor, weight, into.Strain);
        for (var i = 0; i < cells.Length; i++)
        {
            into.Locked[i] = Math.Max(from.Locked[i], cells[i].Law.Unrecoverable(into.Strain[i], atYield[i]));
        }
    }

    private static double Secant(ClayCell cell, double peak)
    {
        var step = Math.Max(peak * cell.Increase, 1e-6 * (1 + cell.Overburden));
        return Math.Max(1e-15, cell.Law.StressShare * (cell.Law.Strain(cell.Overburden, step) - cell.Law.Strain(cell.Overburden, 0)) / step);
    }

    private double Sum(Func<int, double> strain)
    {
        var sum = 0.0;
        for (var i = 0; i < cells.Length; i++)
        {
            sum += Math.Clamp(cells[i].Top + cells[i].Height - depth, 0, cells[i].Height) * strain(i);
        }

        return sum;
    }

    private void Targets(double factor)
    {
        for (var i = 0; i < cells.Length && factor != factorOfTargets; i++)
        {
            var (law, increase) = (cells[i].Law, factor * cells[i].Increase);
            elastic[i] = (law with { Virgin = law.Swelling }).Strain(cells[i].Overburden, increase);
            plastic[i] = law.Strain(cells[i].Overburden, increase) - elastic[i];
        }

        factorOfTargets = factor;
    }

    /// <summary>One implicit stage, by the tridiagonal algorithm. Strain that has been locked in stays when the load is taken off.</summary>
    private void Solve(double[] start, double[] locked, double factor, double weight, double[] result)
    {
        Targets(factor);
        double Target(int i) => elastic[i] + Math.Max(plastic[i], locked[i]);

        for (var i = 0; i < cells.Length; i++)
        {
            work[i] = pivots[i] * ((cells[i].Height * (Target(i) - start[i])) + (i == 0 ? 0 : weight * above[i] * work[i - 1]));
        }

        for (var i = cells.Length - 1; i >= 0; i--)
        {
            work[i] += i == cells.Length - 1 ? 0 : pivots[i] * weight * below[i] * work[i + 1];
            result[i] = Target(i) - work[i];
        }
    }
}

/// <summary>Each cell's strain, and the part of it that unloading cannot give back.</summary>
internal sealed record FlowState(double[] Strain, double[] Locked);
