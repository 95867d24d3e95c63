namespace Ground.Functional.Pages;

/// <summary>The tables and figures of the page on Huang, Yamamoto and Takeuchi.</summary>
internal static class RaftStudy
{
    private const string Page = "theory/huang-yamamoto-takeuchi";
    private const double PaperSize = 1.14, Coarse = 0.5;

    public static void Write()
    {
        var example = CaseFile.Read("docs/examples/raft-improved.yaml");
        string[] headings = ["Improved: middle", "corner", "difference", "Plain: middle", "corner", "difference"];
        var (improved, plain) = (FemAnalysis.Of(example), FemAnalysis.Of(Plain(example)));
        Manual.Figure("raft-improved", Report.Svg(improved, Figure.Profile));
        Manual.Figure("raft-plain", Report.Svg(plain, Figure.Profile));
        Manual.Block(Page, "results", Manual.Table(["Settlement at 4,200 days, mm", .. headings],
        [
            ["The paper", "264", "239", "25", "361", "251", "110"],
            [$"The examples, {improved.Field.Size.Nodes:N0} nodes", .. Cells(improved), .. Cells(plain)],
            ["The same, after the 60 days of building", .. Cells(improved, since: 0), .. Cells(plain, since: 0)],
            Row(size => $"`refine: {PaperSize}`, {size:N0} nodes", Refined(example, PaperSize)),
        ]));

        var site = Refined(example, Coarse);
        DesignCase Rafts(Func<Raft, Raft> change) => site with { Fem = site.Fem! with { Rafts = [.. site.Fem.Rafts.Select(change)] } };
        DesignCase Spaced(double metres) => Rafts(raft => raft with { ImprovedGrid = raft.ImprovedGrid! with { Spacing = M(metres) } });
        DesignCase Stiffened(double factor) => Rafts(raft => raft with
        {
            Stone = factor < 1 ? Times(raft.Stone!, factor) : raft.Stone,
            ImprovedSlab = Times(raft.ImprovedSlab!, factor),
            ImprovedGrid = raft.ImprovedGrid! with { Walls = Times(raft.ImprovedGrid.Walls, factor) },
        });
        var storeOnly = Rafts(raft => raft.Under == "Store" ? raft : new(raft.Under));
        (string Name, DesignCase Case)[] variants =
        [
            ("As assumed", site), ("Each area 30 × 40 m", Planned(site, 30, 40)), ("Each area 80 × 100 m", Planned(site, 80, 100)),
            ("Walls 6 m apart", Spaced(6)), ("Walls 14 m apart", Spaced(14)), ("Slab 0.4 m thick", Rafts(raft => raft with { Slab = raft.Slab is null ? null : raft.Slab with { Thickness = M(0.4) } })),
            ("The car park as a bare load", storeOnly), ("Stone and improvement a tenth as stiff", Stiffened(0.1)), ("Improvement 30 times as stiff", Stiffened(30)),
            ("Base bonded", site with { Ground = site.Ground with { Layers = [site.Ground.Layers[0] with { Interface = LayerInterface.Bonded }] } }),
        ];
        Manual.Block(Page, "sensitivity", Manual.Table([$"`refine: {Coarse}`", .. headings], variants.Select(each => Row(_ => each.Name, each.Case))));
    }

    private static Slab Times(Slab course, double factor) => course with { Modulus = factor * course.Modulus };

    private static DesignCase Plain(DesignCase site) => site with { Fem = site.Fem! with { IsImproved = false } };

    private static DesignCase Refined(DesignCase site, double refine) => site with { Fem = site.Fem! with { Refine = refine } };

    private static DesignCase Planned(DesignCase site, double width, double length)
    {
        LoadedFooting Resized(LoadedFooting load, int side) => load with { Footing = load.Footing.WithWidth(M(width)).WithLength(M(length)) with { X = M(side * width / 2) } };
        return site with { Footings = [Resized(site.Footings[0], -1)], Fills = [Resized(site.Fills[0], 1)], Points = [new(M(-width / 2), M(0), M(0)), new(M(-width), M(length / 2), M(0))] };
    }

    private static string[] Row(Func<int, string> name, DesignCase site)
    {
        var plain = Cells(FemAnalysis.Of(Plain(site)));
        var improved = FemAnalysis.Of(site);
        return [name(improved.Field.Size.Nodes), .. Cells(improved), .. plain];
    }

    /// <summary>The first and the last point, from the start or since one of the times.</summary>
    private static string[] Cells(FemAnalysis analysis, int? since = null)
    {
        double? At(FemPoint point) => point.Final?.Displacement.Millimeters - (since is { } time ? point.History[time]?.Displacement.Millimeters : 0);
        var (middle, corner) = (At(analysis.Points[0]), At(analysis.Points[^1]));
        return [$"{middle:0}", $"{corner:0}", $"{middle - corner:0}"];
    }
}
