namespace Ground.Functional;

/// <summary>Gathers every layer value that a calculation lacks, to name them all at once.</summary>
internal sealed class MissingInputs(SoilColumn column)
{
    private List<(Phrase Input, int Layer)>? missing;

    /// <summary>The value. If it is missing this is NaN, which must not be used before <see cref="ThrowIfAny"/> is called.</summary>
    public double Require(double? value, int layer, Phrase input)
    {
        if (value is null)
        {
            Add(layer, input);
        }

        return value ?? double.NaN;
    }

    /// <summary>Given one of its friction and its cohesion, a layer's other is zero.</summary>
    public void RequireStrength(int layer)
    {
        if (column.Values[layer] is { SoilFriction: null, IsCohesionGiven: false })
        {
            Add(layer, Phrases.Grammar.Either(Phrases.Property.Friction, Phrases.Property.Cohesion));
        }
    }

    public void Add(int layer, Phrase input)
    {
        missing ??= [];
        missing.Add((input, layer));
    }

    /// <param name="result">What was to be found, from <c>Phrases.Result</c>.</param>
    public void ThrowIfAny(Phrase result)
    {
        if (missing is null)
        {
            return;
        }

        var inputs = missing
            .Distinct()
            .GroupBy(each => each.Input, each => each.Layer)
            .Select(layers => Phrases.Ground.PropertyOf(layers.Key, column.Labels(layers)));
        var reason = Phrases.Ground.Needs(result, Phrase.Join(Phrases.Grammar.Semicolon, inputs));
        throw new NoResultException(WarningCodes.MissingInput, reason);
    }
}
