namespace Ground.Functional;

/// <summary>
/// The uniform cohesion that stands in the code formula for one that rises with depth. It is the mean over a depth below the layer's
/// top, chosen so that a rough strip on thick clay carries what Davis and Booker found ("The effect of increasing strength with depth
/// on the bearing capacity of clays"). With friction the failure runs deeper, so the same depth is cautious.
/// </summary>
/// <param name="AtTop">c₀, the design value at the layer's top or at the base within it, in kPa.</param>
/// <param name="Depth">d, the depth of the mean in metres; zero if no rise is counted.</param>
/// <param name="Rise">Δc, by how much the mean exceeds c₀.</param>
internal readonly record struct EquivalentCohesion(double AtTop, double Depth = 0, double Rise = 0)
{
    private const double PrandtlsFactor = 2 + Math.PI;

    /// <summary>With no cohesion at its top, clay carries exactly kB/4. No other clay gains less from its gradient k.</summary>
    private const double LeastGain = 0.25;

    public double Mean => AtTop + Rise;

    // q/c₀ of a rough strip against kB/c₀. The curve is concave, so its chords lie below it.
    private static ReadOnlySpan<double> Heterogeneities => [0, 1, 2, 4, 6, 8, 10];

    private static ReadOnlySpan<double> StripFactors => [PrandtlsFactor, 6.60, 7.59, 9.12, 10.4, 11.5, 12.6];

    /// <summary>For a load of a width, in metres, and a shape on the top of a layer.</summary>
    public static EquivalentCohesion Of(BearingGround ground, int layer, double width, double widthOverLength, BearingFormula formula)
    {
        var atTop = ground.Cohesion(layer);
        var gradient = ground.CohesionGradient(layer);

        // A flexible load fails at its edge, on a line as shallow as it likes.
        if (gradient == 0 || ground.Load.IsFlexible)
        {
            return new(atTop);
        }

        // A circle gains 0.6 to 0.7 times what a strip does. The formula's factor for shape, 1.2, brings this half up to 0.6.
        var vertical = DepthUnderStrip(atTop, gradient, width) / (1 + widthOverLength);
        var depth = formula.TakesForces() ? vertical : vertical * ShareUnderInclinedLoad(ground, layer, gradient * vertical / 2);
        return depth > 0 ? new(atTop, depth, MeanRise(ground, layer, depth)) : new(atTop);
    }

    /// <summary>The depth d at which (2 + π)(c₀ + kd/2) is the capacity of a strip.</summary>
    private static double DepthUnderStrip(double atTop, double gradient, double width)
    {
        var riseOverWidth = gradient * width;
        var tabulated = Math.Min(riseOverWidth, Heterogeneities[^1] * atTop);
        var gain = LeastGain * (riseOverWidth - tabulated);
        if (tabulated > 0)
        {
            gain += atTop * (Table.At(Heterogeneities, StripFactors, tabulated / atTop) - PrandtlsFactor);
        }

        return 2 * gain / (PrandtlsFactor * gradient);
    }

    /// <summary>
    /// An inclined load slides on the weak top, which the Japanese factors for inclination do not see. The rise therefore counts by
    /// the share s of c₀ that the horizontal force leaves unused: s = 1 − (2 + π)(c₀ + s·Δc)·tan θ / c₀.
    /// </summary>
    private static double ShareUnderInclinedLoad(BearingGround ground, int layer, double rise)
    {
        var tanInclination = Math.Tan(double.DegreesToRadians(ground.Inclination));
        var beyondFriction = tanInclination - Math.Tan(double.DegreesToRadians(ground.Friction(layer)));
        if (beyondFriction <= 0)
        {
            return 1;
        }

        var atTop = ground.Cohesion(layer);
        var used = PrandtlsFactor * beyondFriction;
        return Math.Max(0, atTop * (1 - used) / (atTop + (used * rise)));
    }

    /// <summary>
    /// Below the layer's bottom, the cohesion goes on rising only as far as the layers there do so themselves. One that is weaker
    /// lowers nothing here, because it has a check of its own.
    /// </summary>
    private static double MeanRise(BearingGround ground, int layer, double depth)
    {
        var column = ground.Column;
        var end = column.Top(layer) + depth;
        var reached = ground.Cohesion(layer);
        var mean = 0.0;
        for (var part = layer; part < column.Count && column.Top(part) < end; part++)
        {
            if (ground.Friction(part) < ground.Friction(layer))
            {
                break;
            }

            var top = column.Top(part);
            var bottom = Math.Min(column.Bottom(part), end);
            var steepest = Math.Min(ground.CohesionGradient(layer), ground.CohesionGradient(part));
            var rise = Math.Clamp(ground.CohesionAt(part, bottom) - reached, 0, steepest * (bottom - top));

            // A rise holds from the middle of its part down to the end.
            mean += rise * (end - ((top + bottom) / 2)) / depth;
            reached += rise;
        }

        return mean;
    }
}
