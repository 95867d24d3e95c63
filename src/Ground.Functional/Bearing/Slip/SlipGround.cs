namespace Ground.Functional;

/// <summary>A band of one strength in which the effective stress is linear. Depths are metres below the footing's base.</summary>
/// <param name="Layer">The profile's layer.</param>
/// <param name="Top">Its top.</param>
/// <param name="Bottom">Its bottom.</param>
/// <param name="Cohesion">c, kPa.</param>
/// <param name="Friction">φ, radians.</param>
/// <param name="WeightAtTop">The effective weight of the ground between the base and its top, kPa.</param>
/// <param name="Gamma">Its effective unit weight.</param>
internal sealed record Band(int Layer, double Top, double Bottom, double Cohesion, double Friction, double WeightAtTop, double Gamma)
{
    public double TanFriction { get; } = Math.Tan(Friction);

    /// <summary>tan(45° + φ/2), the root of Rankine's passive coefficient.</summary>
    public double RootPassive { get; } = Math.Tan((Math.PI / 4) + (Friction / 2));

    /// <summary>The friction angle that sets the slip line's direction here. It is φ, except in a band too thin to turn the line.</summary>
    public double Steering { get; init; } = Friction;

    public double Weight(double depth) => WeightAtTop + (Gamma * (depth - Top));
}

/// <summary>The ground below a strip, cut into bands at its interfaces and its water table.</summary>
internal sealed class SlipGround
{
    private const double ThinnestSteering = 0.01;

    public SlipGround(BearingGround ground)
    {
        var column = ground.Column;
        (Half, Surcharge) = (ground.Loaded.Width / 2, ground.Surcharge);
        List<Band> bands = [];
        for (var layer = column.BearingLayer; layer < column.Count; layer++)
        {
            var (top, bottom) = (column.Top(layer), column.Bottom(layer));
            var water = Math.Clamp(ground.Overburden.WaterTable, top, bottom);
            foreach (var (from, to, buoyancy) in new[] { (top, water, 0), (water, bottom, Overburden.WaterUnitWeight) }.Where(part => part.Item2 > part.Item1))
            {
                bands.Add(new(layer, from - column.BaseDepth, to - column.BaseDepth, ground.Cohesion(layer), double.DegreesToRadians(ground.Friction(layer)),
                    ground.Overburden.InLayer(layer, from) - Surcharge, column.Values[layer].UnitWeight!.Value - buoyancy));
            }
        }

        Bands = Steered(bands, ThinnestSteering * 2 * Half);
    }

    public Band[] Bands { get; }

    /// <summary>B/2.</summary>
    public double Half { get; }

    /// <summary>σ' at the base, which loads the ground beside the footing.</summary>
    public double Surcharge { get; }

    /// <summary>The rigid base; infinite if there is none.</summary>
    public double Floor => Bands[^1].Bottom;

    /// <summary>The band that holds a depth; on an interface the upper one.</summary>
    public int BandAt(double depth)
    {
        var band = 0;
        while (band < Bands.Length - 1 && Bands[band].Bottom < depth)
        {
            band++;
        }

        return band;
    }

    /// <summary>
    /// A thin seam keeps its own strength but takes the direction of the ground below it. Otherwise a layer of no
    /// thickness could end the arc, and change the capacity.
    /// </summary>
    private static Band[] Steered(List<Band> bands, double thinnest)
    {
        var steered = bands.ToArray();
        for (int last = bands.Count - 1, first; last >= 0; last = first - 1)
        {
            first = bands.FindLastIndex(last, band => band.Friction != bands[last].Friction) + 1;

            // Ground that is all thin layers is still followed, every so often.
            if (last < bands.Count - 1 && bands[last].Bottom - bands[first].Top < thinnest
                && Math.Floor(bands[first].Top / (5 * thinnest)) is var stride && (stride == Math.Floor(bands[last].Bottom / (5 * thinnest)) || bands[last].Bottom - bands[first].Top < thinnest / 100))
            {
                for (var i = first; i <= last; i++)
                {
                    steered[i] = bands[i] with { Steering = steered[last + 1].Steering };
                }
            }
        }

        return steered;
    }
}
