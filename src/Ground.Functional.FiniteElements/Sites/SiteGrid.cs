namespace Ground.Functional.FiniteElements;

/// <summary>The grid lines for a case: its domain, cut down by symmetry, and graded away from loads, layers and drains.</summary>
internal sealed class SiteGrid
{
    // A mesh with few cells is cheap, and is made up to twice as fine. One with many is made up to a fifth coarser.
    // Elastic ground takes a single step, so it can afford more.
    private const double FewCellsIfElastic = 2500;
    private const double FewCellsOtherwise = 600;
    private const double ManyCells = 12_000;
    private const double LeastAdjustment = 0.8;
    private const double MostAdjustment = 2;

    /// <summary>Two planes of symmetry leave this share of the edges' cells.</summary>
    private const double LeastShareAfterSymmetry = 0.25;

    private readonly Grading[] gradings;

    /// <param name="designCase">The case.</param>
    /// <param name="places">The places where results are asked for.</param>
    /// <param name="memory">Refuses a grid that is too large.</param>
    public SiteGrid(DesignCase designCase, List<GroundPoint> places, MemoryBudget memory)
    {
        Domain = new(designCase, places);
        Scales = new(designCase, Domain);
        var grading = new SiteGrading(designCase, Domain, Scales);
        gradings = [grading.InPlan(Mesh.X), grading.InPlan(Mesh.Y), grading.InDepth()];

        // A case whose edges alone make too many cells is refused before any time is spent on its lines.
        memory.Require(gradings.Aggregate(LeastShareAfterSymmetry, (cells, each) => cells * each.EdgeCount), snapshots: 0);

        var refinement = designCase.Fem?.Refine ?? 1;
        Lines = LinesAt(refinement * AdjustmentForCost(designCase.Ground));
        memory.Require(CellCount(Lines), designCase.Times.Count);
    }

    public SiteDomain Domain { get; }

    public ConsolidationScales Scales { get; }

    /// <summary>Along x, y and z. Where an axis has a plane of symmetry, they start on it.</summary>
    public GridLines[] Lines { get; }

    /// <summary>The place in the mesh that stands for one on the site.</summary>
    public Vec Fold(double x, double y, double depth) => Vectors.Create(Fold(Mesh.X, x), Fold(Mesh.Y, y), Math.Min(depth, Domain.Depth));

    private static double CellCount(GridLines[] lines) => lines.Aggregate(1.0, (cells, along) => cells * along.CellCount);

    private double Fold(int axis, double at)
    {
        var lines = Lines[axis];
        if (Domain.IsUniform(axis))
        {
            return lines.First;
        }

        var folded = Domain.IsMirrored(axis) ? lines.First + Math.Abs(at - lines.First) : at;
        return Math.Clamp(folded, lines.First, lines.Last);
    }

    /// <summary>The refinement that brings the count of cells towards the range between few and many.</summary>
    private double AdjustmentForCost(SoilProfile ground)
    {
        var isElastic = ground.Layers.All(layer => layer is { Model: null, Permeability: null });
        var unadjusted = CellCount(LinesAt(refinement: 1));
        var wanted = Math.Clamp(unadjusted, isElastic ? FewCellsIfElastic : FewCellsOtherwise, ManyCells);
        return Math.Clamp(Math.Cbrt(wanted / unadjusted), LeastAdjustment, MostAdjustment);
    }

    private GridLines[] LinesAt(double refinement)
    {
        // A raft may stand above the surface.
        var top = Domain.Loads.Select(load => load.Top).Append(0).Min();
        var levels = gradings[Mesh.Z].Lines(top, Domain.Depth, refinement);
        return [LinesInPlan(Mesh.X, refinement), LinesInPlan(Mesh.Y, refinement), new(levels)];
    }

    private GridLines LinesInPlan(int axis, double refinement)
    {
        var bounds = Domain.Bounds[axis];
        if (Domain.IsUniform(axis))
        {
            // A slice of one cell stands for the whole. Its thickness only has to keep the cells in proportion.
            var thickness = Domain.Loads.Select(load => load.Width).Append(Domain.Depth / 4).Min();
            return new([bounds.Middle, bounds.Middle + thickness]);
        }

        var from = Domain.IsMirrored(axis) ? bounds.Middle : bounds.From;
        return new(gradings[axis].Lines(from, bounds.To, refinement));
    }
}
