namespace Ground.Functional;

/// <summary>A thin slice of clay for the flow calculation, in metres, kPa and days.</summary>
/// <param name="Law">Its layer's law.</param>
/// <param name="Top">The depth of its top.</param>
/// <param name="Height">Its height.</param>
/// <param name="Overburden">σ' at its middle; 0 if the layer follows mv and does not creep.</param>
/// <param name="Increase">The stress that the loads add there at a factor of 1.</param>
/// <param name="Cv">Its coefficient of consolidation.</param>
internal sealed record ClayCell(ClayLaw Law, double Top, double Height, double Overburden, double Increase, double Cv);

/// <summary>Clay layers in contact with one another, between layers that drain or seal them.</summary>
internal sealed record ClayStratum(List<ClayCell> Cells, bool DrainsUp, bool DrainsDown);

/// <summary>Cuts the clay along a line into cells that are finest at each layer's sides, where pore pressure changes first.</summary>
internal static class ClayCells
{
    private static readonly Phrase Purpose = Phrases.Result.ConsolidationInTime;
    private const double Finest = 2e-4;
    private const double Growth = 1.04;
    private const double Coarsest = 1.0 / 120;

    /// <summary>The strata that reach below a depth, with a cell's side at that depth.</summary>
    /// <exception cref="NoResultException">One of their layers lacks a value.</exception>
    public static List<ClayStratum> Of(SoilProfile ground, VerticalLine line, double depth)
    {
        var whole = new SoilColumn(ground, 0);
        bool Flows(int layer) => (whole[layer].HasCompressibility || whole[layer].ImpliedSoil == SoilKind.Clay) && whole.Values[layer].VolumeCompressibility != 0;
        bool Drains(int layer) => layer < 0 || (layer == whole.Count ? !whole.IsHalfSpace && ground.Drainage == Drainage.Both : whole[layer].ImpliedSoil is null or SoilKind.Sand);

        // Water from below the depth also leaves through the clay above it.
        var first = whole.LayerAt(depth);
        while (first > 0 && Flows(first) && Flows(first - 1))
        {
            first--;
        }

        var column = new SoilColumn(ground, whole.SurfaceOf(first));
        var clay = new ClayLayers(column);
        var laws = clay.Laws.ToArray();
        var needs = new MissingInputs(column);
        foreach (var law in laws)
        {
            needs.Require(column[law.Layer].Cv?.SquareMetersPerDay, law.Layer, "cv");
            needs.Require(column[law.Layer].SecondaryCompressionIndex is null ? 0 : column[law.Layer].VoidRatio, law.Layer, "voidRatio");
        }

        var weighed = laws.Where(law => law.Mv is null || column[law.Layer].SecondaryCompressionIndex is not null).Select(law => law.Layer).ToList();
        var overburden = weighed.Count > 0 ? new Overburden(column, column.Bottom(weighed[^1]), Purpose, needs) : null;
        needs.ThrowIfAny(Purpose);

        List<ClayStratum> strata = [];
        foreach (var law in laws)
        {
            if (strata.Count == 0 || strata[^1].Cells[^1].Law.Layer != law.Layer - 1)
            {
                strata.Add(new([], Drains(law.Layer - 1), false));
            }

            var sides = Sides(column.Top(law.Layer), column.Bottom(law.Layer), depth, line);
            var isWeighed = weighed.Contains(law.Layer);
            strata[^1] = strata[^1] with { DrainsDown = Drains(law.Layer + 1) };
            strata[^1].Cells.AddRange(sides.Zip(sides.Skip(1), (top, bottom) => new ClayCell(
                law, top, bottom - top, isWeighed ? overburden!.InLayer(law.Layer, (top + bottom) / 2) : 0, law.StressShare * line.Stress((top + bottom) / 2), column[law.Layer].Cv!.Value.SquareMetersPerDay)));
        }

        return strata.Find(stratum => stratum is { DrainsUp: false, DrainsDown: false }) is not { } shut ? strata : throw new NoResultException(WarningCodes.NotApplicable,
            $"{Purpose} cannot be found, because water can leave {column.OldLabel(shut.Cells[0].Law.Layer)} neither upwards nor downwards. Give a sealing layer a small compressibility and its cv, or set drainage: both.");
    }

    /// <summary>The cells grow away from the layer's sides, from the depth that is asked for, and from each level at which the stress jumps.</summary>
    private static List<double> Sides(double top, double bottom, double depth, VerticalLine line)
    {
        var size = Math.Min(bottom - top, 10 * Math.Min(line.Scale(top), line.Scale(Math.Max(top, depth))));
        var end = double.IsFinite(bottom) ? bottom : top + (1e4 * (size + top + (double.IsFinite(line.Reach) ? line.Reach : 0)));
        var margin = Finest * size;
        var cuts = line.Levels.Append(depth).Where(cut => cut > top + margin && cut < end - margin).Distinct().Order().Append(end);
        List<double> sides = [top];
        foreach (var cut in cuts)
        {
            // Heights follow h = finest + (growth − 1) × the distance to the nearer end, so they are laid out from both ends.
            var (from, isOpen) = (sides[^1], cut == end && double.IsInfinity(bottom));
            List<double> offsets = [];
            for (var offset = margin; offset < (isOpen ? 1 : 0.5) * (cut - from); offset += Math.Min(margin + ((Growth - 1) * offset), Coarsest * (end - top)))
            {
                offsets.Add(offset);
            }

            var kept = offsets.SkipLast(offsets.Count > 1 && cut - from - (2 * offsets[^1]) < offsets[^1] - offsets[^2] && !isOpen ? 1 : 0).ToList();
            sides.AddRange([.. kept.Select(offset => from + offset), .. isOpen ? [] : Enumerable.Reverse(kept).Select(offset => cut - offset), cut]);
        }

        return sides;
    }
}
