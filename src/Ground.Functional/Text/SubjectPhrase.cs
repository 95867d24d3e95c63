namespace Ground.Functional;

/// <summary>A phrase with the indexes of the footings and layers that it is about.</summary>
internal sealed class SubjectPhrase(Phrase words) : Phrase
{
    public ValueList<int> Footings { get; init; }

    public ValueList<int> Layers { get; init; }

    protected override IEnumerable<Phrase> Children => [words];

    public override string In(Catalogue catalogue) => words.In(catalogue);
}
