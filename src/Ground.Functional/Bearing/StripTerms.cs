namespace Ground.Functional;

/// <summary>The capacity of a vertically loaded strip on one layer, term by term, in kPa.</summary>
/// <param name="Cohesion">c·Nc.</param>
/// <param name="Weight">½·γ·B·Nγ.</param>
/// <param name="Surcharge">σ·Nq.</param>
/// <param name="SoilWeight">The weight of the soil that lies on the layer, which uses up part of the capacity.</param>
internal readonly record struct StripTerms(double Cohesion, double Weight, double Surcharge, double SoilWeight)
{
    /// <summary>The stress that the footing may add to the layer. Under a steep load the soil's weight can leave none.</summary>
    public double LeftForFooting(TermFactors factors)
    {
        var capacity = (factors.Cohesion * Cohesion) + (factors.Weight * Weight) + (factors.Surcharge * Surcharge);
        return Math.Max(0, capacity - SoilWeight);
    }
}
