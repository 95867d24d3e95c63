namespace Ground.Functional.Pages;

/// <summary>The tables and figures of the page on Huang, Yamamoto and Takeuchi.</summary>
internal static class RaftStudy
{
    /// <summary>Gives a mesh of about the size of the paper's.</summary>
    public const double PaperSizeRefinement = 1.14;

    /// <summary>The study of sensitivity runs twenty analyses, so its mesh is coarse.</summary>
    private const double CoarseRefinement = 0.5;

    private const string Page = "theory/huang-yamamoto-takeuchi";

    /// <summary>The index of the example's time at which building ends.</summary>
    private const int EndOfBuilding = 0;

    private static readonly string[] Headings = ["Improved: middle", "corner", "difference", "Plain: middle", "corner", "difference"];

    public static void Write()
    {
        var example = CaseFile.Read("docs/examples/raft-improved.yaml");
        WriteResults(example);
        WriteSensitivity(Refined(example, CoarseRefinement));
    }

    private static void WriteResults(DesignCase example)
    {
        var improved = FemAnalysis.Of(example);
        var plain = FemAnalysis.Of(Unimproved(example));
        Manual.SaveFigure("raft-improved", Report.Svg(improved, Figure.Profile));
        Manual.SaveFigure("raft-plain", Report.Svg(plain, Figure.Profile));

        var (refinedNodes, refinedCells) = AnalyseBothWays(Refined(example, PaperSizeRefinement));
        string[][] rows =
        [
            ["The paper", "264", "239", "25", "361", "251", "110"],
            [$"The examples, {improved.Field.Size.Nodes:N0} nodes", .. Settlements(improved), .. Settlements(plain)],
            ["The same, after the 60 days of building", .. Settlements(improved, EndOfBuilding), .. Settlements(plain, EndOfBuilding)],
            [$"`refine: {PaperSizeRefinement}`, {refinedNodes:N0} nodes", .. refinedCells],
        ];
        Manual.ReplaceBlock(Page, "results", Manual.Table(["Settlement at 4,200 days, mm", .. Headings], rows));
    }

    private static void WriteSensitivity(DesignCase site)
    {
        (string Name, DesignCase Case)[] variants =
        [
            ("As assumed", site),
            ("Each area 30 × 40 m", WithAreas(site, width: 30, length: 40)),
            ("Each area 80 × 100 m", WithAreas(site, width: 80, length: 100)),
            ("Walls 6 m apart", WithRafts(site, raft => WithWallSpacing(raft, 6))),
            ("Walls 14 m apart", WithRafts(site, raft => WithWallSpacing(raft, 14))),
            ("Slab 0.4 m thick", WithRafts(site, raft => WithSlabThickness(raft, 0.4))),
            ("The car park as a bare load", WithRafts(site, raft => raft.Under == "Store" ? raft : new(raft.Under))),
            ("Stone and improvement a tenth as stiff", WithRafts(site, raft => ScaleStone(ScaleImprovement(raft, 0.1), 0.1))),
            ("Improvement 30 times as stiff", WithRafts(site, raft => ScaleImprovement(raft, 30))),
            ("Base bonded", WithBondedBase(site)),
        ];

        List<string[]> rows = [];
        foreach (var variant in variants)
        {
            rows.Add([variant.Name, .. AnalyseBothWays(variant.Case).Cells]);
        }

        Manual.ReplaceBlock(Page, "sensitivity", Manual.Table([$"`refine: {CoarseRefinement}`", .. Headings], rows));
    }

    /// <summary>The settlements with the improvement and without it, and the size of the mesh with it.</summary>
    private static (int Nodes, string[] Cells) AnalyseBothWays(DesignCase site)
    {
        var plain = Settlements(FemAnalysis.Of(Unimproved(site)));
        var improved = FemAnalysis.Of(site);
        return (improved.Field.Size.Nodes, [.. Settlements(improved), .. plain]);
    }

    /// <summary>The middle, the corner and their difference in millimetres, from the start or since the time with an index.</summary>
    private static string[] Settlements(FemAnalysis analysis, int? since = null)
    {
        double? SettlementOf(FemPoint point)
        {
            var before = since is { } time ? point.History[time]?.Displacement.Millimeters : 0;
            return point.Final?.Displacement.Millimeters - before;
        }

        var middle = SettlementOf(analysis.Points[0]);
        var corner = SettlementOf(analysis.Points[^1]);
        return [$"{middle:0}", $"{corner:0}", $"{middle - corner:0}"];
    }

    private static DesignCase Unimproved(DesignCase site) => site with { Fem = site.Fem! with { IsImproved = false } };

    private static DesignCase Refined(DesignCase site, double refinement) => site with { Fem = site.Fem! with { Refine = refinement } };

    private static DesignCase WithRafts(DesignCase site, Func<Raft, Raft> change) =>
        site with { Fem = site.Fem! with { Rafts = [.. site.Fem.Rafts.Select(change)] } };

    private static DesignCase WithBondedBase(DesignCase site)
    {
        var clay = site.Ground.Layers[0] with { Interface = LayerInterface.Bonded };
        return site with { Ground = site.Ground with { Layers = [clay] } };
    }

    /// <summary>The store and the car park at another size in metres, still meeting along x = 0.</summary>
    private static DesignCase WithAreas(DesignCase site, double width, double length)
    {
        LoadedFooting Resized(LoadedFooting load, double centreX) =>
            load with { Footing = load.Footing.WithWidth(M(width)).WithLength(M(length)) with { X = M(centreX) } };

        var middleOfStore = new GroundPoint(M(-width / 2), M(0), M(0));
        var cornerOfStore = new GroundPoint(M(-width), M(length / 2), M(0));
        return site with
        {
            Footings = [Resized(site.Footings[0], -width / 2)],
            Fills = [Resized(site.Fills[0], width / 2)],
            Points = [middleOfStore, cornerOfStore],
        };
    }

    private static Raft WithWallSpacing(Raft raft, double metres) =>
        raft with { ImprovedGrid = raft.ImprovedGrid! with { Spacing = M(metres) } };

    private static Raft WithSlabThickness(Raft raft, double metres) =>
        raft.Slab is { } slab ? raft with { Slab = slab with { Thickness = M(metres) } } : raft;

    private static Raft ScaleStone(Raft raft, double factor) => raft with { Stone = ScaleModulus(raft.Stone!, factor) };

    private static Raft ScaleImprovement(Raft raft, double factor) => raft with
    {
        ImprovedSlab = ScaleModulus(raft.ImprovedSlab!, factor),
        ImprovedGrid = raft.ImprovedGrid! with { Walls = ScaleModulus(raft.ImprovedGrid.Walls, factor) },
    };

    private static Slab ScaleModulus(Slab slab, double factor) => slab with { Modulus = factor * slab.Modulus };
}
