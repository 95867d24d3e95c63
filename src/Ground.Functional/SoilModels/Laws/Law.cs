namespace Ground.Functional;

/// <summary>
/// The constitutive law at one point, as a pure function: (old state, strain increment) → (new state, consistent tangent).
/// Stresses and moduli are in kPa.
/// </summary>
internal abstract class Law
{
    /// <summary>The state before any load.</summary>
    public abstract MaterialState Start { get; }

    /// <summary>Whether the tangent is the same in every state.</summary>
    public virtual bool IsLinear => false;

    /// <summary>The shear modulus for hourglass control, if the material can lose all of its own; otherwise 0.</summary>
    public virtual double HourglassShearModulus => 0;

    /// <summary>The stress update: the state at the end of a step.</summary>
    /// <param name="old">The state at the start of the step.</param>
    /// <param name="strain">The strain increment.</param>
    /// <param name="days">The time at the end of the step, counted from the start of loading.</param>
    /// <param name="tangent">The consistent tangent: the derivative of the new stress by the strain increment.</param>
    public abstract MaterialState Step(in MaterialState old, Tensor strain, double days, out Stiffness tangent);

    /// <summary>A symmetric positive stiffness of the size that the material has in a state, for a solver to fall back on.</summary>
    public abstract Stiffness Elastic(in MaterialState state);

    /// <summary>mv on first loading from the start, in m²/kN.</summary>
    public virtual double Compressibility()
    {
        var constrainedModulus = Elastic(Start)[Tensor.ZZ][Tensor.ZZ];
        return 1 / constrainedModulus;
    }
}
