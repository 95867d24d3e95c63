namespace Ground.Functional;

/// <summary>The <see cref="HyperbolicSoil"/> that best follows drained triaxial curves.</summary>
public sealed record HyperbolicFit
{
    private const int MostCurves = 100;

    /// <summary>Fewer points cannot show both a curve's stiffness and its shape.</summary>
    private const int LeastPoints = 4;

    /// <summary>The fitted values are rounded, so that they can be copied into a case.</summary>
    private const int Digits = 5;

    /// <summary>Up to about this strain, 0.01%, a soil shows its greatest modulus.</summary>
    private const double SmallStrain = 1e-4;

    /// <summary>A misfit above this draws a warning.</summary>
    private const double PoorMisfit = 0.1;

    private HyperbolicFit(HyperbolicSoil soil, double misfit)
    {
        Soil = soil;
        Misfit = misfit;
    }

    /// <summary>The soil, with its values rounded to five digits.</summary>
    public HyperbolicSoil Soil { get; }

    /// <summary>The root mean square of the deviator stress's relative error.</summary>
    public double Misfit { get; }

    /// <summary>What the curves cannot tell.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>
    /// Fits eqs 1 to 3 together, by least squares on the logarithm of the deviator stress. Unloading loops and points past the peak are
    /// left out.
    /// </summary>
    /// <param name="curves">Up to 100 curves.</param>
    /// <param name="poisson">Poisson's ratio, which the curves do not give.</param>
    /// <param name="knee">The cell pressure from which the strength follows a power; null for a straight line.</param>
    /// <exception cref="NoResultException">A curve has fewer than four rising points, or no curve lies past the knee.</exception>
    public static HyperbolicFit Of(ValueList<TriaxialCurve> curves, double poisson, Pressure? knee = null)
    {
        var rising = Valid.Items(curves, 1, MostCurves, nameof(curves))
            .Select(curve => RisingCurve.Of(Valid.Stress.Check(curve.CellPressure, nameof(curves)).Kilopascals, curve))
            .OrderBy(curve => curve.CellPressure)
            .ToList();

        // The fit replaces the modulus and the strength.
        var placeholder = Pressure.FromKilopascals(1);
        var basis = new HyperbolicSoil { Modulus = placeholder, Poisson = poisson, UnconfinedStrength = placeholder, Knee = knee };

        var endsBeforeKnee = rising[^1].CellPressure <= basis.Knee?.Kilopascals;
        if (endsBeforeKnee || rising.Exists(curve => curve.Points.Count < LeastPoints))
        {
            throw new NoResultException(WarningCodes.MissingInput, Phrases.TriaxialFit.TooFewPoints);
        }

        var unknowns = new HyperbolicUnknowns(basis, lowest: rising[0], highest: rising[^1]);
        double[] Residuals(double[] values)
        {
            var soil = unknowns.ToSoil(values);
            return [.. rising.SelectMany(curve => curve.LogErrorsOf(soil))];
        }

        var best = HyperbolicUnknowns.Starts.Select(start => LeastSquares.Fit(Residuals, start)).MinBy(fit => fit.Misfit);
        var caveats = Caveats(rising, unknowns.DependsOnConfinement, best.Misfit);
        return new(unknowns.ToSoil(best.Values, Digits), best.Misfit)
        {
            Warnings = [.. caveats.Select(caveat => new DesignWarning(WarningCodes.EstimatedParameter, caveat))],
        };
    }

    private static IEnumerable<Phrase> Caveats(List<RisingCurve> curves, bool dependsOnConfinement, double misfit)
    {
        if (!dependsOnConfinement)
        {
            yield return Phrases.TriaxialFit.OneCellPressure;
        }

        if (curves.Min(curve => curve.Points[0].Strain) > SmallStrain)
        {
            yield return Phrases.TriaxialFit.NoSmallStrains;
        }

        if (misfit > PoorMisfit)
        {
            yield return Phrases.TriaxialFit.Poor(misfitPercent: 100 * misfit);
        }
    }
}
