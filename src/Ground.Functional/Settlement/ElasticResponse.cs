namespace Ground.Functional;

/// <summary>What one method says happens under the centre of one footing. Depths are metres below the surface.</summary>
internal abstract class ElasticResponse(SoilColumn column, Footing footing) : IStressPath
{
    public SoilColumn Column { get; } = column;

    public Footing Footing { get; } = footing;

    public double Reach => Footing.Shape == FootingShape.Strip ? double.PositiveInfinity : Footing.Outline.LongSide;

    public bool IsUniformAtDepth => false;

    public static ElasticResponse Of(SoilColumn column, Footing footing, SettlementMethod method, Func<SoilColumn, ExactSolution>? prepare = null) =>
        Valid.Defined(method, nameof(method)) == SettlementMethod.Exact ? new ExactResponse(column, footing, prepare ?? ExactSolution.Of) : new HalfSpaceResponse(column, footing, method);

    /// <summary>Forgets what was prepared, after the column's values have changed.</summary>
    public abstract void Update();

    /// <summary>The immediate settlement under 1 kPa, in metres.</summary>
    public abstract double UnitTotal();

    /// <summary>The same with its workings.</summary>
    public abstract ImmediateSettlement UnitSettlement();

    public abstract void Stress(int layer, ReadOnlySpan<double> depths, Span<double> destination);

    public abstract double Scale(int layer, double depth);

    protected void RequireBounded()
    {
        if (Footing.Shape == FootingShape.Strip && Column.IsHalfSpace)
        {
            throw NoResultException.Unbounded();
        }
    }
}
