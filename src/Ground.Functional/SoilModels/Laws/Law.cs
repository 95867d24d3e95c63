namespace Ground.Functional;

/// <summary>What a point of material remembers: its effective stress in kPa, and one number of its law's own.</summary>
internal readonly record struct LawState(Tensor Stress, double Memory = 0);

/// <summary>A material at one point, as a pure function from a step of strain to its new state.</summary>
internal abstract class Law
{
    public abstract LawState Start { get; }

    public virtual bool IsLinear => false;

    /// <summary>The shear modulus that an element needs against hourglassing, if the material can lose all of its own.</summary>
    public virtual double HourglassShear => 0;

    /// <summary>The state after a step of strain that ends at a time in days, and that state's derivative by the step.</summary>
    public abstract LawState Step(in LawState old, Tensor strain, double days, out Stiffness tangent);

    /// <summary>A symmetric positive stiffness of the size that the material has in a state, for a solver to fall back on.</summary>
    public abstract Stiffness Elastic(in LawState state);

    /// <summary>mv on first loading from the start, in m²/kN.</summary>
    public virtual double Compressibility() => 1 / Elastic(Start)[2][2];
}

internal sealed class ElasticLaw(double modulus, double poisson) : Law
{
    /// <summary>ν = 0.5 would make the bulk modulus infinite; this changes a settlement by less than 0.1% unless a wide load confines the layer.</summary>
    public const double MostPoisson = 0.49999;

    private readonly Stiffness stiffness = Stiffness.Young(modulus, Math.Min(poisson, MostPoisson));

    public override LawState Start => default;

    public override bool IsLinear => true;

    public override LawState Step(in LawState old, Tensor strain, double days, out Stiffness tangent)
    {
        tangent = stiffness;
        return new(old.Stress + stiffness.Times(strain));
    }

    public override Stiffness Elastic(in LawState state) => stiffness;
}
