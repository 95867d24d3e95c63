namespace Ground.Functional;

/// <summary>The slip line of one kind that fails first in one section.</summary>
/// <param name="Mechanism">The family of lines.</param>
/// <param name="Arc">The critical line's arc.</param>
internal sealed record CriticalLine(SlipMechanism Mechanism, SlipArc Arc)
{
    /// <summary>The pressure on the effective base, in kPa.</summary>
    public double Capacity { get; } = Mechanism.Capacity(Arc);

    /// <summary>Null if no line is both admissible and critical.</summary>
    public static CriticalLine? Of(BearingGround ground, SlipSection section, SlipSurface surface, int? slicesPerWidth)
    {
        var mechanism = MechanismOf(ground, section, surface, slicesPerWidth);
        return mechanism?.FindCriticalArc() is { } arc ? new(mechanism, arc) : null;
    }

    /// <summary>Null if the composite line's wedge meets the rigid base.</summary>
    private static SlipMechanism? MechanismOf(BearingGround ground, SlipSection section, SlipSurface surface, int? slicesPerWidth)
    {
        // The factor for inclination takes the mean friction angle down to the wedge's tip.
        var wedge = ActiveWedge.Of(section);
        var meanFriction = section.MeanDownTo(wedge?.Depth ?? section.RigidBase, band => band.Friction);
        var forInclination = TermFactors.OfCodeInclination(ground.Inclination, double.RadiansToDegrees(meanFriction));
        var factors = forInclination * TermFactors.OfCodeShape(ground.Base.Width / ground.Base.Length);

        return surface switch
        {
            SlipSurface.Composite => wedge is null ? null : new CompositeSlip(section, factors, wedge, slicesPerWidth),
            SlipSurface.BishopCircle => new CircularSlip(section, factors, isBishop: true, slicesPerWidth),
            SlipSurface.OrdinaryCircle => new CircularSlip(section, factors, isBishop: false, slicesPerWidth),
        };
    }
}
