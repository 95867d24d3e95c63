namespace Ground.Functional.FiniteElements;

/// <summary>A footing or a fill, under all loads.</summary>
public sealed record FemFooting
{
    internal FemFooting(Phrase label, FemPoint centre)
    {
        Label = label;
        Centre = centre;
    }

    /// <summary>Its name, or one made from its number.</summary>
    public string Name => Label.ToString();

    /// <summary>The centre of its base.</summary>
    public FemPoint Centre { get; }

    /// <summary>Its base in the end; null if the analysis did not get there.</summary>
    public BaseSettlement? Final { get; internal init; }

    /// <summary>Its base at each of the case's <see cref="DesignCase.Times"/>.</summary>
    public ValueList<BaseSettlement?> History { get; internal init; }

    /// <summary>Its name, to be said in any language.</summary>
    internal Phrase Label { get; }
}
