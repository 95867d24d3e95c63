namespace Ground.Functional.FiniteElements;

/// <summary>A footing or a fill as a mesh sees it: a polygon on the site, in metres, with what is built on and under it.</summary>
internal sealed class Footprint
{
    /// <summary>With this many sides, a polygon is within 0.04% of its circle's radius.</summary>
    private const int CircleSides = 96;

    /// <summary>Half the length of a strip: beyond any domain.</summary>
    private const double Endless = 1e12;

    /// <summary>A gap that is no more than rounding error, in metres.</summary>
    private const double ContactTolerance = 1e-6;

    /// <summary>More than any mesh could hold. It only keeps the count from overflowing.</summary>
    private const int MostBays = 10_000;

    /// <exception cref="NoResultException">The load has no pressure, or one that is not uniform.</exception>
    private Footprint(Phrase label, LoadedFooting load, Raft? raft)
    {
        if (load.Embankment?.Slope > 0)
        {
            throw new NoResultException(WarningCodes.NotApplicable, Phrases.FemModel.SideSlopes(label));
        }

        Label = label;
        Load = load;
        Raft = raft;
        Pressure = load.Pressure?.Kilopascals ?? throw new NoResultException(WarningCodes.MissingInput, Phrases.FemModel.NeedsLoad(label));
        Base = load.Footing.Depth.Meters;
        Corners = CornersOf(load.Footing);
        Spans =
        [
            new(Corners.Min(corner => corner.X), Corners.Max(corner => corner.X)),
            new(Corners.Min(corner => corner.Y), Corners.Max(corner => corner.Y)),
        ];
    }

    /// <summary>Its name, or one made from its number.</summary>
    public Phrase Label { get; }

    public LoadedFooting Load { get; }

    public Raft? Raft { get; }

    /// <summary>In kPa.</summary>
    public double Pressure { get; }

    /// <summary>Anticlockwise.</summary>
    public (double X, double Y)[] Corners { get; }

    /// <summary>Its bounds along x and along y.</summary>
    public AxisRange[] Spans { get; }

    /// <summary>The depth of the base, on which the stone and then the slab are laid.</summary>
    public double Base { get; }

    /// <summary>The depth of the top of the stone.</summary>
    public double StoneTop => Base - (Raft?.Stone?.Thickness.Meters ?? 0);

    /// <summary>The depth at which the pressure acts.</summary>
    public double Top => StoneTop - (Raft?.Slab?.Thickness.Meters ?? 0);

    public Footing Footing => Load.Footing;

    public bool IsRigid => Load.IsRigid;

    public bool IsStrip => Footing.Shape == FootingShape.Strip;

    public double Width => Footing.Outline.ShortSide;

    /// <summary>The width of each wall of improved soil; zero if it has none.</summary>
    public double WallWidth => Raft?.ImprovedGrid?.Width.Meters ?? 0;

    /// <summary>Whether every edge runs along x or y, so that grid lines can follow it.</summary>
    public bool IsRectilinear => PolygonGeometry.Edges(Corners).All(edge => edge.From.X == edge.To.X || edge.From.Y == edge.To.Y);

    /// <summary>Whether the load acts so far from the centre that a rigid base would pull on the ground.</summary>
    public bool IsLoadedOutsideKern
    {
        get
        {
            // The kern reaches an eighth of a circle's diameter from the centre, and a sixth of a rectangle's side.
            var x = Footing.EccentricityX.Meters / Spans[Mesh.X].Length;
            var y = Footing.EccentricityY.Meters / Spans[Mesh.Y].Length;
            var shareOfKern = Footing.Shape == FootingShape.Circle ? 8 * double.Hypot(x, y) : 6 * (Math.Abs(x) + Math.Abs(y));
            return shareOfKern > 1;
        }
    }

    /// <summary>A case's footings, and then its fills.</summary>
    public static List<Footprint> AllOf(DesignCase designCase)
    {
        var rafts = designCase.Fem?.Rafts ?? [];
        List<Footprint> footprints = [];
        foreach (var (name, load) in FemSettings.Loads(designCase))
        {
            var label = LabelOf(designCase, footprints.Count, name);
            footprints.Add(new(label, load, rafts.FirstOrDefault(raft => raft.Under == name)));
        }

        return footprints;
    }

    /// <summary>Whether its bounding box meets that of a different footprint.</summary>
    public bool MayTouch(Footprint other)
    {
        static bool Meet(AxisRange a, AxisRange b) => a.From <= b.To + ContactTolerance && b.From <= a.To + ContactTolerance;

        return other != this && Meet(Spans[Mesh.X], other.Spans[Mesh.X]) && Meet(Spans[Mesh.Y], other.Spans[Mesh.Y]);
    }

    public bool Contains(double x, double y) =>
        Spans[Mesh.X].Surrounds(x) && Spans[Mesh.Y].Surrounds(y) && PolygonGeometry.Contains(Corners, (x, y));

    /// <summary>A strip is the same all along y.</summary>
    public bool VariesAlong(int axis) => axis == Mesh.X || !IsStrip;

    /// <summary>The faces of the walls of improved soil that cross an axis, in pairs.</summary>
    public double[] WallFaces(int axis)
    {
        if (Raft?.ImprovedGrid is not { } grid || !VariesAlong(axis))
        {
            return [];
        }

        // Where the two outer walls meet, they are one.
        var span = Spans[axis];
        if (span.Length <= 2 * WallWidth)
        {
            return [span.From, span.To];
        }

        var bays = (int)Math.Clamp(Math.Round((span.Length - WallWidth) / grid.Spacing.Meters), 1, MostBays);
        List<double> faces = [];
        for (var wall = 0; wall <= bays; wall++)
        {
            var nearFace = double.Lerp(span.From, span.To - WallWidth, (double)wall / bays);
            faces.AddRange(nearFace, nearFace + WallWidth);
        }

        return [.. faces];
    }

    /// <summary>Whether a place within the outline lies in the wall along one of its edges.</summary>
    public bool IsInPerimeterWall(double x, double y) => !IsStrip && PolygonGeometry.DistanceToEdge(Corners, (x, y)) < WallWidth;

    /// <summary>The part of the outline within a rectangle.</summary>
    public (double X, double Y)[] PartWithin(AxisRange alongX, AxisRange alongY) => PlanGeometry.Clip(Corners, alongX, alongY);

    private static Phrase LabelOf(DesignCase designCase, int index, string? name)
    {
        if (index < designCase.Footings.Count)
        {
            return designCase.LabelOf(index);
        }

        var fillNumber = index - designCase.Footings.Count + 1;
        return name is null ? Phrases.FemModel.UnnamedFill(Invariant($"{fillNumber}")) : Phrase.Verbatim(name);
    }

    private static (double X, double Y)[] CornersOf(Footing footing)
    {
        var x = footing.X.Meters;
        var y = footing.Y.Meters;
        var half = footing.Width.Meters / 2;
        return footing.Shape switch
        {
            FootingShape.Circle => PolygonForCircle(x, y, half),
            FootingShape.Strip => [(x - half, -Endless), (x + half, -Endless), (x + half, Endless), (x - half, Endless)],
            FootingShape.Rectangle or FootingShape.Polygon => [.. footing.Outline.Corners.Select(corner => (x + corner.X, y + corner.Y))],
        };
    }

    /// <summary>The regular polygon with a circle's area.</summary>
    private static (double X, double Y)[] PolygonForCircle(double x, double y, double radius)
    {
        var toCorner = radius * Math.Sqrt(2 * Math.PI / CircleSides / double.SinPi(2.0 / CircleSides));
        var halfTurns = Enumerable.Range(0, CircleSides).Select(corner => 2.0 * corner / CircleSides);
        return [.. halfTurns.Select(angle => (x + (toCorner * double.CosPi(angle)), y + (toCorner * double.SinPi(angle))))];
    }
}
