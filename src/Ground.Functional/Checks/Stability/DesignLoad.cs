namespace Ground.Functional;

/// <summary>One combination of a footing's loads in one situation, with the water under its base. Forces are in kN.</summary>
internal sealed record DesignLoad : CheckWorkings
{
    public DesignLoad(DesignSituation situation, LoadCombination combination, double waterForce)
        : base(situation)
    {
        Combination = combination;
        Forces = combination.Forces;
        WaterForce = waterForce;
    }

    public new DesignSituation Situation => base.Situation!;

    public LoadCombination Combination { get; }

    public Resultant Forces { get; }

    /// <summary>U, the water's force on the base.</summary>
    public double WaterForce { get; }

    /// <summary>What the base passes to the soil's skeleton. The water takes part of the vertical force, and none of the rest.</summary>
    public Resultant Effective => Forces with { Vertical = Forces.Vertical - WaterForce };

    /// <summary>The sum of the loads that press down.</summary>
    public double Holding => Combination.Acting.Sum(term => Math.Max(0, term.Factor * term.Load.Forces.Vertical));

    /// <summary>The sum of the loads that lift, without the water.</summary>
    public double Lifting => Combination.Acting.Sum(term => Math.Max(0, -term.Factor * term.Load.Forces.Vertical));

    /// <summary>The height of the water table above a footing's base, in metres. Water above the surface counts in full.</summary>
    public static double HeadOn(Footing footing, SoilProfile ground) =>
        Math.Max(0, footing.Depth.Meters - (ground.WaterTable?.Meters ?? double.PositiveInfinity));

    public static double WaterForceOn(Footing footing, SoilProfile ground) =>
        Overburden.WaterUnitWeight * HeadOn(footing, ground) * footing.Outline.LoadedArea;
}
