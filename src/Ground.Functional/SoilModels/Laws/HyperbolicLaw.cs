namespace Ground.Functional;

/// <summary>
/// A <see cref="HyperbolicSoil"/> in any stress. With a constant ν, a strain increment moves the stress along a straight line:
/// σ(s) = σ₀ + s·direction, where the direction is the stress that the increment gives at E = 1. Only the distance s is unknown.
/// It is the step's secant modulus, and ∫ds/E(σ(s)) = 1 gives it.
/// </summary>
internal sealed class HyperbolicLaw(HyperbolicSoil soil, Tensor initial) : Law
{
    /// <summary>The tangent's forward differences perturb the strain increment by this share of its size.</summary>
    private const double PerturbationShare = 1e-4;

    /// <summary>A substep covers this share of the stress over which the modulus changes markedly.</summary>
    private const double SubstepShare = 0.1;

    /// <summary>Added to σ3, in kPa, so that substeps do not vanish where the soil is unconfined.</summary>
    private const double LeastConfinementScale = 2;

    /// <summary>A share of the strength, so that substeps do not vanish at failure.</summary>
    private const double LeastFailureScale = 0.02;

    /// <summary>A substep is at least this share of the distance so far, which bounds the work in a line search's wild trials.</summary>
    private const double LeastSubstepGrowth = 0.02;

    /// <summary>Over a smaller relative change the modulus counts as constant, because the logarithm would lose its digits.</summary>
    private const double NegligibleChange = 1e-7;

    // A strain increment outside these sizes is nothing, or comes from an iteration that has diverged. It is not integrated.
    private const double LeastIncrement = 1e-100;
    private const double GreatestIncrement = 1e6;

    public override MaterialState Start => new(initial);

    public override MaterialState Step(in MaterialState old, Tensor strain, double days, out Stiffness tangent)
    {
        var unitStiffness = Stiffness.Young(1, soil.Poisson);
        var direction = unitStiffness.Times(strain);
        var start = SampleAt(old.Stress);
        var secant = SecantModulus(old.Stress, start, direction);

        // The product rule on Δσ = secant·direction, with the secant's derivative by forward differences.
        var perturbation = PerturbationShare * strain.Norm;
        tangent = default;
        for (var j = 0; j < Tensor.Size; j++)
        {
            var secantSlope = 0.0;
            if (perturbation > 0)
            {
                var perturbed = SecantModulus(old.Stress, start, direction + (perturbation * unitStiffness[j]));
                secantSlope = (perturbed - secant) / perturbation;
            }

            tangent[j] = (secant * unitStiffness[j]) + (secantSlope * direction);
        }

        return new(old.Stress + (secant * direction));
    }

    public override Stiffness Elastic(in MaterialState state) => Stiffness.Young(SampleAt(state.Stress).Modulus, soil.Poisson);

    private ModulusSample SampleAt(Tensor stress)
    {
        var (least, greatest) = stress.PrincipalRange();
        var deviator = greatest - least;
        var strength = soil.Strength(least);

        // The modulus changes with confinement, with the softening at small strain, and on the approach to failure.
        var confinementScale = Math.Abs(least) + LeastConfinementScale;
        var softeningScale = deviator + (strength / (1 + soil.C));
        var failureScale = (4 * Math.Abs(strength - deviator)) + (LeastFailureScale * strength);
        var scale = Math.Min(Math.Min(confinementScale, softeningScale), failureScale);

        return new(soil.Tangent(least, deviator), SubstepShare * scale);
    }

    /// <summary>
    /// Solves ∫ds/E = 1 by substeps. E is taken as linear in s within each, which is exact for the exponential approach to failure
    /// and for unloading from it.
    /// </summary>
    private double SecantModulus(Tensor startStress, ModulusSample start, Tensor direction)
    {
        var size = direction.Norm;
        if (!(size > LeastIncrement && size < GreatestIncrement))
        {
            return start.Modulus;
        }

        var here = start;
        var distance = 0.0;
        var strainShareLeft = 1.0;
        while (true)
        {
            var substep = Math.Max(here.SubstepStress / size, LeastSubstepGrowth * distance);
            var next = SampleAt(startStress + ((distance + substep) * direction));
            var slope = (next.Modulus - here.Modulus) / substep;

            // ∫ds/E over the substep is the share of the strain increment that it uses.
            var isConstant = Math.Abs(slope * substep) < NegligibleChange * here.Modulus;
            var strainShare = isConstant ? substep / here.Modulus : Math.Log(next.Modulus / here.Modulus) / slope;

            // The increment ends within this substep. The test is written so that NaN ends the loop too.
            if (!(strainShare < strainShareLeft))
            {
                return distance + (here.Modulus * strainShareLeft * Exponential.Mean(slope * strainShareLeft));
            }

            distance += substep;
            strainShareLeft -= strainShare;
            here = next;
        }
    }

    /// <summary>The tangent modulus at one stress, and a change of stress over which it is nearly linear.</summary>
    private readonly record struct ModulusSample(double Modulus, double SubstepStress);
}
