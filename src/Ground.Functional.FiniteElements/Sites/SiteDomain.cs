namespace Ground.Functional.FiniteElements;

/// <summary>The box of ground that is modelled for a case, in metres, with its loads and its symmetry.</summary>
internal sealed class SiteDomain
{
    // How far away the sides and the base lie when the case does not say. Over a rigid base, movement dies out within a few depths of the
    // ground. In a half-space it falls only as one over the distance, so that is counted in sizes of the loaded area.
    private const double DepthsAway = 10;
    private const double SizesAway = 400;

    /// <summary>This many widths below a load, its stress has all but gone.</summary>
    private const double ActiveWidths = 4;

    /// <summary>A load may reach to the side of a given domain, give or take the rounding of its size.</summary>
    private const double FitTolerance = 1.001;

    private readonly (Length X, Length Y)? givenSize;
    private readonly bool[] isMirrored;

    /// <param name="designCase">The case.</param>
    /// <param name="places">The places where results are asked for, which it must hold.</param>
    /// <exception cref="NoResultException">A value is missing, the settlement is unbounded, or the given domain is too small.</exception>
    public SiteDomain(DesignCase designCase, List<GroundPoint> places)
    {
        givenSize = designCase.Fem?.Domain;
        Loads = Footprint.AllOf(designCase);

        var ground = designCase.Ground;
        var depth = ground.RigidBaseDepth?.Meters ?? DepthForHalfSpace(designCase, places);
        Materials = new(ground, depth);

        var margin = MarginFor(ground);
        Bounds = [BoundsAlong(Mesh.X, places, margin), BoundsAlong(Mesh.Y, places, margin)];
        isMirrored = [IsSymmetric(Mesh.X), IsSymmetric(Mesh.Y)];
    }

    /// <summary>The case's footings, and then its fills.</summary>
    public List<Footprint> Loads { get; }

    public LayerMaterials Materials { get; }

    public double Depth => Materials.Depth;

    /// <summary>The whole domain along x and along y, before any symmetry is used.</summary>
    public AxisRange[] Bounds { get; }

    /// <summary>The length against which a movement is large: the narrowest load's width, or the depth if that is less.</summary>
    public double CharacteristicLength => Loads.Select(load => load.Width).Append(Depth).Min();

    /// <summary>The longer side of the box around all loads, without the length of a strip.</summary>
    private double LoadedSize => Math.Max(LoadedSpan(Mesh.X).Length, LoadedSpan(Mesh.Y).Length);

    /// <summary>Whether the middle of the domain along an axis is a plane of symmetry.</summary>
    public bool IsMirrored(int axis) => isMirrored[axis];

    /// <summary>Whether nothing varies along an axis.</summary>
    public bool IsUniform(int axis) => !Loads.Exists(load => load.VariesAlong(axis));

    public List<Footprint> LoadsVaryingAlong(int axis) => Loads.FindAll(load => load.VariesAlong(axis));

    /// <summary>The thickness of a layer that the loads affect: all of it, unless it is a half-space.</summary>
    public double ActiveThickness(int layer)
    {
        var thickness = Materials.BottomOf(layer) - Materials.Column.SurfaceOf(layer);
        var isHalfSpace = !double.IsFinite(Materials.Column.Bottom(layer));
        return isHalfSpace ? Math.Min(thickness, ActiveWidths * Loads.Max(load => load.Width)) : thickness;
    }

    /// <summary>
    /// A stiff crust spreads a load as if it were wider, by Odemark's equivalent thickness of the layers over a half-space.
    /// </summary>
    private static double EquivalentCrustThickness(SoilColumn column)
    {
        var halfSpaceModulus = column.Values[^1].Modulus;
        double ModulusRatio(int layer) => (column.Values[layer].Modulus / halfSpaceModulus) ?? 1;
        return Enumerable.Range(0, column.Count - 1).Sum(layer => column.Thickness(layer) * Math.Cbrt(ModulusRatio(layer)));
    }

    private double DepthForHalfSpace(DesignCase designCase, List<GroundPoint> places)
    {
        if (designCase.Surcharge?.Kilopascals > 0 || Loads.Count == 0 || Loads.Exists(load => load.IsStrip))
        {
            throw NoResultException.Unbounded();
        }

        var column = new SoilColumn(designCase.Ground, 0);
        var deepestOfInterest = Loads.Select(load => load.Base)
            .Concat(places.Select(place => place.Depth.Meters))
            .Append(column.SurfaceOf(column.Count - 1))
            .Max();
        var beyond = givenSize is var (x, y)
            ? Math.Max(x.Meters, y.Meters) / 2
            : SizesAway * Math.Max(LoadedSize, 2 * EquivalentCrustThickness(column));
        return (2 * deepestOfInterest) + beyond;
    }

    /// <summary>How far the sides lie beyond the loads and the places, unless the case gives them.</summary>
    private double MarginFor(SoilProfile ground)
    {
        if (Materials.Column.IsHalfSpace)
        {
            return Depth;
        }

        // Ground that slides is pushed aside at any distance.
        var slides = ground.Layers.Any(layer => layer.Interface == LayerInterface.Smooth);
        return (DepthsAway * Depth) + (slides ? SizesAway * LoadedSize : 0);
    }

    private AxisRange LoadedSpan(int axis)
    {
        var spans = LoadsVaryingAlong(axis).ConvertAll(load => load.Spans[axis]);
        return spans.Count == 0 ? new(0, 0) : new(spans.Min(span => span.From), spans.Max(span => span.To));
    }

    /// <summary>A given domain is centred on the origin, and any other on the loads.</summary>
    private double CentreAlong(int axis) => givenSize is null ? LoadedSpan(axis).Middle : 0;

    private bool IsSymmetric(int axis) => MirrorSymmetry.Holds(LoadsVaryingAlong(axis), axis, CentreAlong(axis));

    private AxisRange BoundsAlong(int axis, List<GroundPoint> places, double margin)
    {
        double Along(Length x, Length y) => axis == Mesh.X ? x.Meters : y.Meters;

        var loaded = LoadedSpan(axis);
        var centre = CentreAlong(axis);
        var furthestLoad = Math.Max(loaded.To - centre, centre - loaded.From);
        var furthest = places.Select(place => Math.Abs(Along(place.X, place.Y) - centre)).Append(furthestLoad).Max();
        var half = givenSize is { } size ? Along(size.X, size.Y) / 2 : furthest + margin;
        if (furthest > half * FitTolerance)
        {
            var reason = Phrases.FemModel.OutsideDomain(furthest, axis == Mesh.X ? "x" : "y", 2 * furthest);
            throw new NoResultException(WarningCodes.NotApplicable, reason);
        }

        return new(centre - half, centre + half);
    }
}
