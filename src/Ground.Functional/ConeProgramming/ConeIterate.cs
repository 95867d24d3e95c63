namespace Ground.Functional;

/// <summary>A value for each unknown of a <see cref="ConeProgramme"/> and of its dual: a point, or a step from one.</summary>
internal sealed class ConeIterate(ConeProgramme programme)
{
    /// <summary>λ.</summary>
    public double LoadFactor { get; set; }

    /// <summary>x.</summary>
    public BlockVector[] Blocks { get; } = new BlockVector[programme.BlockCount];

    /// <summary>s, which is h + G·x at the solution.</summary>
    public ConeVector[] Slacks { get; } = new ConeVector[programme.Cones.Length];

    /// <summary>y.</summary>
    public double[] EquationMultipliers { get; } = new double[programme.EquationCount];

    /// <summary>z.</summary>
    public ConeVector[] ConeMultipliers { get; } = new ConeVector[programme.Cones.Length];

    /// <summary>Moves along a direction. The programme's unknowns and the dual's may go by steps of different lengths.</summary>
    public void Advance(ConeIterate direction, StepLengths step)
    {
        LoadFactor += step.Primal * direction.LoadFactor;
        for (var block = 0; block < Blocks.Length; block++)
        {
            Blocks[block] += step.Primal * direction.Blocks[block];
        }

        for (var cone = 0; cone < Slacks.Length; cone++)
        {
            Slacks[cone] += step.Primal * direction.Slacks[cone];
            ConeMultipliers[cone] += step.Dual * direction.ConeMultipliers[cone];
        }

        for (var equation = 0; equation < EquationMultipliers.Length; equation++)
        {
            EquationMultipliers[equation] += step.Dual * direction.EquationMultipliers[equation];
        }
    }

    /// <summary>The duality gap sᵀ·z that a step along a direction would leave.</summary>
    public double GapAfter(ConeIterate direction, StepLengths step)
    {
        var gap = 0.0;
        for (var cone = 0; cone < Slacks.Length; cone++)
        {
            var slack = Slacks[cone] + (step.Primal * direction.Slacks[cone]);
            gap += slack.Dot(ConeMultipliers[cone] + (step.Dual * direction.ConeMultipliers[cone]));
        }

        return gap;
    }

    /// <summary>The steps along a direction that go a share of the way to the nearest cone's surface, and are at most 1.</summary>
    public StepLengths StepsAlong(ConeIterate direction, double share) => new(
        Primal: share * LongestStep(Slacks, direction.Slacks, 1 / share),
        Dual: share * LongestStep(ConeMultipliers, direction.ConeMultipliers, 1 / share));

    private static double LongestStep(ConeVector[] from, ConeVector[] direction, double limit)
    {
        var step = limit;
        for (var cone = 0; cone < from.Length; cone++)
        {
            if (!from[cone].StaysInside(direction[cone], step))
            {
                step = Math.Min(step, from[cone].StepToSurface(direction[cone]));
            }
        }

        return step;
    }
}

/// <summary>How far the programme's unknowns and the dual's move along a direction.</summary>
internal readonly record struct StepLengths(double Primal, double Dual);
