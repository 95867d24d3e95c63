namespace Ground.Functional;

/// <summary>The ground below a strip, cut into bands at its interfaces and its water table.</summary>
internal sealed class SlipSection
{
    /// <summary>A seam thinner than this share of the footing's width does not turn a slip line.</summary>
    private const double ThinSeamShare = 0.01;

    /// <summary>Ground that is all thin seams still turns the line, once in this many of those thicknesses.</summary>
    private const double SeamsBetweenTurns = 5;

    /// <summary>A seam this many times thinner still never turns it.</summary>
    private const double VanishingRatio = 100;

    public SlipSection(BearingGround ground)
        : this(ground.Base.Width / 2, ground.Surcharge, [.. ground.Layers.SelectMany(layer => BandsOf(ground, layer))])
    {
    }

    private SlipSection(double halfWidth, double surcharge, SoilBand[] bands)
    {
        HalfWidth = halfWidth;
        Surcharge = surcharge;
        Bands = bands;
        GuideThinSeams();
    }

    public SoilBand[] Bands { get; }

    /// <summary>B/2.</summary>
    public double HalfWidth { get; }

    /// <summary>σ' at the base, which loads the ground beside the footing.</summary>
    public double Surcharge { get; }

    /// <summary>The depth of the rigid base; infinite if there is none.</summary>
    public double RigidBase => Bands[^1].Bottom;

    /// <summary>The depth from which one strength stands for all the ground; null in the ground as it is.</summary>
    public double? ReplacedBelow { get; private init; }

    /// <summary>The thickness of the thinnest seam that anything slides along.</summary>
    public double ThinnestSeam => ThinSeamShare * 2 * HalfWidth / VanishingRatio;

    /// <summary>The index of the band that holds a depth; on an interface the upper one.</summary>
    public int BandAt(double depth)
    {
        var band = 0;
        while (band < Bands.Length - 1 && Bands[band].Bottom < depth)
        {
            band++;
        }

        return band;
    }

    /// <summary>The mean of a value of the soil, from the base down to a depth.</summary>
    public double MeanDownTo(double depth, Func<SoilBand, double> value)
    {
        var above = Bands.Where(band => band.Top < depth);
        return above.Sum(band => value(band) * (Math.Min(band.Bottom, depth) - band.Top)) / depth;
    }

    /// <summary>The mean strength between two depths.</summary>
    public BandStrength StrengthBetween(double top, double bottom)
    {
        var cohesion = 0.0;
        var friction = 0.0;
        for (var i = BandAt(top); i < Bands.Length && Bands[i].Top < bottom; i++)
        {
            var from = Math.Max(Bands[i].Top, top);
            var to = Math.Min(Bands[i].Bottom, bottom);
            var share = (to - from) / (bottom - top);
            cohesion += share * Bands[i].CohesionAt((from + to) / 2);
            friction += share * Bands[i].Friction;
        }

        return new(cohesion, friction);
    }

    /// <summary>The same ground with one strength from a depth down, through any rigid base. Its weights stay as they are.</summary>
    public SlipSection WithStrengthBelow(double depth, BandStrength strength)
    {
        List<SoilBand> bands = [];
        foreach (var band in Bands.Where(band => band.Top < depth))
        {
            bands.Add(band with { Bottom = Math.Min(band.Bottom, depth), GuidingFriction = band.Friction });
        }

        void AddBelow(SoilBand band, double top, double bottom, double unitWeight) =>
            bands.Add(new(band.Layer, top, bottom, strength.Cohesion, strength.Friction, band.WeightAt(top), unitWeight));

        foreach (var band in Bands.Where(band => band.Bottom > depth))
        {
            AddBelow(band, Math.Max(band.Top, depth), band.Bottom, band.UnitWeight);
        }

        if (double.IsFinite(RigidBase))
        {
            AddBelow(Bands[^1], RigidBase, double.PositiveInfinity, Math.Max(0, Bands[^1].UnitWeight));
        }

        return new(HalfWidth, Surcharge, [.. bands]) { ReplacedBelow = depth };
    }

    /// <summary>The layer's part above the water table and its part below, where it has them.</summary>
    private static IEnumerable<SoilBand> BandsOf(BearingGround ground, int layer)
    {
        var column = ground.Column;
        SoilBand Band(double from, double to, double unitWeight) => new(
            layer,
            Top: from - column.BaseDepth,
            Bottom: to - column.BaseDepth,
            ground.CohesionAt(layer, from),
            double.DegreesToRadians(ground.Friction(layer)),
            WeightAtTop: ground.Overburden.InLayer(layer, from) - ground.Surcharge,
            unitWeight)
        {
            CohesionGradient = ground.CohesionGradient(layer),
        };

        return ground.PartsOf(layer).Select(part => Band(part.Top, part.Bottom, part.UnitWeight));
    }

    /// <summary>
    /// A thin seam keeps its own strength but takes the direction of the ground below it. Otherwise a layer of no
    /// thickness could end the arc, and change the capacity.
    /// </summary>
    private void GuideThinSeams()
    {
        // From the bottom up, a run of bands with one friction angle at a time.
        var last = Bands.Length - 1;
        while (last >= 0)
        {
            var friction = Bands[last].Friction;
            var first = Array.FindLastIndex(Bands, last, band => band.Friction != friction) + 1;
            var hasGroundBelow = last < Bands.Length - 1;
            if (hasGroundBelow && IsTooThinToTurnLine(Bands[first].Top, Bands[last].Bottom))
            {
                for (var i = first; i <= last; i++)
                {
                    Bands[i] = Bands[i] with { GuidingFriction = Bands[last + 1].GuidingFriction };
                }
            }

            last = first - 1;
        }
    }

    private bool IsTooThinToTurnLine(double top, double bottom)
    {
        var thinSeam = ThinSeamShare * 2 * HalfWidth;
        var thickness = bottom - top;
        if (thickness < ThinnestSeam)
        {
            return true;
        }

        var turnSpacing = SeamsBetweenTurns * thinSeam;
        var holdsTurn = Math.Floor(top / turnSpacing) != Math.Floor(bottom / turnSpacing);
        return thickness < thinSeam && !holdsTurn;
    }
}
