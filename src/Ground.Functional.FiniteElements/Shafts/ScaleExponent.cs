namespace Ground.Functional.FiniteElements;

/// <summary>n in k/k0 = (B/B0)ⁿ, for three ways of taking k. It is null unless two widths or more have that k.</summary>
public sealed record ScaleExponent
{
    internal ScaleExponent(double? yield, double? normalisedDisplacement, double? displacement)
    {
        Yield = yield;
        NormalisedDisplacement = normalisedDisplacement;
        Displacement = displacement;
    }

    /// <summary>At the Weibull yield point.</summary>
    public double? Yield { get; }

    /// <summary>At δ/√(BL) = 0.01.</summary>
    public double? NormalisedDisplacement { get; }

    /// <summary>At δ = 10 mm.</summary>
    public double? Displacement { get; }
}
