namespace Ground.Functional;

/// <summary>What one method says happens under the centre of one footing. Depths are metres below the surface.</summary>
internal abstract class ElasticResponse(Column column, Footing footing) : IStressPath
{
    public Column Column { get; } = column;

    public Footing Footing { get; } = footing;

    public double Reach => Footing.Shape == FootingShape.Strip ? double.PositiveInfinity : Footing.LongSide;

    public static ElasticResponse Of(Column column, Footing footing, SettlementMethod method) =>
        new HalfSpaceResponse(column, footing, Valid.Defined(method, nameof(method)));

    /// <summary>The immediate settlement under 1 kPa.</summary>
    public abstract ImmediateSettlement UnitSettlement();

    public abstract void Stress(int layer, ReadOnlySpan<double> depths, Span<double> destination);

    public abstract double Scale(int layer, double depth);

    protected void RequireBounded()
    {
        if (Footing.Shape == FootingShape.Strip && Column.IsHalfSpace)
        {
            throw new NoResultException(WarningCodes.UnboundedSettlement, "The immediate settlement of an endless strip on a half-space is unbounded. "
                + "Give the last layer a thickness, or describe the footing as a rectangle with its real length.");
        }
    }
}
