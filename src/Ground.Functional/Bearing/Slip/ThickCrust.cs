namespace Ground.Functional;

/// <summary>
/// A slip line that heaves a thick crust, or stays within it, meets all of the crust's strength. The footing may punch through long
/// before, and the line is then up to 3.6 times the true capacity.
/// </summary>
internal static class ThickCrust
{
    /// <summary>The line does not apply where it carries more than this many times what punching does.</summary>
    private const double MostOverPunching = 2;

    /// <summary>Punching takes every weak layer to be thick. It is heeded where the weak ground is this many widths thick.</summary>
    private const double LeastWeakThickness = 0.5;

    /// <summary>A deeper layer is weak too, if it has no more friction and at most this many times the cohesion.</summary>
    private const double LikeCohesion = 2;

    /// <param name="ground">The ground and the load.</param>
    /// <param name="bySlipLine">The footing's capacity on the line, in kPa.</param>
    /// <exception cref="NoResultException">The footing would punch through first.</exception>
    public static void RequireNoPunching(BearingGround ground, double bySlipLine)
    {
        if (ground.Column.BearingLayer == ground.Column.Count - 1)
        {
            return;
        }

        // Caquot's factors are those that the line gives on uniform ground.
        var punching = PunchingCapacity.Of(ground, BearingFormula.Caquot);
        var weak = punching.Governing.Layer;
        var isFarAbove = weak != ground.Column.BearingLayer && bySlipLine > MostOverPunching * punching.Ultimate.Kilopascals;
        if (isFarAbove && WeakThickness(ground, weak) >= LeastWeakThickness * ground.Base.Width)
        {
            throw new NoResultException(WarningCodes.NotApplicable, Phrases.Bearing.PunchesFirst(ground.Column.Label(weak)));
        }
    }

    private static double WeakThickness(BearingGround ground, int weak)
    {
        bool IsWeakToo(int layer) =>
            ground.Friction(layer) <= ground.Friction(weak) && ground.Cohesion(layer) <= LikeCohesion * ground.Cohesion(weak);

        return ground.Layers.SkipWhile(layer => layer < weak).TakeWhile(IsWeakToo).Sum(ground.Column.Thickness);
    }
}
