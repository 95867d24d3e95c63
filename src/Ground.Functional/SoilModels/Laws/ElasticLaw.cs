namespace Ground.Functional;

/// <summary>Hooke's law for an isotropic material, from Young's modulus in kPa and Poisson's ratio.</summary>
internal sealed class ElasticLaw(double modulus, double poisson) : Law
{
    /// <summary>
    /// ν = 0.5 would make the bulk modulus infinite. This changes a settlement by less than 0.1%, unless a wide load confines the layer.
    /// </summary>
    public const double MostPoisson = 0.49999;

    private readonly Stiffness stiffness = Stiffness.Young(modulus, Math.Min(poisson, MostPoisson));

    public override MaterialState Start => default;

    public override bool IsLinear => true;

    public override MaterialState Step(in MaterialState old, Tensor strain, double days, out Stiffness tangent)
    {
        tangent = stiffness;
        return new(old.Stress + stiffness.Times(strain));
    }

    public override Stiffness Elastic(in MaterialState state) => stiffness;
}
