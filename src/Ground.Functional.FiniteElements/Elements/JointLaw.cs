namespace Ground.Functional.FiniteElements;

/// <summary>
/// An interface that opens under tension, and shears elastically up to Coulomb's limit. The limit is that of the pressure before the step,
/// which keeps each step convex. Its memory is the pressure that its closing would give, negative in a gap.
/// </summary>
/// <param name="axes">Its normal and two tangents.</param>
/// <param name="pressure">The contact pressure at the start, in kPa.</param>
/// <param name="normalStiffness">In kN/m³.</param>
/// <param name="shearStiffness">In kN/m³.</param>
/// <param name="friction">The tangent of its angle of friction.</param>
internal sealed class JointLaw(Frame axes, double pressure, double normalStiffness, double shearStiffness, double friction) : Law
{
    private readonly Tensor normal = Space.Outer(axes.A, axes.A), first = Tensor.Root2 * Space.Outer(axes.A, axes.B), second = Tensor.Root2 * Space.Outer(axes.A, axes.C);

    public override LawState Start => new(pressure * normal, pressure);

    public override LawState Step(in LawState old, Tensor strain, double days, out Stiffness tangent)
    {
        var (closing, trial) = (old.Memory + (normalStiffness * strain.Dot(normal)), Shear(old.Stress + (2 * shearStiffness * strain)));
        var (limit, size) = (Tensor.Root2 * friction * Math.Max(0, old.Memory), trial.Norm);
        var (share, direction) = size > limit ? (limit / size, 1 / size * trial) : (1, default);
        tangent = default;
        for (var j = 0; j < Tensor.Size; j++)
        {
            tangent[j] = ((closing >= 0 ? normalStiffness : 0) * normal[j] * normal) + (2 * shearStiffness * share * (Shear(Tensor.Unit(j)) - (direction[j] * direction)));
        }

        return new((Math.Max(0, closing) * normal) + (share * trial), closing);
    }

    public override Stiffness Elastic(in LawState state)
    {
        Stiffness columns = default;
        for (var j = 0; j < Tensor.Size; j++)
        {
            columns[j] = ((state.Memory >= 0 ? normalStiffness : 0) * normal[j] * normal) + (2 * Math.Max(shearStiffness, 1e-6 * normalStiffness) * Tensor.Unit(j));
        }

        return columns;
    }

    private Tensor Shear(Tensor of) => (of.Dot(first) * first) + (of.Dot(second) * second);
}
