namespace Ground.Functional;

/// <summary>A way of failing that an <see cref="Analysis"/> has not checked, so that a pass says nothing of it.</summary>
public sealed record Omission
{
    internal Omission(OmittedTopic topic, Phrase reason)
    {
        Topic = topic;
        ReasonPhrase = reason;
    }

    /// <summary>
    /// What was not checked: a <see cref="CheckKind"/> as JSON spells it, or <c>liquefaction</c>, <c>slopes</c>, <c>concrete</c>,
    /// <c>groundMovement</c>, <c>secondaryCompression</c>, <c>drainedBearing</c>, <c>undrainedBearing</c> or <c>fillStability</c>.
    /// </summary>
    public string Kind => Topic.Key;

    /// <summary>Why not, in English.</summary>
    public string Reason => ReasonPhrase.ToString();

    internal OmittedTopic Topic { get; }

    internal Phrase ReasonPhrase { get; }
}
