namespace Ground.Functional;

/// <summary>The part of a footing's base that is centred on its load (Meyerhof's effective area), in metres.</summary>
/// <param name="Width">The shorter side.</param>
/// <param name="Length">The longer side; infinite for a strip.</param>
/// <param name="Share">Its area over the footing's.</param>
/// <param name="Lifts">Whether the load is outside the kern.</param>
internal readonly record struct EffectiveBase(double Width, double Length, double Share, bool Lifts)
{
    public static EffectiveBase Of(Footing footing)
    {
        var width = footing.Width.Value;
        var (x, y) = (Math.Abs(footing.EccentricityX.Value), Math.Abs(footing.EccentricityY.Value));
        if (footing.Shape == FootingShape.Polygon)
        {
            return x + y == 0
                ? new(footing.Outline.ShortSide, footing.Outline.LongSide, 1, false)
                : throw new NoResultException(WarningCodes.NotApplicable, "Bearing capacity is not found for a polygon under an eccentric load. Describe its effective area as a rectangle.");
        }

        if (footing.Shape == FootingShape.Circle)
        {
            // The lens that the circle shares with its mirror image about the load.
            var offset = 2 * double.Hypot(x, y) / width;
            var chord = Math.Sqrt(1 - (offset * offset));
            return new(width * (1 - offset), width * chord, 2 / Math.PI * (Math.Acos(offset) - (offset * chord)), offset > 0.25);
        }

        var length = footing.Length?.Value ?? double.PositiveInfinity;
        var (across, along) = (width - (2 * x), length - (2 * y));
        return new(Math.Min(across, along), Math.Max(across, along), (1 - (2 * x / width)) * (1 - (2 * y / length)), (x / width) + (y / length) > 1.0 / 6);
    }

    /// <summary>The footing, if its load is vertical and central, as the rules for field tests assume.</summary>
    public static Footing Plain(Footing footing)
    {
        ArgumentNullException.ThrowIfNull(footing);
        return (footing.Inclination.Value, footing.EccentricityX.Value, footing.EccentricityY.Value) == (0, 0, 0)
            ? footing
            : throw new NoResultException(WarningCodes.NotApplicable, "A sounding or a plate test gives no allowable stress for an inclined or eccentric load. Use the code formula.");
    }

    /// <summary>The area at a depth t below the base over the footing's, when the load spreads 1 horizontal to 2 vertical.</summary>
    public double SpreadRatio(double t) => Share * (1 + (t / Width)) * (1 + (t / Length));
}
