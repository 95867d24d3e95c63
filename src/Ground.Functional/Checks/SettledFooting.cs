namespace Ground.Functional;

/// <summary>A footing with the settlements of its centre under all loads, in mm; null where one is unknown.</summary>
internal sealed record SettledFooting(Footing Footing, double? Immediate, double? Consolidation)
{
    public double? Total => Immediate + Consolidation;

    public bool IsStrip => Footing.Shape == FootingShape.Strip;
}
