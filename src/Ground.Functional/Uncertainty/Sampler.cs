namespace Ground.Functional;

/// <summary>Draws one uncertain value. A draw depends only on the seed, the value and the sample's number, so threads and order do not matter.</summary>
internal sealed class Sampler
{
    /// <summary>Draws are sorted into this many classes, to see how much of a result's variance each value explains.</summary>
    public const int Classes = 24;

    private readonly Scatter scatter;
    private readonly ValidRange range;
    private readonly ulong stream;
    private readonly double mean;
    private readonly double logSpread;

    public Sampler(SoilProfile ground, Scatter scatter, int seed)
    {
        (this.scatter, mean) = (scatter, Mean(ground.Layers[scatter.Layer], scatter.Parameter)!.Value);
        logSpread = Math.Sqrt(Math.Log(1 + (scatter.Variation * scatter.Variation)));
        stream = Mix(Mix((uint)seed) + (ulong)((scatter.Layer * 64) + (int)scatter.Parameter));
        range = scatter.Parameter switch
        {
            // Ground must not float, nor be drawn outside what a record could hold.
            SoilParameter.UnitWeight => Valid.UnitWeight with { Minimum = Math.Min(mean, ground.WaterTable is null ? 0.1 : Overburden.WaterUnitWeight + 0.01) },
            SoilParameter.Modulus => Valid.Modulus,
            SoilParameter.Poisson => Valid.Poisson,
            SoilParameter.Friction => Valid.Friction,
            SoilParameter.Cohesion => Valid.Stress,
            SoilParameter.CompressionIndex => Valid.CompressionIndex,
            SoilParameter.SwellingIndex => Valid.SwellingIndex,
            SoilParameter.VoidRatio => Valid.VoidRatio,
            SoilParameter.Ocr => Valid.Ocr,
            SoilParameter.YieldStress => Valid.YieldStress,
            _ => Valid.VolumeCompressibility,
        };
    }

    public static double? Mean(Layer layer, SoilParameter parameter)
    {
        var values = new LayerValues(layer);
        return Field(ref values, parameter);
    }

    /// <summary>Puts a sample's value into a column, and gives its class.</summary>
    public int Draw(int sample, SoilColumn column)
    {
        for (var attempt = 0UL; ; attempt++)
        {
            var bits = Mix(stream + ((ulong)sample << 24) + attempt);
            var standard = scatter.Distribution == Distribution.Uniform
                ? Math.Sqrt(3) * ((2 * Fraction(bits)) - 1)
                : Math.Sqrt(-2 * Math.Log(Fraction(bits))) * double.CosPi(2 * Fraction(Mix(bits)));
            var value = mean * (scatter.Distribution == Distribution.Lognormal ? Math.Exp(logSpread * (standard - (logSpread / 2))) : 1 + (scatter.Variation * standard));
            if (range.Contains(value))
            {
                Field(ref column.Values[scatter.Layer], scatter.Parameter) = value;
                return (int)Math.Clamp(Classes * (0.5 + (standard / (scatter.Distribution == Distribution.Uniform ? 3.5 : 6.5))), 0, Classes - 1);
            }
        }
    }

    /// <summary>The output function of Steele, Lea and Flood's SplitMix64, applied to a counter.</summary>
    private static ulong Mix(ulong counter)
    {
        var z = (counter + 1) * 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private static double Fraction(ulong bits) => ((long)(bits >> 12) + 0.5) / (1L << 52);

    private static ref double? Field(ref LayerValues values, SoilParameter parameter)
    {
        switch (parameter)
        {
            case SoilParameter.UnitWeight: return ref values.UnitWeight;
            case SoilParameter.Modulus: return ref values.SoilModulus;
            case SoilParameter.Poisson: return ref values.Poisson;
            case SoilParameter.Friction: return ref values.SoilFriction;
            case SoilParameter.Cohesion: return ref values.SoilCohesion;
            case SoilParameter.CompressionIndex: return ref values.CompressionIndex;
            case SoilParameter.SwellingIndex: return ref values.SwellingIndex;
            case SoilParameter.VoidRatio: return ref values.VoidRatio;
            case SoilParameter.Ocr: return ref values.Ocr;
            case SoilParameter.YieldStress: return ref values.YieldStress;
            default: return ref values.VolumeCompressibility;
        }
    }
}
