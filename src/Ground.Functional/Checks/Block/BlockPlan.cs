namespace Ground.Functional;

/// <summary>The one footing that stands for a group of spread loads on a layer, in metres.</summary>
/// <param name="Area">What they cover between them.</param>
/// <param name="Width">That area over its length.</param>
/// <param name="Length">The longer side of the rectangle round them; infinite if all are strips.</param>
/// <param name="StripLength">How much of each strip belongs to the block: the run beside the other footings, or else one metre.</param>
internal readonly record struct BlockPlan(double Area, double Width, double Length, double StripLength)
{
    public static BlockPlan Of(SpreadArea[] areas)
    {
        var finite = Array.FindAll(areas, area => !area.IsEndless);
        var minY = finite.Length > 0 ? finite.Min(area => area.MinY) : 0;
        var maxY = finite.Length > 0 ? finite.Max(area => area.MaxY) : 1;
        var cut = Array.ConvertAll(areas, area => area.IsEndless ? area with { MinY = minY, MaxY = maxY } : area);

        var area = SpreadArea.AreaOfUnion(cut);
        if (finite.Length == 0)
        {
            return new(area, Width: area, double.PositiveInfinity, StripLength: 1);
        }

        var length = Math.Max(maxY - minY, areas.Max(each => each.MaxX) - areas.Min(each => each.MinX));
        return new(area, area / length, length, StripLength: maxY - minY);
    }
}
