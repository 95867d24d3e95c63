namespace Ground.Functional;

/// <summary>
/// A row of the workings of a <see cref="ClayColumn"/>: either a whole layer, which is integrated over its panels, or an equal
/// part of one, which has no panels and is taken at its middle.
/// </summary>
/// <param name="Curve">Its layer's compression curve.</param>
/// <param name="Top">The depth of its top, in metres.</param>
/// <param name="Bottom">The depth of its bottom; infinite for a half-space.</param>
internal readonly record struct ClaySublayer(ClayLaw Curve, double Top, double Bottom)
{
    /// <summary>Where its panels start among those of the column.</summary>
    public int FirstPanel { get; init; }

    public int PanelCount { get; init; }

    /// <summary>If it has no panels, the stress that a unit of load adds to the soil at its middle.</summary>
    public double Influence { get; init; }

    public double Thickness => Bottom - Top;

    /// <summary>A half-space has no middle, so a metre below its top stands in.</summary>
    public double Middle => double.IsFinite(Bottom) ? (Top + Bottom) / 2 : Top + 1;
}
