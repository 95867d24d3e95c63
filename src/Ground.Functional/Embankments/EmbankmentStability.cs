namespace Ground.Functional;

/// <summary>The factor of safety of an embankment's cross-section: what c and tan φ of fill and ground are divided by at failure.</summary>
/// <remarks>The embankment stands alone, in plane strain. The fill is dry, and the water in the ground is hydrostatic.</remarks>
public sealed record EmbankmentStability
{
    private static readonly ValidRange ValidLoadFactor = new(0.001, Valid.LoadFactor.Maximum);

    private EmbankmentStability(CriticalSlip slip)
    {
        Bishop = slip.Factor;
        Circle = slip.Circle is { } arc ? new(arc) : null;
        Warnings = slip.Warnings;
    }

    /// <summary>The factor that governs, and that a design is judged by. It is <see cref="Bishop"/>.</summary>
    public double FactorOfSafety => Bishop;

    /// <summary>The factor by Bishop's simplified method, on the critical circle.</summary>
    public double Bishop { get; }

    /// <summary>The critical circle; null if a face with no cohesion slides first, at tan φ/tan β.</summary>
    public SlipCircle? Circle { get; }

    /// <summary>Why the factor may be too high, or is zero.</summary>
    public ValueList<DesignWarning> Warnings { get; }

    /// <summary>Searches the circles through the fill and the ground.</summary>
    /// <param name="ground">The ground. Each layer needs its unit weight and its strength.</param>
    /// <param name="embankment">The fill, with its strength.</param>
    /// <param name="loadFactor">From 0.001 to 1,000: what the fill's unit weight and the pressure on its crest are multiplied by.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">The embankment's slopes cross.</exception>
    /// <exception cref="NoResultException">A strength or a unit weight is missing, or no circle fits the section.</exception>
    public static EmbankmentStability Of(
        SoilProfile ground, Embankment embankment, double loadFactor = 1, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(embankment);
        Fault.ThrowIfAny(embankment.Faults(), nameof(embankment));

        var section = new EmbankmentSection(ground, embankment, ValidLoadFactor.Check(loadFactor, nameof(loadFactor)));
        return new(CriticalSlip.Of(section, cancellation));
    }
}
