namespace Ground.Functional;

/// <summary>
/// The failure of weak ground that lies on stronger ground, which a slip line as wide as the footing passes under. The footing carries
/// the greater of two cautious values: the slip line's with the stronger ground counted as weak, and that of squeezing the weak ground.
/// </summary>
public sealed record WeakGroundFailure
{
    internal WeakGroundFailure()
    {
    }

    /// <summary>The index in <see cref="SoilProfile.Layers"/> of the lowest layer that is squeezed.</summary>
    public int Layer { get; internal init; }

    /// <summary>The depth below the base from which the slip line takes the <see cref="Cohesion"/> and <see cref="Friction"/>.</summary>
    public Length Depth { get; internal init; }

    /// <summary>The design value of c that stands for the ground below that depth.</summary>
    public Pressure Cohesion { get; internal init; }

    /// <summary>The design value of φ, likewise.</summary>
    public Angle Friction { get; internal init; }

    /// <summary>The footing's capacity on the slip line in that ground.</summary>
    public Pressure BySlipLine { get; internal init; }

    /// <summary>The footing's capacity when the weak ground is squeezed out along the stronger.</summary>
    public Pressure BySqueezing { get; internal init; }

    internal Squeezing Squeezing { get; init; }
}
