namespace Ground.Functional;

/// <summary>How a soil's stress follows its strain, for an <see cref="ElementTest"/> or a layer in finite elements.</summary>
public abstract record SoilModel
{
    private protected SoilModel()
    {
    }

    internal virtual IEnumerable<Fault> Faults() => [];

    /// <summary>The material at a point with a vertical effective stress in kPa; a null K0 leaves it to the model.</summary>
    internal abstract Law LawAt(double vertical, double? k0);
}
