namespace Ground.Functional;

/// <summary>
/// How a rigid, frictionless footing settles and tilts on layered elastic ground under its own load, and how it presses on it.
/// </summary>
public sealed record RigidFooting
{
    /// <summary>If a stiffness changes by more than this share between the two meshes, they have not converged.</summary>
    private const double MostMeshChange = 0.02;

    /// <summary>A tilt that moves the edge by less than this share of the settlement is rounding error.</summary>
    private const double NegligibleTilt = 1e-9;

    /// <summary>Tension that adds up to less than this share of the load is not reported.</summary>
    private const double NegligibleTension = 1e-4;

    private RigidFooting()
    {
    }

    /// <summary>The immediate settlement of its centre, in mm.</summary>
    public Length Settlement { get; private init; }

    /// <summary>The slope along x; positive when the side at greater x goes down.</summary>
    public double TiltX { get; private init; }

    /// <summary>The slope along y.</summary>
    public double TiltY { get; private init; }

    /// <summary>The contact pressure on each patch of the base. In elastic ground it grows without bound towards the edges.</summary>
    public ValueList<ContactPatch> Contact { get; private init; }

    /// <summary>
    /// How much the stiffnesses changed between two meshes, as a fraction. The error that is left is a good deal smaller.
    /// </summary>
    public double MeshChange { get; private init; }

    /// <summary>Whether the base would have to pull on the ground.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>The footing under a mean pressure whose resultant has the footing's eccentricity.</summary>
    /// <exception cref="NoResultException">
    /// A modulus or Poisson's ratio is missing, a strip stands on a half-space, or the two meshes differ by over 2%.
    /// </exception>
    public static RigidFooting Of(SoilProfile ground, Footing footing, Pressure pressure, CancellationToken cancellation = default)
    {
        var solution = ExactSolution.Of(SoilColumn.Under(ground, footing));
        return Of(solution, footing, Valid.Stress.Check(pressure, nameof(pressure)).Kilopascals, cancellation);
    }

    /// <summary>Solves the contact on two meshes, and extrapolates. The pressure is in kPa.</summary>
    internal static RigidFooting Of(ExactSolution solution, Footing footing, double pressure, CancellationToken cancellation)
    {
        var outline = footing.Outline;
        var coarse = new ContactCollocation(solution, ContactMesh.Of(outline, refinement: 1), cancellation);
        var fine = new ContactCollocation(solution, ContactMesh.Of(outline, refinement: 2), cancellation);
        var meshChange = coarse.StiffnessDifferenceFrom(fine);
        if (!(meshChange <= MostMeshChange))
        {
            throw new NoResultException(WarningCodes.NotConverged, Phrases.RigidContact.NotConverged);
        }

        var area = outline.LoadedArea;
        var force = pressure * area;
        var loadPoint = (footing.EccentricityX.Meters, footing.EccentricityY.Meters);
        var coarseMotion = coarse.MotionUnder(force, loadPoint);
        var fineMotion = fine.MotionUnder(force, loadPoint);

        var patches = PatchesOf(fine, fineMotion, area);
        return new()
        {
            Settlement = Metric.SettlementOf(Extrapolate(coarseMotion.Settlement, fineMotion.Settlement)),
            TiltX = UnlessNegligible(Extrapolate(coarseMotion.TiltX, fineMotion.TiltX)),
            TiltY = UnlessNegligible(Extrapolate(coarseMotion.TiltY, fineMotion.TiltY)),
            Contact = patches,
            MeshChange = meshChange,
            Warnings = TensionWarnings(patches, pressure),
        };

        double UnlessNegligible(double tilt) => Math.Abs(tilt) * outline.Radius > NegligibleTilt * fineMotion.Settlement ? tilt : 0;
    }

    /// <summary>
    /// Richardson extrapolation. The error falls with the square of the elements' size, so the fine mesh has a quarter of the coarse
    /// one's, which is a third of their difference.
    /// </summary>
    private static double Extrapolate(double coarse, double fine) => fine + ((fine - coarse) / 3);

    private static ValueList<ContactPatch> PatchesOf(ContactCollocation contact, RigidBodyMotion motion, double footingArea) =>
    [
        .. contact.Elements.Select((element, index) => new ContactPatch
        {
            X = Length.FromMeters(element.Centroid.X),
            Y = Length.FromMeters(element.Centroid.Y),
            AreaShare = element.Area / footingArea,
            Pressure = Pressure.FromKilopascals(contact.PressureOn(index, motion)),
        }),
    ];

    private static ValueList<DesignWarning> TensionWarnings(ValueList<ContactPatch> patches, double meanPressure)
    {
        var meanTension = -patches.Sum(patch => Math.Min(0, patch.Pressure.Kilopascals) * patch.AreaShare);
        if (meanTension > NegligibleTension * meanPressure)
        {
            return [new(WarningCodes.LargeEccentricity, Phrases.RigidContact.EdgeLifts)];
        }

        return [];
    }
}
