namespace Ground.Functional;

/// <summary>A way of failing that may go unchecked.</summary>
/// <param name="Key">What JSON calls it.</param>
/// <param name="Name">What a reader calls it.</param>
internal sealed record OmittedTopic(string Key, Phrase Name)
{
    public static readonly OmittedTopic Liquefaction = new("liquefaction", Phrases.Topic.Liquefaction);
    public static readonly OmittedTopic Slopes = new("slopes", Phrases.Topic.Slopes);
    public static readonly OmittedTopic Concrete = new("concrete", Phrases.Topic.Concrete);
    public static readonly OmittedTopic GroundMovement = new("groundMovement", Phrases.Topic.GroundMovement);
    public static readonly OmittedTopic SecondaryCompression = new("secondaryCompression", Phrases.Topic.SecondaryCompression);
    public static readonly OmittedTopic DrainedBearing = new("drainedBearing", Phrases.Topic.DrainedBearing);
    public static readonly OmittedTopic UndrainedBearing = new("undrainedBearing", Phrases.Topic.UndrainedBearing);
    public static readonly OmittedTopic LongTerm = new("longTerm", Phrases.Topic.LongTerm);
    public static readonly OmittedTopic SlidingWithGap = new("slidingWithGap", Phrases.Topic.SlidingWithGap);
    public static readonly OmittedTopic FillStability = new("fillStability", Phrases.Topic.FillStability);

    public static OmittedTopic Of(CheckKind kind) => new(kind.Key(), kind.Name());
}
