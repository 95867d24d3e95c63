namespace Ground.Functional.FiniteElements;

/// <summary>Where a site's mesh needs grid lines, and how small its cells must be: beside loads, layers and drains.</summary>
internal sealed class SiteGrading(DesignCase designCase, SiteDomain domain, ConsolidationScales scales)
{
    // These keep elastic settlement within 1% of the exact solution. A cell at a load's edge is the load's width over the first two,
    // and the contact pressure under a raft or a plate is singular there. Cells grow by the third share of their distance.
    private const double CellsAcrossFlexible = 8;
    private const double CellsAcrossRigid = 30;
    private const double Growth = 0.7;

    /// <summary>An edge that slopes in plan is followed in steps, along all of its length, so its cells are no smaller than this.</summary>
    private const double MostCellsAcrossSlope = 20;

    // The least cells through the model's depth, through a bearing layer that may squeeze out, through a layer with a soil model,
    // and through one that consolidates.
    private const double CellsThroughDepth = 2;
    private const double CellsThroughBearingLayer = 3;
    private const double CellsThroughNonlinearLayer = 3;
    private const double CellsThroughPermeableLayer = 6;

    /// <summary>A soil model's stiffness vanishes with its stress, so at the surface a cell is its layer's thickness over this.</summary>
    private const double CellsAtStresslessSurface = 20;

    // The pore pressure is steep beside a drain, so for this many of the drain's cells the size stays near theirs.
    private const double CellsBesideDrain = 3;
    private const double GrowthBesideDrain = 1.3;

    private readonly LayerMaterials materials = domain.Materials;

    public Grading InPlan(int axis)
    {
        var grading = new Grading(Growth);
        grading.AddEdge(domain.Bounds[axis].From);
        foreach (var load in domain.LoadsVaryingAlong(axis))
        {
            foreach (var face in load.WallFaces(axis))
            {
                grading.AddEdge(face);
            }

            AddOutline(grading, load, axis);
        }

        return grading;
    }

    public Grading InDepth()
    {
        var grading = new Grading(Growth);
        grading.AddEdge(0);
        grading.AddZone(0, domain.Depth, domain.Depth / CellsThroughDepth);
        foreach (var load in domain.Loads)
        {
            grading.AddEdge(load.Top);
            grading.AddEdge(load.StoneTop);
            grading.AddEdge(load.Base, SizeAtEdge(load));
            grading.AddEdge(load.Base + (load.Raft?.ImprovedSlab?.Thickness.Meters ?? 0));
            grading.AddEdge(load.Base + (load.Raft?.ImprovedGrid?.Walls.Thickness.Meters ?? 0));
        }

        foreach (var layer in materials.Layers)
        {
            AddLayer(grading, layer);
        }

        return grading;
    }

    /// <summary>The size of the cells at a load's edge.</summary>
    private double SizeAtEdge(Footprint load)
    {
        // Under a load that is much wider than the ground is deep, it is the depth that counts.
        var width = Math.Min(load.Width, 2 * (domain.Depth - load.Base));
        if (load.IsRigid || load.Raft is not null)
        {
            return width / CellsAcrossRigid;
        }

        var bearingThickness = materials.Column.Bottom(materials.LayerAt(load.Base)) - load.Base;
        return Math.Clamp(bearingThickness / CellsThroughBearingLayer, width / CellsAcrossRigid, width / CellsAcrossFlexible);
    }

    private void AddOutline(Grading grading, Footprint load, int axis)
    {
        var otherAxis = PlanGeometry.OtherAxis(axis);
        var size = SizeAtEdge(load);
        foreach (var (start, end) in PolygonGeometry.Edges(load.Corners))
        {
            var from = PlanGeometry.Coordinate(start, axis);
            var to = PlanGeometry.Coordinate(end, axis);
            var direction = Math.Sign(PlanGeometry.Coordinate(end, otherAxis) - PlanGeometry.Coordinate(start, otherAxis));
            if (from == to)
            {
                // The edge, and the inner face of its wall. The outline is anticlockwise, so its inside lies to the left of an edge.
                var inwards = axis == Mesh.X ? -direction : direction;
                grading.AddEdge(from, size);
                grading.AddEdge(from + (inwards * load.WallWidth));
            }
            else if (direction != 0)
            {
                grading.AddZone(Math.Min(from, to), Math.Max(from, to), Math.Max(size, load.Width / MostCellsAcrossSlope));
            }
        }
    }

    private void AddLayer(Grading grading, int layer)
    {
        var soil = materials.Column[layer];
        var top = materials.Column.SurfaceOf(layer);
        var thickness = domain.ActiveThickness(layer);
        grading.AddEdge(top);
        if (layer == 0 && LayerMaterials.StartsFromOverburden(soil))
        {
            grading.AddEdge(top, thickness / CellsAtStresslessSurface);
        }

        if (soil.Model is not null)
        {
            grading.AddZone(top, top + thickness, thickness / CellsThroughNonlinearLayer);
        }

        if (scales.CellSizeAtDrain(layer) is { } size)
        {
            grading.AddZone(top, top + thickness, thickness / CellsThroughPermeableLayer);
            foreach (var drain in PossibleDrains(layer))
            {
                grading.AddEdge(drain, size);
                grading.AddZone(drain - (CellsBesideDrain * size), drain + (CellsBesideDrain * size), GrowthBesideDrain * size);
            }
        }
    }

    /// <summary>The depths at which water may leave a layer: its top, its bottom unless that is sealed, and the floors of pits.</summary>
    private List<double> PossibleDrains(int layer)
    {
        var extent = new AxisRange(materials.Column.SurfaceOf(layer), materials.BottomOf(layer));
        List<double> drains = [extent.From, .. domain.Loads.Select(load => load.Base).Where(extent.Surrounds)];

        var baseDrains = designCase.Ground.Drainage == Drainage.Both && !materials.Column.IsHalfSpace;
        if (layer < materials.Count - 1 || baseDrains)
        {
            drains.Add(extent.To);
        }

        return drains;
    }
}
