namespace Ground.Functional;

/// <summary>A footing's load on the top of one layer, with that layer's design strength, in metres, kPa and degrees.</summary>
internal readonly struct SpreadLoad
{
    /// <param name="ground">The ground and the load.</param>
    /// <param name="layer">The layer's index.</param>
    /// <param name="spread">How much the base's width and length have each grown.</param>
    /// <param name="formula">Whose bearing-capacity factors are used.</param>
    public SpreadLoad(BearingGround ground, int layer, double spread, BearingFormula formula)
    {
        Layer = layer;
        Spread = spread;
        Width = ground.Base.Width + spread;
        WidthOverLength = Width / (ground.Base.Length + spread);
        AreaRatio = ground.Base.SpreadRatio(spread);
        Friction = ground.Friction(layer);
        Cohesion = EquivalentCohesion.Of(ground, layer, Width, WidthOverLength, formula);
        N = BearingFactors.Of(Friction, formula);
    }

    public int Layer { get; }

    public double Spread { get; }

    /// <summary>Bj, the shorter side of the spread load.</summary>
    public double Width { get; }

    public double WidthOverLength { get; }

    /// <summary>The spread area over the footing's.</summary>
    public double AreaRatio { get; }

    public double Friction { get; }

    public EquivalentCohesion Cohesion { get; }

    public BearingFactors N { get; }
}
