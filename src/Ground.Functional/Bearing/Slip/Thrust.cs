namespace Ground.Functional;

/// <summary>A horizontal thrust on a vertical, and its first moment about the level of the base.</summary>
internal readonly record struct Thrust(ForceParts Force, ForceParts Moment)
{
    /// <summary>Adds a pressure that is linear between two depths.</summary>
    public Thrust Plus(double top, ForceParts atTop, double bottom, ForceParts atBottom)
    {
        // The trapezium of pressure is two triangles, each of which acts a third of the way from its thick end.
        var height = bottom - top;
        var force = height / 2 * (atTop + atBottom);
        var momentOfUpper = height * ((2 * top) + bottom) / 6 * atTop;
        var momentOfLower = height * (top + (2 * bottom)) / 6 * atBottom;
        return new(Force + force, Moment + momentOfUpper + momentOfLower);
    }

    public ForceParts MomentAbout(double depth) => Moment - (depth * Force);
}
