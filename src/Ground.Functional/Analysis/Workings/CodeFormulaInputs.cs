namespace Ground.Functional;

/// <summary>The values in one layer's code formula that its <see cref="LayerBearing"/> does not hold.</summary>
/// <param name="Cohesion">c, in kPa, allowing for any improvement.</param>
/// <param name="Friction">φ, in degrees, likewise.</param>
/// <param name="CohesionMultiplier">ic·α, which multiplies c·Nc.</param>
/// <param name="WeightMultiplier">iγ·β·η, which multiplies γ1·Bj·Nγ.</param>
/// <param name="SurchargeMultiplier">iq, which multiplies σ'·Nq.</param>
internal sealed record CodeFormulaInputs(
    double Cohesion, double Friction, double CohesionMultiplier, double WeightMultiplier, double SurchargeMultiplier)
{
    public static CodeFormulaInputs Of(FootingWorkings workings, LayerBearing layer)
    {
        var ground = new BearingGround(workings.Column, workings.Footing);
        var friction = ground.Friction(layer.Layer);
        var factors = CodeFormula.Factors(ground, layer.Layer, spread: layer.Depth.Meters);
        var sizeFactor = CodeFormula.SizeFactor(layer.SpreadWidth.Meters, workings.Case.Options.BearingFormula);

        // The code's β includes the ½ of ½·γ·B·Nγ.
        var weightMultiplier = factors.Weight / 2 * sizeFactor;
        return new(ground.Cohesion(layer.Layer), friction, factors.Cohesion, weightMultiplier, factors.Surcharge);
    }
}
