namespace Ground.Functional;

/// <summary>How a rigid, frictionless footing settles and tilts on layered elastic ground under its own load, and how it presses on it.</summary>
public sealed record RigidFooting
{
    private const double WorstError = 0.02;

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

    /// <summary>How much the stiffnesses changed between two meshes, as a fraction. The error that is left is a good deal smaller.</summary>
    public double MeshChange { get; private init; }

    /// <summary>Whether the base would have to pull on the ground.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>The footing under a mean pressure whose resultant has the footing's eccentricity.</summary>
    /// <exception cref="NoResultException">A modulus or Poisson's ratio is missing, a strip stands on a half-space, or the two meshes differ by over 2%.</exception>
    public static RigidFooting Of(SoilProfile ground, Footing footing, Pressure pressure, CancellationToken cancellation = default) =>
        Of(ExactSolution.Of(SoilColumn.Under(ground, footing)), footing, Valid.Stress.Check(pressure, nameof(pressure)).Value, cancellation);

    internal static RigidFooting Of(ExactSolution solution, Footing footing, double pressure, CancellationToken cancellation)
    {
        var (coarse, fine) = (new Contact(solution, ContactMesh.Of(footing.Outline, 1), cancellation), new Contact(solution, ContactMesh.Of(footing.Outline, 2), cancellation));
        var change = Enumerable.Range(0, fine.Stiffness.GetLength(0)).Select(i => Math.Abs((coarse.Stiffness[i, i] / fine.Stiffness[i, i]) - 1)).Aggregate(Math.Max);
        if (!(change <= WorstError))
        {
            throw new NoResultException(WarningCodes.NotConverged, "The rigid footing's contact pressure did not converge. This happens on a very thin, nearly "
                + "incompressible layer; use the flexible settlement, or a drained Poisson's ratio.");
        }

        var force = pressure * (footing.Outline.Area ?? footing.Outline.Width);
        var (rough, close) = (coarse.Motion(force, footing.EccentricityX.Value, footing.EccentricityY.Value), fine.Motion(force, footing.EccentricityX.Value, footing.EccentricityY.Value));

        // The error falls with the square of the cells' size.
        double Extrapolated(int motion) => close[motion] + ((close[motion] - rough[motion]) / 3);
        double Tilt(int motion) => Math.Abs(Extrapolated(motion)) * footing.Outline.Radius > 1e-9 * close[0] ? Extrapolated(motion) : 0;

        ValueList<ContactPatch> patches = [.. fine.Cells.Select((cell, index) => new ContactPatch
        {
            X = Length.FromMeters(cell.Centroid.X),
            Y = Length.FromMeters(cell.Centroid.Y),
            AreaShare = cell.Area / (footing.Outline.Area ?? footing.Outline.Width),
            Pressure = Pressure.FromKilopascals(fine.Pressure(index, close)),
        })];
        return new()
        {
            Settlement = Length.FromMillimeters(1000 * Extrapolated(0)),
            TiltX = Tilt(1),
            TiltY = Tilt(2),
            Contact = patches,
            MeshChange = change,
            Warnings = patches.Sum(patch => Math.Min(0, patch.Pressure.Value) * patch.AreaShare) < -1e-4 * pressure
                ? [new(WarningCodes.LargeEccentricity, "The rigid footing would have to pull on the ground. Its edge lifts, so it tilts by more than is reported.")]
                : [],
        };
    }
}

/// <summary>One patch of a <see cref="RigidFooting"/>'s base.</summary>
public readonly record struct ContactPatch
{
    /// <summary>The x of its centroid, from the footing's centre.</summary>
    public Length X { get; internal init; }

    /// <summary>The y of its centroid.</summary>
    public Length Y { get; internal init; }

    /// <summary>Its area over the footing's.</summary>
    public double AreaShare { get; internal init; }

    /// <summary>The mean pressure on it.</summary>
    public Pressure Pressure { get; internal init; }
}
