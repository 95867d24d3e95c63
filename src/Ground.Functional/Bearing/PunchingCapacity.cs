namespace Ground.Functional;

/// <summary>
/// The footing punches a plug through strong layers into a weaker one (Meyerhof and Hanna, "Ultimate bearing capacity of
/// foundations on layered soils under inclined load"). It is never more than the bearing layer would carry if it were thick.
/// </summary>
public sealed record PunchingCapacity : BearingCapacity
{
    // Read from the paper's charts, by way of the digitisation in the geofound package: Ks against φ and q2/q1, and ca/c against q2/q1.
    private static readonly double[] Angles = [20, 25, 30, 35, 40, 45, 50];
    private static readonly double[] Ratios = [0, 0.2, 0.4, 1];
    private static readonly double[][] Coefficients =
    [
        [0.9, 0.9, 1.2, 1.6, 2.3, 3.3, 4.9],
        [1.5, 1.9, 2.3, 3.1, 4.4, 6.1, 9.2],
        [2.5, 2.9, 3.8, 5.2, 7.3, 11, 19],
        [3.3, 4.4, 6.1, 8.4, 12, 21, 40],
    ];

    private PunchingCapacity(double ultimate)
        : base(ultimate)
    {
    }

    /// <summary>The code formula on the layer that fails, with no spreading. It is the bearing layer if punching does not govern.</summary>
    public LayerBearing Governing { get; private init; }

    /// <summary>What the shear on the plug's sides adds to that layer's <see cref="LayerBearing.FootingPressure"/>.</summary>
    public Pressure SideShear { get; private init; }

    /// <summary>The least capacity over all the layers that could be punched into.</summary>
    /// <exception cref="NoResultException">A layer lacks its unit weight, or a layer below the base its strength, or nothing has any strength.</exception>
    public static PunchingCapacity Of(SoilProfile ground, Footing footing, BearingFormula formula) =>
        Of(new BearingGround(SoilColumn.Under(ground, footing), footing), Valid.Defined(formula, nameof(formula)));

    internal static PunchingCapacity Of(BearingGround ground, BearingFormula formula)
    {
        ground.RequireStrength();
        var (column, loaded) = (ground.Column, ground.Loaded);
        var own = Enumerable.Range(column.BearingLayer, column.Count - column.BearingLayer).Select(layer => ground.Formula(layer, 0, formula)).ToList();

        // q1 and q2 of the charts are the capacities of a strip on the surface of each soil. One unit weight serves for all, so that splitting a layer changes nothing.
        var surface = own.ConvertAll(each => (ground.Cohesion(each.Layer) * each.Factors.Nc) + (0.5 * own[0].UnitWeight.Value * loaded.Width * each.Factors.NGamma));
        var perShear = ground.Corrections(0, 0).Surcharge * loaded.Share * 2 * ((1 / loaded.Width) + (1 / loaded.Length));
        var best = (Layer: own[0], Shear: 0.0);
        for (var weak = 1; weak < own.Count; weak++)
        {
            var (room, shear) = (best.Layer.FootingPressure.Value + best.Shear - own[weak].FootingPressure.Value, 0.0);
            for (var strong = 0; strong < weak && shear < room; strong++)
            {
                shear += perShear * Shear(ground, column.BearingLayer + strong, surface[strong] > 0 ? surface[weak] / surface[strong] : 1);
            }

            best = shear < room ? (own[weak], shear) : best;
        }

        return new(best.Layer.FootingPressure.Value + best.Shear) { Governing = best.Layer, SideShear = Pressure.FromKilopascals(best.Shear), Warnings = ground.Warnings };
    }

    /// <summary>∫(ca + σ'·Ks·tan φ) dz through one layer.</summary>
    private static double Shear(BearingGround ground, int layer, double ratio)
    {
        var (top, bottom, friction) = (ground.Column.Top(layer), ground.Column.Bottom(layer), ground.Friction(layer));
        var ks = Table.At(Ratios, Array.ConvertAll(Coefficients, row => Table.At(Angles, row, friction)), ratio);
        var adhesion = Table.At([0, 0.2, 0.4, 0.6, 0.8], [0.63, 0.79, 0.91, 0.97, 1], ratio) * ground.Cohesion(layer);
        var water = Math.Clamp(ground.Overburden.WaterTable, top, bottom);
        var weight = (ground.Overburden.InLayer(layer, (top + water) / 2) * (water - top)) + (ground.Overburden.InLayer(layer, (water + bottom) / 2) * (bottom - water));
        return (adhesion * (bottom - top)) + (ks * Math.Tan(double.DegreesToRadians(friction)) * weight);
    }
}
