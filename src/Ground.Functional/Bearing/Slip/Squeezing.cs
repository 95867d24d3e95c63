namespace Ground.Functional;

/// <summary>
/// The ground between two depths is squeezed out sideways, while the cover above it is punched down with the footing. This is the slab
/// method: Rankine's thrusts balance under the footing's edge, and the shear on the slab's two faces raises the pressure from there
/// inwards. In thin clay of thickness h it tends to Prandtl's cB/2h. Lengths are in metres and stresses in kPa.
/// </summary>
internal readonly record struct Squeezing
{
    /// <summary>Below this exponent, a series takes the place of a difference that would cancel.</summary>
    private const double SmallExponent = 1e-4;

    /// <summary>A greater exponent gives a pressure that no ground carries, and could overflow.</summary>
    private const double MostExponent = 50;

    /// <summary>The depth of the slab's upper face below the base.</summary>
    public double Top { get; init; }

    /// <summary>The depth of its lower face.</summary>
    public double Bottom { get; init; }

    /// <summary>The sums through the slab.</summary>
    public RankineSums Slab { get; init; }

    /// <summary>S, the strength of a vertical plane through the cover, in kN/m.</summary>
    public ForceParts CoverShear { get; init; }

    /// <summary>C. The shear on the two faces together is C + M·p, where the footing adds the pressure p.</summary>
    public ForceParts FaceShear { get; init; }

    /// <summary>M.</summary>
    public double FaceFriction { get; init; }

    /// <summary>The mean distance over which the soil flows to the footing's edge, doubled. It is B/2 under a strip.</summary>
    public double FlowLength { get; init; }

    /// <summary>The footing's perimeter over its area.</summary>
    public double PerimeterOverArea { get; init; }

    /// <summary>The factors for shape and inclination.</summary>
    public TermFactors Factors { get; init; }

    /// <summary>p₀, the pressure under the footing's edge.</summary>
    public ForceParts EdgePressure => (1 / Slab.ActiveHeight * (Slab.Passive - Slab.Active)) + Heave;

    /// <summary>
    /// G, the mean rise of the pressure above p₀, over the faces' shear at the edge. With a = ∫Ka dz, it solves a·dp/dx = C + M·p.
    /// The wedge under the middle does not slide, so the pressure is level over it.
    /// </summary>
    public double Rise
    {
        get
        {
            var sliding = Math.Max(0, FlowLength - Slab.WedgeRun);
            var exponent = Math.Min(FaceFriction * sliding / Slab.ActiveHeight, MostExponent);
            var isSmall = Math.Abs(exponent) < SmallExponent;

            // Both are over the rise that a constant shear would give at the end of the sliding length.
            var atEnd = isSmall ? 1 + (exponent / 2) : (Math.Exp(exponent) - 1) / exponent;
            var whileSliding = isSmall ? (1 + (exponent / 3)) / 2 : (atEnd - 1) / exponent;
            return sliding / Slab.ActiveHeight * double.Lerp(atEnd, whileSliding, sliding / FlowLength);
        }
    }

    /// <summary>The mean pressure on the base, by its causes, before the factors.</summary>
    public ForceParts Terms
    {
        get
        {
            var atEdge = EdgePressure;
            var shearAtEdge = FaceShear + (FaceFriction * atEdge);
            return atEdge + (Rise * shearAtEdge) + (PerimeterOverArea * CoverShear);
        }
    }

    /// <summary>The pressure on the effective base.</summary>
    public double Capacity => Terms.Times(Factors).WithoutLoad;

    /// <summary>
    /// What it takes to lift the cover beside the footing. Over a width w, that is 2S/w for the shear at its two ends and C·w/2a for
    /// the flow beneath it. The two are equal at the width that fails.
    /// </summary>
    private ForceParts Heave
    {
        get
        {
            if (!(CoverShear.WithoutLoad > 0 && FaceShear.WithoutLoad > 0))
            {
                return default;
            }

            var width = 2 * Math.Sqrt(CoverShear.WithoutLoad * Slab.ActiveHeight / FaceShear.WithoutLoad);
            return (2 / width * CoverShear) + (width / (2 * Slab.ActiveHeight) * FaceShear);
        }
    }
}
