namespace Ground.Functional;

/// <summary>
/// Bearing capacity by the method of slices on the critical slip line (Imaizumi and Uchimura, "複合すべり線による支持力の分割計算法").
/// The section is that of a strip; other shapes and inclined loads take the code's factors on its three terms.
/// </summary>
/// <remarks>
/// Places are measured from the middle of the base, with x towards the side that heaves. Forces are per metre, under
/// <see cref="SectionPressure"/>.
/// </remarks>
public sealed record SlipCapacity : BearingCapacity
{
    /// <summary>The longest range of the arc's t in a reported slice, which keeps the drawn line smooth.</summary>
    private const double ReportedPanel = 0.03;

    /// <summary>A capacity under this share of the problem's scale is zero but for rounding.</summary>
    private const double LeastCapacity = 1e-9;

    private SlipCapacity(double ultimate)
        : base(ultimate)
    {
    }

    /// <summary>The kind of slip line.</summary>
    public SlipSurface Surface { get; private init; }

    /// <summary>The pressure at which a vertically loaded strip is in equilibrium on this line.</summary>
    public Pressure SectionPressure { get; private init; }

    /// <summary>The slip line, from the footing's far edge to where it comes up to the level of the base.</summary>
    public ValueList<(Length X, Length Depth)> Line { get; private init; }

    /// <summary>The centre of the arc.</summary>
    public (Length X, Length Depth) Centre { get; private init; }

    /// <summary>The arc's radius.</summary>
    public Length Radius { get; private init; }

    /// <summary>d of eq. 2: the centroid of the contact pressure on half the base, over B/2.</summary>
    public double PressureCentroid { get; private init; }

    /// <summary>Ph of eq. 1 and its moment about the centre; zero for a circle.</summary>
    public (ForcePerLength Force, Force Moment) ActiveThrust { get; private init; }

    /// <summary>Pp and its moment about the centre; zero for a circle.</summary>
    public (ForcePerLength Force, Force Moment) PassiveThrust { get; private init; }

    /// <summary>The slices of the arc, in order.</summary>
    public ValueList<Slice> Slices { get; private init; }

    /// <summary>
    /// The failure of weak ground above stronger ground, if that comes first; otherwise null. The line and its forces are then those
    /// in the weakened ground that this describes.
    /// </summary>
    public WeakGroundFailure? WeakGround { get; private init; }

    /// <summary>The parts of <see cref="SectionPressure"/> that cohesion, weight and overburden give, in kPa.</summary>
    internal ForceParts SectionTerms { get; private init; }

    /// <summary>The factors on those parts for shape and inclination.</summary>
    internal TermFactors Factors { get; private init; }

    /// <summary>The effective area over the footing's.</summary>
    internal double AreaShare { get; private init; }

    /// <summary>The least capacity over all slip lines of a kind, down to 50 footing widths, or that of any weak ground.</summary>
    /// <exception cref="NoResultException">
    /// A unit weight or a strength is missing, the ground has no strength, no slip line is admissible, or the method does not apply.
    /// </exception>
    public static SlipCapacity Of(SoilProfile ground, Footing footing, SlipSurface surface, DesignOptions? options = null)
    {
        var bearingGround = new BearingGround(SoilColumn.Under(ground, footing), footing);
        return Of(bearingGround, Valid.Defined(surface, nameof(surface)), options?.SlicesPerWidth);
    }

    internal static SlipCapacity Of(BearingGround ground, SlipSurface surface, int? slicesPerWidth)
    {
        ground.RequireStrength();
        var section = new SlipSection(ground);
        CriticalLine? LineIn(SlipSection tried) => CriticalLine.Of(ground, tried, surface, slicesPerWidth);

        if (LineIn(section) is not { } line)
        {
            var endsAtRigidBase = section.RigidBase < SlipMechanism.DeepestInWidths * ground.Base.Width;
            var reason = endsAtRigidBase ? Phrases.Bearing.NoLineAboveRigidBase : Phrases.Bearing.NoCriticalLine;
            throw new NoResultException(WarningCodes.NoSlipSurface, reason);
        }

        RequireStrength(line.Capacity, ground, section);
        var weakGround = WeakGroundSearch.Run(ground, section, LineIn, line.Capacity);
        var onEffectiveBase = weakGround?.Capacity ?? line.Capacity;
        RequireStrength(onEffectiveBase, ground, section);

        var reported = weakGround?.Line ?? line;
        var isSqueezed = onEffectiveBase > reported.Capacity;
        if (surface == SlipSurface.Composite && !isSqueezed)
        {
            ThickCrust.RequireNoPunching(ground, onEffectiveBase * ground.Base.Share);
        }

        var capacity = new SlipCapacity(onEffectiveBase * ground.Base.Share)
        {
            Surface = surface,
            AreaShare = ground.Base.Share,
            WeakGround = weakGround?.Failure,
            Warnings = ground.Warnings,
        };
        return capacity.WithWorkings(reported.Mechanism, reported.Arc);
    }

    /// <summary>Under a stiff crust on very soft clay, the line can carry nothing although the ground does.</summary>
    private static void RequireStrength(double capacity, BearingGround ground, SlipSection section)
    {
        if (capacity > LeastCapacity * (section.Surcharge + section.HalfWidth))
        {
            return;
        }

        var byFormula = CodeFormula.WeakestLayer(ground, BearingFormula.Caquot, checks: []).FootingPressure.Kilopascals;
        throw byFormula > ground.Surcharge
            ? new NoResultException(WarningCodes.NotApplicable, Phrases.Bearing.LineCarriesNothing)
            : new NoResultException(WarningCodes.NoStrength, Phrases.Bearing.LineHasNoStrength);
    }

    private static (Length X, Length Depth) InUnits(SectionPoint point) => (Length.FromMeters(point.X), Length.FromMeters(point.Z));

    private static (ForcePerLength Force, Force Moment) InUnits(Thrust thrust, SlipArc arc, double pressure)
    {
        var force = thrust.Force.Under(pressure);
        var moment = thrust.MomentAbout(arc.Centre.Z).Under(pressure);
        return (ForcePerLength.FromKilonewtonsPerMeter(force), Force.FromKilonewtons(moment));
    }

    private SlipCapacity WithWorkings(SlipMechanism mechanism, SlipArc arc)
    {
        var moment = mechanism.NetMoment(arc);
        var pressure = -moment.WithoutLoad / moment.Load;

        List<Slice> slices = [];
        List<SectionPoint> alongArc = [arc.PointAt(arc.Start)];
        mechanism.Slices.VisitSlices(arc, ReportedPanel, (from, to, band, forces) =>
        {
            alongArc.Add(arc.PointAt(to));
            slices.Add(new()
            {
                Layer = band.Layer,
                Left = Length.FromMeters(arc.PointAt(from).X),
                Right = Length.FromMeters(alongArc[^1].X),

                // The mean of the slopes at its two sides, each of which is 2·atan t.
                Slope = Angle.FromDegrees(double.RadiansToDegrees(Math.Atan(from) + Math.Atan(to))),
                Weight = ForcePerLength.FromKilonewtonsPerMeter(forces.Vertical.Weight),
                Load = ForcePerLength.FromKilonewtonsPerMeter(forces.Vertical.Under(pressure) - forces.Vertical.Weight),
                Driving = ForcePerLength.FromKilonewtonsPerMeter(forces.Driving.Under(pressure)),
                Resisting = ForcePerLength.FromKilonewtonsPerMeter(forces.Strength.Under(pressure)),
            });
        });

        return this with
        {
            SectionPressure = Pressure.FromKilopascals(pressure),
            SectionTerms = -1 / moment.Load * moment,
            Factors = mechanism.Factors,
            Line = [.. mechanism.WholeLine(alongArc).Select(InUnits)],
            Centre = InUnits(arc.Centre),
            Radius = Length.FromMeters(arc.Radius),
            PressureCentroid = mechanism.Slices.Contact.Centroid,
            ActiveThrust = InUnits(mechanism.ActiveThrust, arc, pressure),
            PassiveThrust = InUnits(mechanism.PassiveThrust(arc), arc, pressure),
            Slices = [.. slices],
        };
    }
}
