namespace Ground.Functional;

/// <summary>How a soil's stress follows its strain, for an <see cref="ElementTest"/> or a layer in finite elements.</summary>
public abstract record SoilModel
{
    private protected SoilModel()
    {
    }

    /// <summary>Whether a layer with this model counts as clay.</summary>
    internal virtual bool IsClay => false;

    internal virtual IEnumerable<Fault> Faults() => [];
}
