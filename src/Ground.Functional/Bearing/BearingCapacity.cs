namespace Ground.Functional;

/// <summary>
/// The pressure at which layered ground fails. The load is spread to the top of each layer, 1 horizontal to 2 vertical,
/// and the weakest layer governs. Pressures are means over the whole base, even under an eccentric load.
/// </summary>
public sealed record BearingCapacity
{
    private const string Purpose = "Bearing capacity";

    internal BearingCapacity()
    {
    }

    /// <summary>The formula used.</summary>
    public BearingFormula Formula { get; internal init; }

    /// <summary>The ultimate bearing capacity qu.</summary>
    public Pressure Ultimate => Governing.FootingPressure;

    /// <summary>qu/3.</summary>
    public Pressure LongTerm => Pressure.FromKilopascals(Ultimate.Value / 3);

    /// <summary>2qu/3.</summary>
    public Pressure ShortTerm => Pressure.FromKilopascals(2 * Ultimate.Value / 3);

    /// <summary>The layer that fails first.</summary>
    public LayerBearing Governing { get; internal init; }

    /// <summary>The layers below the base, from the top down.</summary>
    public ValueList<LayerBearing> Layers { get; internal init; }

    /// <summary>Where the formula is stretched.</summary>
    public ValueList<DesignWarning> Warnings { get; internal init; }

    /// <summary>The capacity under the footing's inclination and eccentricity.</summary>
    /// <exception cref="NoResultException">A layer lacks its unit weight, or a layer below the base its strength.</exception>
    public static BearingCapacity Of(SoilProfile ground, Footing footing, DesignOptions? options = null) =>
        Of(Column.Under(ground, footing), footing, (options ?? DesignOptions.Default).BearingFormula);

    internal static BearingCapacity Of(Column column, Footing footing, BearingFormula formula)
    {
        var needs = new Needs(column);
        for (var i = column.First; i < column.Count; i++)
        {
            needs.Take(column[i].Friction?.Value ?? column[i].Cohesion?.Value, i, "friction or cohesion");
        }

        var overburden = new Overburden(column, double.PositiveInfinity, Purpose, needs);
        var loaded = EffectiveBase.Of(footing);
        var layers = new LayerBearing[column.Count - column.First];
        var governing = 0;
        for (var i = 0; i < layers.Length; i++)
        {
            layers[i] = OfLayer(column, column.First + i, overburden, loaded, footing.Inclination.Value, formula);
            governing = layers[i].FootingPressure.Value < layers[governing].FootingPressure.Value ? i : governing;
        }

        return new()
        {
            Formula = formula,
            Governing = layers[governing],
            Layers = new(layers),
            Warnings = loaded.Lifts ? [new(WarningCodes.LargeEccentricity, "The load acts outside the kern, so part of the base lifts. Check overturning, or enlarge the footing.")] : [],
        };
    }

    private static LayerBearing OfLayer(Column column, int layer, Overburden overburden, EffectiveBase loaded, double theta, BearingFormula formula)
    {
        var (phi, c) = (column[layer].Friction?.Value ?? 0, column[layer].Cohesion?.Value ?? 0);
        var top = column.Top(layer);
        var t = top - column.Base;
        var (width, length) = (loaded.Width + t, loaded.Length + t);
        var sigma = overburden.In(layer, top);
        var gamma = Math.Max(0, (overburden.At(top + width) - sigma) / width);

        var n = BearingFactors.Of(phi, formula);
        var (alpha, beta) = (1 + (0.2 * width / length), 0.5 - (0.2 * width / length));
        var (ic, iGamma) = (1 - (theta / 90), theta == 0 ? 1 : theta < phi ? 1 - (theta / phi) : 0);
        var eta = formula == BearingFormula.Aij ? 1 / Math.Cbrt(width) : 1;
        var (cohesion, weight, surcharge) = (ic * ic * alpha * c * n.Nc, iGamma * iGamma * beta * gamma * width * eta * n.NGamma, ic * ic * sigma * n.Nq);
        var net = cohesion + weight + surcharge - (sigma - overburden.In(column.First, column.Base));

        return new()
        {
            Layer = layer,
            Depth = Length.FromMeters(t),
            SpreadWidth = Length.FromMeters(width),
            SpreadRatio = loaded.SpreadRatio(t),
            Overburden = Pressure.FromKilopascals(sigma),
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(gamma),
            Factors = n,
            CohesionTerm = Pressure.FromKilopascals(cohesion),
            WeightTerm = Pressure.FromKilopascals(weight),
            SurchargeTerm = Pressure.FromKilopascals(surcharge),

            // A steeply inclined load can leave a deep layer less than its own overburden.
            FootingPressure = Pressure.FromKilopascals(Math.Max(0, net) * loaded.SpreadRatio(t)),
        };
    }
}
