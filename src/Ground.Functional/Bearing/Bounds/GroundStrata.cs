namespace Ground.Functional;

/// <summary>The ground below a base as limit analysis takes it.</summary>
internal static class GroundStrata
{
    /// <summary>A friction angle under this, in radians, is taken as none. The flow rule divides by its tangent.</summary>
    private const double LeastFriction = 1e-4;

    /// <summary>The layers with their design strengths, each cut at the water table.</summary>
    /// <exception cref="NoResultException">A layer has no strength.</exception>
    public static ValueList<Stratum> Of(BearingGround ground, LimitAnalysisOptions options)
    {
        List<Stratum> strata = [];
        foreach (var layer in ground.Layers)
        {
            foreach (var stratum in StrataOf(ground, layer))
            {
                var within = Math.Min(stratum.Top + 1, stratum.Bottom);
                if (!(stratum.ApparentCohesionAt(within) > 0))
                {
                    throw new NoResultException(WarningCodes.NoStrength, Phrases.Bounds.NoStrength(ground.Column.Label(layer)));
                }

                strata.Add(Reduced(stratum, options));
            }
        }

        return [.. strata];
    }

    /// <summary>A stratum with Davis's reduced strength, if the options ask for that.</summary>
    public static Stratum Reduced(Stratum stratum, LimitAnalysisOptions options)
    {
        var factor = options.DavisFactor(stratum.Friction);
        var reduced = factor < 1 ? stratum.WeakenedBy(1 / factor) : stratum;
        return reduced.Friction < LeastFriction ? reduced with { Friction = 0 } : reduced;
    }

    private static IEnumerable<Stratum> StrataOf(BearingGround ground, int layer)
    {
        var column = ground.Column;
        Stratum Between(double top, double bottom, double unitWeight) => new(
            top - column.BaseDepth,
            bottom - column.BaseDepth,
            ground.CohesionAt(layer, top),
            double.DegreesToRadians(ground.Friction(layer)),
            unitWeight)
        {
            CohesionGradient = ground.CohesionGradient(layer),
            OverburdenAtTop = ground.Overburden.InLayer(layer, top),
            IsSmoothBelow = bottom == column.Bottom(layer) && double.IsFinite(bottom) && column[layer].Interface == LayerInterface.Smooth,
        };

        return ground.PartsOf(layer).Select(part => Between(part.Top, part.Bottom, part.UnitWeight));
    }
}
