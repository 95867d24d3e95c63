namespace Ground.Functional;

/// <summary>Which slip lines are tried.</summary>
public enum SlipSurface
{
    /// <summary>Imaizumi and Uchimura's: a Rankine wedge, Bishop's slices on an arc, and a Rankine passive zone.</summary>
    Composite,

    /// <summary>Circles by Bishop's method. For comparison only: in frictional soil it gives far too much.</summary>
    BishopCircle,

    /// <summary>Circles by the ordinary method of slices. For comparison only: in frictional soil it gives too little.</summary>
    OrdinaryCircle,
}

/// <summary>
/// Bearing capacity by the method of slices on the critical slip line (Imaizumi and Uchimura, "複合すべり線による支持力の分割計算法").
/// The section is that of a strip; other shapes and inclined loads take the code's factors on its three terms.
/// </summary>
/// <remarks>Places are measured from the middle of the base, with x towards the side that heaves. Forces are per metre, under <see cref="SectionPressure"/>.</remarks>
public sealed record SlipCapacity : BearingCapacity
{
    private const double DrawnPanel = 0.03;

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

    /// <summary>The least capacity over all slip lines of a kind, down to 50 footing widths.</summary>
    /// <exception cref="NoResultException">A unit weight or a strength is missing, the ground has no strength, or no slip line is admissible.</exception>
    public static SlipCapacity Of(SoilProfile ground, Footing footing, SlipSurface surface, DesignOptions? options = null) =>
        Of(new BearingGround(SoilColumn.Under(ground, footing), footing), Valid.Defined(surface, nameof(surface)), options?.SlicesPerWidth);

    internal static SlipCapacity Of(BearingGround ground, SlipSurface surface, int? perWidth)
    {
        ground.RequireStrength();
        var section = new SlipGround(ground);
        var wedge = CompositeSlip.Wedge(section);
        var (friction, centroid) = UnderBase(section, wedge?[^1].Z ?? section.Floor);
        var corrections = ground.Corrections(ground.Loaded.Width / ground.Loaded.Length, friction);
        Mechanism? mechanism = surface != SlipSurface.Composite ? new CircularSlip(section, corrections, surface == SlipSurface.BishopCircle, perWidth)
            : wedge is null ? null
            : new CompositeSlip(section, corrections, wedge, centroid, perWidth);
        if (mechanism?.Search() is not { } arc)
        {
            throw new NoResultException(WarningCodes.NoSlipSurface, section.Floor < Mechanism.Deepest * ground.Loaded.Width
                ? "No slip line fits between the footing and the rigid base. Use the code formula, or describe the base as a strong layer."
                : "No slip line within 50 footing widths is both admissible and critical. Use the code formula, and check the deep layers' strength.");
        }

        var moment = mechanism.Moment(arc);
        var (ultimate, pressure) = (mechanism.Parts(moment).At(0), -moment.At(0) / moment.Load);
        if (!(ultimate > 1e-9 * (section.Surcharge + section.Half)))
        {
            throw new NoResultException(WarningCodes.NoStrength, "The critical slip line has no strength under this load, so the ground carries nothing. Check friction, cohesion and inclination.");
        }

        (ForcePerLength, Force) Resultant(Thrust thrust) => (ForcePerLength.FromKilonewtonsPerMeter(thrust.Force.At(pressure)), Force.FromKilonewtons(thrust.About(arc.Z).At(pressure)));

        var (slices, points) = Draw(mechanism, arc, pressure);
        return new(ultimate * ground.Loaded.Share)
        {
            Surface = surface,
            SectionPressure = Pressure.FromKilopascals(pressure),
            Line = [.. mechanism.Line(arc, points).Select(point => (Length.FromMeters(point.X), Length.FromMeters(point.Z)))],
            Centre = (Length.FromMeters(arc.X), Length.FromMeters(arc.Z)),
            Radius = Length.FromMeters(arc.Radius),
            PressureCentroid = mechanism is CompositeSlip ? centroid : 0.5,
            ActiveThrust = Resultant((mechanism as CompositeSlip)?.Active ?? default),
            PassiveThrust = Resultant((mechanism as CompositeSlip)?.Passive(arc) ?? default),
            Slices = [.. slices],
            Warnings = ground.Warnings,
        };
    }

    /// <summary>The mean friction angle down to the wedge's tip, and eq. 2 for the mean soil there. A very thin top layer then changes nothing.</summary>
    private static (double Friction, double Centroid) UnderBase(SlipGround ground, double height)
    {
        double Mean(Func<Band, double> value) => ground.Bands.Where(band => band.Top < height).Sum(band => value(band) * (Math.Min(band.Bottom, height) - band.Top)) / height;

        var friction = double.RadiansToDegrees(Mean(band => band.Friction));
        var n = BearingFactors.Of(friction, BearingFormula.Caquot);
        var (surcharge, cohesion, weight) = (2 * ground.Surcharge * n.Nq, 2 * Mean(band => band.Cohesion) * n.Nc, Math.Max(0, Mean(band => band.Gamma)) * 2 * ground.Half * n.NGamma);
        return (friction, surcharge + cohesion + weight is > 0 and var sum ? ((0.500 * surcharge) + (0.519 * cohesion) + (0.333 * weight)) / sum : 0.5);
    }

    private static (List<Slice> Slices, List<(double X, double Z)> Points) Draw(Mechanism mechanism, Arc arc, double pressure)
    {
        (List<Slice> slices, List<(double X, double Z)> points) = ([], [arc.At(arc.Start)]);
        mechanism.Slices.Each(arc, DrawnPanel, (from, to, band, forces) =>
        {
            points.Add(arc.At(to));
            slices.Add(new()
            {
                Layer = band.Layer,
                Left = Length.FromMeters(arc.At(from).X),
                Right = Length.FromMeters(points[^1].X),
                Slope = Angle.FromDegrees(double.RadiansToDegrees(Math.Atan(from) + Math.Atan(to))),
                Weight = ForcePerLength.FromKilonewtonsPerMeter(forces.Vertical.Weight),
                Load = ForcePerLength.FromKilonewtonsPerMeter(forces.Vertical.At(pressure) - forces.Vertical.Weight),
                Driving = ForcePerLength.FromKilonewtonsPerMeter(forces.Driving.At(pressure)),
                Resisting = ForcePerLength.FromKilonewtonsPerMeter(forces.Strength.At(pressure)),
            });
        });
        return (slices, points);
    }
}
