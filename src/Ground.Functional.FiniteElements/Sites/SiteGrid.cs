namespace Ground.Functional.FiniteElements;

/// <summary>The grid lines for a case: the domain, cut down by symmetry, and graded away from loads, layers and drains.</summary>
internal sealed class SiteGrid
{
    // Cells across a load's width at its edge, and how fast they grow from there.
    private const double AcrossFlexible = 8, AcrossRigid = 30, Growth = 0.7;

    // How far the sides and the base lie when the case does not say: in depths of the ground, and in sizes of the loaded area.
    private const double DepthsAway = 10, SizesAway = 400;

    // A mesh with fewer cells than this is cheap, and is made up to twice as fine. One with many is made up to a fifth coarser.
    private const double FewElastic = 2500, FewOthers = 600, Many = 12_000;

    private readonly DesignCase designCase;
    private readonly FemSettings settings;
    private readonly bool[] isMirrored = new bool[2], isUniform = new bool[2];

    public SiteGrid(DesignCase designCase, List<GroundPoint> places, Memory memory)
    {
        (this.designCase, settings) = (designCase, designCase.Fem ?? new());
        Loads = [.. FemSettings.Loads(designCase).Select((each, i) => new Footprint(
            each.Name ?? $"fill {i + 1 - designCase.Footings.Count}", each.Load, settings.Rafts.FirstOrDefault(raft => raft.Under == each.Name)))];
        var column = new SoilColumn(designCase.Ground, 0);
        var reach = Loads.Select(load => load.Base).Concat(places.Select(place => place.Depth.Value)).Append(column.SurfaceOf(column.Count - 1)).Max();
        var size = Loads.Count == 0 ? 0 : Math.Max(Span(0).To - Span(0).From, Span(1).To - Span(1).From);

        // A stiff crust spreads a load as if it were wider.
        var spread = Enumerable.Range(0, column.Count - 1).Sum(i => column.Thickness(i) * Math.Cbrt(column.Values[i].Modulus / column.Values[^1].Modulus ?? 1));
        var depth = designCase.Ground.RigidBaseDepth?.Value ?? (designCase.Surcharge?.Value > 0 || Loads.Count == 0 || Loads.Exists(load => load.IsStrip) ? throw NoResultException.Unbounded()
            : (2 * reach) + (settings.Domain is var (x, y) ? Math.Max(x.Value, y.Value) / 2 : SizesAway * Math.Max(size, 2 * spread)));
        Strata = new(designCase.Ground, depth);

        // Ground that slides is pushed aside at any distance.
        var margin = column.IsHalfSpace ? Depth : (DepthsAway * Depth) + (designCase.Ground.Layers.Any(layer => layer.Interface == LayerInterface.Smooth) ? SizesAway * size : 0);
        Bounds = [Extent(0, places, margin), Extent(1, places, margin)];

        Grading[] gradings = [Plan(0), Plan(1), Levels()];
        memory.Require(gradings.Aggregate(0.25, (cells, each) => cells * each.Edges), 0);
        double[][] Graded(double refine) => [Across(0, gradings[0], refine), Across(1, gradings[1], refine), gradings[2].Lines(Loads.Select(load => load.Top).Append(0).Min(), Depth, refine)];
        static double Cells(double[][] lines) => lines.Aggregate(1.0, (cells, along) => cells * (along.Length - 1));

        var few = designCase.Ground.Layers.All(layer => layer is { Model: null, Permeability: null }) ? FewElastic : FewOthers;
        var usual = Cells(Graded(1));
        Lines = Graded(settings.Refine * Math.Clamp(Math.Cbrt(Math.Clamp(usual, few, Many) / usual), 0.8, 2));
        memory.Require(Cells(Lines), designCase.Times.Count);
    }

    public List<Footprint> Loads { get; }

    public Strata Strata { get; }

    public double Depth => Strata.Depth;

    /// <summary>The whole domain along x and along y.</summary>
    public (double From, double To)[] Bounds { get; }

    /// <summary>Along x, y and z.</summary>
    public double[][] Lines { get; }

    /// <summary>The time that water takes to cross the thinnest cell beside a drain, or a small part of the first time asked for.</summary>
    public double FirstDays { get; private set; } = double.PositiveInfinity;

    /// <summary>A time by which any consolidation is long over.</summary>
    public double LastDays { get; private set; }

    /// <summary>Whether the mesh ends on a plane of symmetry at the start of an axis.</summary>
    public bool IsMirrored(int axis) => isMirrored[axis];

    public bool IsUniform(int axis) => isUniform[axis];

    /// <summary>The place in the mesh that stands for one on the site.</summary>
    public Vec Fold(double x, double y, double depth)
    {
        double Folded(int axis, double at) => Math.Clamp(isUniform[axis] ? Lines[axis][0] : isMirrored[axis] ? Lines[axis][0] + Math.Abs(at - Lines[axis][0]) : at, Lines[axis][0], Lines[axis][^1]);
        return Space.At(Folded(0, x), Folded(1, y), Math.Min(depth, Depth));
    }

    /// <summary>The loads that vary along an axis.</summary>
    private IEnumerable<Footprint> Varying(int axis) => Loads.Where(load => axis == 0 || !load.IsStrip);

    private (double From, double To) Span(int axis) => Varying(axis).Any() ? (Varying(axis).Min(load => load.Spans[axis].From), Varying(axis).Max(load => load.Spans[axis].To)) : (0, 0);

    private (double From, double To) Extent(int axis, List<GroundPoint> places, double margin)
    {
        var (from, to) = Span(axis);
        var centre = settings.Domain is null ? (from + to) / 2 : 0;
        var needed = places.Select(place => Math.Abs((axis == 0 ? place.X : place.Y).Value - centre)).Append(Math.Max(to - centre, centre - from)).Max();
        var half = settings.Domain is var (x, y) ? (axis == 0 ? x : y).Value / 2 : needed + margin;
        (isUniform[axis], isMirrored[axis]) = (!Varying(axis).Any(), Varying(axis).Select(load => (load.Likeness(axis, centre, 1), 1)).Concat(Varying(axis).Select(load => (load.Likeness(axis, centre, -1), -1)))
            .GroupBy(each => each.Item1, each => each.Item2).All(same => same.Sum() == 0));
        return needed <= half * 1.001 ? (centre - half, centre + half) : throw new NoResultException(WarningCodes.NotApplicable, Invariant(
            $"fem.domain: A load or a point lies {needed:G6} m from the origin along {(axis == 0 ? "x" : "y")}, outside the domain, which is centred there. Make it at least {2 * needed:G6} m, or leave it out."));
    }

    /// <summary>The size of the cells at a load's edge. Under a load much wider than the ground is deep, it is the depth that counts, and a thin bearing layer may squeeze out there.</summary>
    private double Finest(Footprint load)
    {
        var (size, bearing) = (Math.Min(load.Width, 2 * (Depth - load.Base)), Strata.Column.Bottom(Strata.LayerAt(load.Base)) - load.Base);
        return load.Load.IsRigid || load.Raft is not null ? size / AcrossRigid : Math.Clamp(bearing / 3, size / AcrossRigid, size / AcrossFlexible);
    }

    private Grading Plan(int axis)
    {
        var grading = new Grading(Growth);
        foreach (var load in Varying(axis))
        {
            Array.ForEach(load.Walls(axis), side => grading.Edge(side));
            foreach (var (start, end) in PolygonGeometry.Edges(load.Ring))
            {
                var (from, to, onwards) = (Footprint.Along(start, axis), Footprint.Along(end, axis), Math.Sign(Footprint.Along(end, 1 - axis) - Footprint.Along(start, 1 - axis)));
                if (from == to)
                {
                    // The ring is anticlockwise, so its inside lies to the left of an edge.
                    grading.Edge(from, Finest(load)).Edge(from + ((axis == 0 ? -onwards : onwards) * (load.Raft?.ImprovedGrid?.Width.Value ?? 0)));
                }
                else if (onwards != 0)
                {
                    grading.Zone(Math.Min(from, to), Math.Max(from, to), Math.Max(Finest(load), load.Width / 20));
                }
            }
        }

        return grading.Edge(Bounds[axis].From);
    }

    private double[] Across(int axis, Grading grading, double refine)
    {
        var middle = (Bounds[axis].From + Bounds[axis].To) / 2;

        // Where nothing varies, a slice of one cell stands for the whole.
        return isUniform[axis] ? [middle, middle + Loads.Select(load => load.Width).Append(Depth / 4).Min()] : grading.Lines(isMirrored[axis] ? middle : Bounds[axis].From, Bounds[axis].To, refine);
    }

    private Grading Levels()
    {
        var (grading, column) = (new Grading(Growth).Edge(0).Zone(0, Depth, Depth / 2), Strata.Column);
        foreach (var load in Loads)
        {
            grading.Edge(load.Base, Finest(load)).Edge(load.StoneTop).Edge(load.Top)
                .Edge(load.Base + (load.Raft?.ImprovedSlab?.Thickness.Value ?? 0)).Edge(load.Base + (load.Raft?.ImprovedGrid?.Walls.Thickness.Value ?? 0));
        }

        // The least time from a turn of the loading to a time that is asked for.
        var soonest = designCase.Times.Select(time => time.Value - designCase.Loading.Changes(time.Value).Select(change => change.From).DefaultIfEmpty(double.NegativeInfinity).Max()).Append(double.PositiveInfinity).Min();
        var (storage, resistance) = (0.0, 0.0);
        for (var i = 0; i < Strata.Count; i++)
        {
            var (top, bottom) = (column.SurfaceOf(i), Math.Min(Depth, column.Bottom(i)));
            var thickness = double.IsFinite(column.Bottom(i)) ? bottom - top : Math.Min(bottom - top, 4 * Loads.Max(load => load.Width));
            grading.Edge(top, i == 0 && column[i].Model is not (null or SekiguchiOhtaClay { InitialStress: not null }) ? thickness / 20 : double.PositiveInfinity)
                .Zone(top, top + thickness, column[i].Model is null ? double.PositiveInfinity : thickness / 3);
            if (column[i].Permeability?.MetersPerDay is { } permeability)
            {
                var cv = permeability / (Overburden.WaterUnitWeight * Strata.LawAt(i, top + (thickness / 2)).Compressibility());
                var size = Math.Clamp(Math.Sqrt(cv * soonest) / 3, thickness / 300, thickness / 8);
                var sides = new[] { top, bottom }.Take(i == Strata.Count - 1 && (designCase.Ground.Drainage != Drainage.Both || column.IsHalfSpace) ? 1 : 2)
                    .Concat(Loads.Select(load => load.Base).Where(level => level > top && level < bottom));
                foreach (var side in sides)
                {
                    grading.Edge(side, size).Zone(side - (3 * size), side + (3 * size), 1.3 * size);
                }

                grading.Zone(top, top + thickness, thickness / 6);
                (FirstDays, storage, resistance) = (Math.Min(FirstDays, size * size / cv / 10), storage + ((bottom - top) * permeability / cv), resistance + ((bottom - top) / permeability));
            }
        }

        (FirstDays, LastDays) = (Math.Max(FirstDays, double.IsFinite(soonest) ? soonest / 300 : 0), 1000 * storage * resistance);
        return grading;
    }
}
