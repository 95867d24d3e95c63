namespace Ground.Functional;

/// <summary>
/// The equilibrium of a rigid footing: the stresses on its base, over and above the surcharge, add up to its load. The multipliers of
/// these equations are its velocity.
/// </summary>
internal sealed class FootingEquations
{
    private readonly int vertical;

    /// <summary>Null if symmetry satisfies them.</summary>
    private readonly (int Horizontal, int Moment)? sideways;

    public FootingEquations(ConeProgramme programme, LoadedSection section)
    {
        var area = section.BaseArea;
        vertical = programme.AddEquation(constant: -section.Surcharge * area, load: area);
        if (!section.IsSymmetric)
        {
            var horizontal = programme.AddEquation(load: section.HorizontalShare * area);
            sideways = (horizontal, programme.AddEquation(load: section.Eccentricity * area));
        }
    }

    /// <summary>Adds what a block does to the footing.</summary>
    /// <param name="terms">The block's terms.</param>
    /// <param name="normalForce">The coefficients that give its normal force.</param>
    /// <param name="shearForce">Those that give its shear force, toward +x on the ground.</param>
    /// <param name="x">Where they act.</param>
    public void AddForce(List<EquationTerm> terms, BlockVector normalForce, BlockVector shearForce, double x)
    {
        terms.Add(new(vertical, normalForce));
        if (sideways is var (horizontal, moment))
        {
            terms.Add(new(horizontal, shearForce));
            terms.Add(new(moment, x * normalForce));
        }
    }

    /// <summary>The velocity of the base at an x.</summary>
    public Direction VelocityAt(double x, double[] multipliers) => sideways is var (horizontal, moment)
        ? new(multipliers[horizontal], multipliers[vertical] + (x * multipliers[moment]))
        : new(0, multipliers[vertical]);
}
