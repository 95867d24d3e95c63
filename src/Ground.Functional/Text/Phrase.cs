namespace Ground.Functional;

/// <summary>
/// Something to say, held as data so that it can be said in any language. The members of <c>Phrases</c> make one from
/// its values, and a <see cref="Catalogue"/> words it.
/// </summary>
/// <remarks>Two phrases are equal if they read the same in English.</remarks>
internal abstract class Phrase : IEquatable<Phrase>
{
    /// <summary>A list in a message names this many items, and counts the rest.</summary>
    private const int MostNamed = 5;

    private string? english;

    /// <summary>This phrase and every phrase within it.</summary>
    public IEnumerable<Phrase> SelfAndDescendants => Children.SelectMany(child => child.SelfAndDescendants).Prepend(this);

    protected virtual IEnumerable<Phrase> Children => [];

    /// <summary>Text that is the same in every language: a user's name for something, a file's heading, a formula.</summary>
    public static Phrase Verbatim(string text) => new VerbatimPhrase(text);

    public static Phrase Join(Phrase separator, IEnumerable<Phrase> items) => new JoinedPhrase(separator, [.. items]);

    /// <summary>"a, b, c".</summary>
    public static Phrase List(IEnumerable<Phrase> items) => Join(Phrases.Grammar.Comma, items);

    /// <summary>"a, b, c, d, e and 7 more". It is still about the items that it only counts.</summary>
    public static Phrase ShortList(IEnumerable<Phrase> items)
    {
        Phrase[] all = [.. items];
        if (all.Length <= MostNamed)
        {
            return List(all);
        }

        var named = List(all[..MostNamed]);
        return Phrases.Grammar.AndMore(named, all.Length - MostNamed).About(List(all));
    }

    /// <summary>One sentence after another. A null is left out.</summary>
    public static Phrase Sentences(params IEnumerable<Phrase?> sentences) => Join(Phrases.Grammar.SentenceGap, sentences.OfType<Phrase>());

    /// <summary>The same words, marked as being about these footings of the case.</summary>
    public Phrase AboutFootings(params ValueList<int> footings) => new SubjectPhrase(this) { Footings = footings };

    /// <summary>The same words, marked as being about these layers of the profile.</summary>
    public Phrase AboutLayers(params ValueList<int> layers) => new SubjectPhrase(this) { Layers = layers };

    /// <summary>The same words, marked as being about whatever footings and layers another phrase is about.</summary>
    public Phrase About(Phrase other)
    {
        var subjects = other.SelfAndDescendants.OfType<SubjectPhrase>().ToList();
        return new SubjectPhrase(this)
        {
            Footings = [.. subjects.SelectMany(subject => subject.Footings)],
            Layers = [.. subjects.SelectMany(subject => subject.Layers)],
        };
    }

    public abstract string In(Catalogue catalogue);

    /// <summary>The phrase in English.</summary>
    public sealed override string ToString() => english ??= In(Catalogue.English);

    public bool Equals(Phrase? other) => ReferenceEquals(this, other) || (other is not null && ToString() == other.ToString());

    public sealed override bool Equals(object? obj) => Equals(obj as Phrase);

    public sealed override int GetHashCode() => HashCode.Combine(ToString());

    private sealed class VerbatimPhrase(string text) : Phrase
    {
        public override string In(Catalogue catalogue) => text;
    }

    private sealed class JoinedPhrase(Phrase separator, Phrase[] items) : Phrase
    {
        protected override IEnumerable<Phrase> Children => items;

        public override string In(Catalogue catalogue) => string.Join(separator.In(catalogue), items.Select(item => item.In(catalogue)));
    }
}
