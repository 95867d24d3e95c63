namespace Ground.Functional;

/// <summary>The states of the ground below a base in which a check must find its bearing capacity. Each is prepared once.</summary>
/// <remarks>
/// The Japanese factor for inclination also cuts the overburden on a clay, so that buoyancy in the soil above the clay seems to add
/// capacity. A water table may fall, so an inclined load is also tried on dry ground.
/// </remarks>
internal sealed class BearingGrounds(SoilColumn column)
{
    /// <exception cref="NoResultException">A layer lacks its unit weight, or a layer below the base its strength.</exception>
    public BearingGround AsGiven => field ??= new(column);

    private BearingGround Dry => field ??= new(new SoilColumn(column.Ground with { WaterTable = null }, column.BaseDepth));

    /// <summary>Whether dry ground could carry less than the ground as given.</summary>
    public bool NeedsDry(Resultant load, BearingMethod method, BearingFormula formula)
    {
        var hasJapaneseFactor = method == BearingMethod.Code ? !formula.TakesForces() : method != BearingMethod.LimitAnalysis;
        return hasJapaneseFactor && load.Horizontal > 0 && column.Ground.WaterTable is not null;
    }

    /// <summary>The ground with a situation's design strengths, under a load whose mean effective pressure is given in kPa.</summary>
    public BearingGround Under(BaseLoad load, double pressure, DesignSituation situation, bool isDry) => (isDry ? Dry : AsGiven) with
    {
        Load = load with { DesignPressure = situation.FindsResistanceUnderDesignLoad ? pressure : null },
        StrengthFactors = situation.StrengthFactors,
    };
}
