namespace Ground.Functional;

/// <summary>
/// One-dimensional consolidation of a stratum, by Mikasa's equation: the strain that is still to come diffuses with each layer's
/// constant cv. For a layer with a constant mv this is Terzaghi's equation.
/// </summary>
/// <remarks>
/// Depth is divided into finite volumes. Time is stepped by Alexander's two-stage singly diagonally implicit Runge–Kutta
/// method (SDIRK2), which is of second order and L-stable, so that the fine cells do not oscillate after a jump of the load.
/// </remarks>
internal sealed class StratumSolver
{
    // The diagonal coefficient of the method: the share of a step at which its first stage ends.
    private static readonly double Gamma = 1 - Math.Sqrt(0.5);

    private readonly ControlVolume[] cells;
    private readonly SeepageMatrix seepage;
    private readonly double[] strainsAtYield;

    // The two parts of the strain that fresh clay would end with under one load factor, kept until another is asked for.
    private readonly double[] finalElasticStrains;
    private readonly double[] finalPlasticStrains;
    private double factorOfFinalStrains = double.NaN;

    // Room to work in.
    private readonly double[] stageStrains;
    private readonly double[] strainsToCome;

    /// <param name="stratum">The cells and how they drain.</param>
    /// <param name="peakFactor">The greatest factor of the load history.</param>
    public StratumSolver(ClayStratum stratum, double peakFactor)
    {
        cells = stratum.Cells;
        seepage = new(stratum, peakFactor);
        strainsAtYield = Array.ConvertAll(cells, cell => cell.Curve.StrainAtYield(cell.Overburden));
        finalElasticStrains = new double[cells.Length];
        finalPlasticStrains = new double[cells.Length];
        stageStrains = new double[cells.Length];
        strainsToCome = new double[cells.Length];
        ShortestDiffusionTime = cells.Min(cell => cell.Height * cell.Height / cell.Cv);
    }

    public IReadOnlyList<ControlVolume> Cells => cells;

    /// <summary>How soon the finest cell responds, in days.</summary>
    public double ShortestDiffusionTime { get; }

    /// <summary>The clay before it is loaded.</summary>
    public StratumState InitialState() => new(new double[cells.Length], new double[cells.Length]);

    /// <summary>What the stratum adds to the settlement of the point in a state, in metres.</summary>
    public double Settlement(StratumState state)
    {
        var sum = 0.0;
        for (var i = 0; i < cells.Length; i++)
        {
            sum += cells[i].HeightBelowPoint * state.Strains[i];
        }

        return sum;
    }

    /// <summary>What it adds once a load factor has acted for ever on fresh clay, in metres.</summary>
    public double FinalSettlement(double factor)
    {
        FindFinalStrains(factor);
        var sum = 0.0;
        for (var i = 0; i < cells.Length; i++)
        {
            sum += cells[i].HeightBelowPoint * (finalElasticStrains[i] + finalPlasticStrains[i]);
        }

        return sum;
    }

    /// <summary>Takes one step, in which the load factor runs straight between two values, into another state or the same.</summary>
    public void Advance(StratumState from, StratumState into, double days, double startFactor, double endFactor)
    {
        // Each stage is a backward Euler step of γ·Δt, so both have the same matrix.
        seepage.Factorise(Gamma * days);

        var stageFactor = startFactor + (Gamma * (endFactor - startFactor));
        SolveStage(from.Strains, from.PlasticStrains, stageFactor, stageStrains);

        // The second stage starts from where the first stage's rate of strain leads in (1 − γ)·Δt.
        for (var i = 0; i < cells.Length; i++)
        {
            stageStrains[i] = from.Strains[i] + ((1 - Gamma) / Gamma * (stageStrains[i] - from.Strains[i]));
        }

        SolveStage(stageStrains, from.PlasticStrains, endFactor, into.Strains);

        for (var i = 0; i < cells.Length; i++)
        {
            var plasticStrain = cells[i].Curve.PlasticStrain(into.Strains[i], strainsAtYield[i]);
            into.PlasticStrains[i] = Math.Max(from.PlasticStrains[i], plasticStrain);
        }
    }

    /// <summary>
    /// Solves H·(ε − ε at the start) = γ·Δt·K·D for the strains ε. Since ε = ε∞ − D, this is
    /// (H + γ·Δt·K)·D = H·(ε∞ − ε at the start).
    /// </summary>
    private void SolveStage(double[] startStrains, double[] plasticStrains, double factor, double[] strains)
    {
        FindFinalStrains(factor);
        for (var i = 0; i < cells.Length; i++)
        {
            strainsToCome[i] = cells[i].Height * (FinalStrain(i, plasticStrains[i]) - startStrains[i]);
        }

        seepage.Solve(strainsToCome);
        for (var i = 0; i < cells.Length; i++)
        {
            strains[i] = FinalStrain(i, plasticStrains[i]) - strainsToCome[i];
        }
    }

    /// <summary>ε∞, the strain that a cell would end with. The plastic strain that it has reached stays if the load is eased.</summary>
    private double FinalStrain(int i, double plasticStrain) => finalElasticStrains[i] + Math.Max(finalPlasticStrains[i], plasticStrain);

    private void FindFinalStrains(double factor)
    {
        if (factor == factorOfFinalStrains)
        {
            return;
        }

        for (var i = 0; i < cells.Length; i++)
        {
            var cell = cells[i];
            var curve = cell.Curve;
            var increase = factor * cell.Increase;
            finalElasticStrains[i] = curve.ElasticStrain(cell.Overburden, increase);
            finalPlasticStrains[i] = curve.Strain(cell.Overburden, increase) - finalElasticStrains[i];
        }

        factorOfFinalStrains = factor;
    }
}
