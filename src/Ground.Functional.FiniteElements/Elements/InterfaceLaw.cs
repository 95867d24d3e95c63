namespace Ground.Functional.FiniteElements;

/// <summary>
/// Penalty contact with Coulomb friction: an interface that opens under tension, and shears elastically until it slips. The limit of
/// friction is that of the pressure before the step, which keeps each step convex.
/// </summary>
/// <remarks>Its internal variable is the contact pressure that its closing would give, which is negative in a gap.</remarks>
/// <param name="axes">Its normal and two tangents.</param>
/// <param name="initialPressure">The contact pressure at the start, in kPa.</param>
/// <param name="normalStiffness">In kN/m³.</param>
/// <param name="shearStiffness">In kN/m³.</param>
/// <param name="friction">The tangent of its angle of friction.</param>
internal sealed class InterfaceLaw(
    InterfaceAxes axes, double initialPressure, double normalStiffness, double shearStiffness, double friction) : Law
{
    /// <summary>A smooth interface is given this share of its normal stiffness, so that its elastic stiffness is definite.</summary>
    private const double LeastShearShare = 1e-6;

    // Unit tensors for the pressure, and for the shear along each tangent.
    private readonly Tensor normal = Vectors.SymmetricProduct(axes.Normal, axes.Normal);
    private readonly Tensor firstShear = Tensor.Root2 * Vectors.SymmetricProduct(axes.Normal, axes.FirstTangent);
    private readonly Tensor secondShear = Tensor.Root2 * Vectors.SymmetricProduct(axes.Normal, axes.SecondTangent);

    public override MaterialState Start => new(initialPressure * normal, initialPressure);

    public override MaterialState Step(in MaterialState old, Tensor strain, double days, out Stiffness tangent)
    {
        var oldPressure = old.InternalVariable;
        var pressure = oldPressure + (normalStiffness * strain.Dot(normal));

        // Radial return: an elastic trial, which is scaled back if it passes the limit. A tensor's norm is √2 times its shear stress.
        var trialShear = ShearPart(old.Stress + (2 * shearStiffness * strain));
        var trialNorm = trialShear.Norm;
        var limit = Tensor.Root2 * friction * Math.Max(0, oldPressure);
        var scale = 1.0;
        Tensor slipDirection = default;
        if (trialNorm > limit)
        {
            scale = limit / trialNorm;
            slipDirection = 1 / trialNorm * trialShear;
        }

        tangent = default;
        for (var j = 0; j < Tensor.Size; j++)
        {
            var acrossSlip = ShearPart(Tensor.Unit(j)) - (slipDirection[j] * slipDirection);
            tangent[j] = ContactColumn(j, pressure) + (2 * shearStiffness * scale * acrossSlip);
        }

        return new((Math.Max(0, pressure) * normal) + (scale * trialShear), pressure);
    }

    public override Stiffness Elastic(in MaterialState state)
    {
        var shear = Math.Max(shearStiffness, LeastShearShare * normalStiffness);
        Stiffness columns = default;
        for (var j = 0; j < Tensor.Size; j++)
        {
            columns[j] = ContactColumn(j, state.InternalVariable) + (2 * shear * Tensor.Unit(j));
        }

        return columns;
    }

    /// <summary>A column of the stiffness against closing, which is zero in a gap.</summary>
    private Tensor ContactColumn(int j, double pressure) => (pressure >= 0 ? normalStiffness : 0) * normal[j] * normal;

    private Tensor ShearPart(Tensor stress) => (stress.Dot(firstShear) * firstShear) + (stress.Dot(secondShear) * secondShear);
}
