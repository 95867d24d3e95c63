using System.Collections.Immutable;

namespace Ground.Functional;

/// <summary>Something an engineer must know before relying on a result.</summary>
/// <remarks>Two warnings are equal if their codes and messages are. One that you make yourself has no footings, layers or values.</remarks>
/// <param name="Code">One of <see cref="WarningCodes"/>. Codes are stable; the wording of messages is not.</param>
/// <param name="Message">The place, the cause and what to do, in English.</param>
public sealed record DesignWarning(string Code, string Message)
{
    internal DesignWarning(string code, Phrase phrase)
        : this(code, "") => Phrase = phrase;

    /// <summary>The place, the cause and what to do, in English.</summary>
    public string Message { get => Phrase.ToString(); init => Phrase = Phrase.Verbatim(value); }

    /// <summary>The indexes of the case's footings that it concerns, in order; empty if it concerns none in particular.</summary>
    public ValueList<int> Footings => [.. Subjects.SelectMany(subject => subject.Footings).Distinct().Order()];

    /// <summary>The indexes of the profile's layers that it concerns, in order; empty if it concerns none in particular.</summary>
    public ValueList<int> Layers => [.. Subjects.SelectMany(subject => subject.Layers).Distinct().Order()];

    /// <summary>The numbers in its message, unrounded. Each name ends in the unit, as in <c>exploredDepthM</c>.</summary>
    public IReadOnlyDictionary<string, double> Values => Phrase.SelfAndDescendants
        .OfType<CataloguePhrase>()
        .SelectMany(phrase => phrase.Numbers)
        .DistinctBy(number => number.Name)
        .ToImmutableSortedDictionary(number => number.Name, number => number.Value, StringComparer.Ordinal);

    /// <summary>How much it matters to the verdict.</summary>
    public WarningRelevance Relevance
    {
        get => KnownRelevance ?? (WarningCodes.IsBackground(Code) ? WarningRelevance.Background : WarningRelevance.Verdict);
        internal init => KnownRelevance = value;
    }

    /// <summary>The message as data, to be said in any language.</summary>
    internal Phrase Phrase { get; init; } = Phrase.Verbatim(Message);

    /// <summary>Null if it follows from the code.</summary>
    private WarningRelevance? KnownRelevance { get; init; }

    private IEnumerable<SubjectPhrase> Subjects => Phrase.SelfAndDescendants.OfType<SubjectPhrase>();

    /// <summary>Whether the codes and the messages are equal.</summary>
    public bool Equals(DesignWarning? other) => other is not null && Code == other.Code && Phrase.Equals(other.Phrase);

    /// <inheritdoc />
    public override int GetHashCode() => HashCode.Combine(Code, Phrase);

    /// <summary>The code and the message.</summary>
    public override string ToString() => $"{nameof(DesignWarning)} {{ Code = {Code}, Message = {Message} }}";

    /// <summary>This warning, marked as being about a method that is not in use if that is so.</summary>
    internal DesignWarning OfMethod(bool isInUse) => isInUse ? this : this with { Relevance = WarningRelevance.Comparison };

    /// <summary>This warning, headed by the place where it arose: "F1: …".</summary>
    internal DesignWarning At(Phrase place) => this with { Phrase = Phrases.Grammar.Headed(place, Phrase) };
}
