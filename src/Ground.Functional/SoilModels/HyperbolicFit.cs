namespace Ground.Functional;

/// <summary>The <see cref="HyperbolicSoil"/> that best follows drained triaxial curves.</summary>
public sealed record HyperbolicFit
{
    private const int MostPointsOfCurve = 40, MostCurves = 100;
    private const double LeastStrainForMaximum = 1e-4, PoorFit = 0.1;

    private HyperbolicFit(HyperbolicSoil soil, double misfit) => (Soil, Misfit) = (soil, misfit);

    /// <summary>The soil, with its values rounded to five digits.</summary>
    public HyperbolicSoil Soil { get; }

    /// <summary>The root mean square of the deviator stress's relative error.</summary>
    public double Misfit { get; }

    /// <summary>What the curves cannot tell.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>Fits eqs 1 to 3 together, by least squares on the logarithm of the deviator stress. Unloading loops and points past the peak are left out.</summary>
    /// <param name="curves">Up to 100 curves.</param>
    /// <param name="poisson">Poisson's ratio, which the curves do not give.</param>
    /// <param name="knee">The cell pressure from which the strength follows a power; null for a straight line.</param>
    /// <exception cref="NoResultException">A curve has fewer than four rising points, or no curve lies past the knee.</exception>
    public static HyperbolicFit Of(ValueList<TriaxialCurve> curves, double poisson, Pressure? knee = null)
    {
        var tests = Valid.Items(curves, 1, MostCurves, nameof(curves)).Select(curve => (Cell: Valid.Stress.Check(curve.CellPressure, nameof(curves)).Value, Points: Rising(curve))).OrderBy(test => test.Cell).ToList();
        var basis = new HyperbolicSoil { Modulus = Pressure.FromKilopascals(1), Poisson = poisson, UnconfinedStrength = Pressure.FromKilopascals(1), Knee = knee };
        if (tests.Exists(test => test.Points.Count < 4) || tests[^1].Cell <= basis.Knee?.Value)
        {
            throw new NoResultException(WarningCodes.MissingInput, "A fit needs four rising points on each triaxial curve, and a cell pressure above the knee if there is one.");
        }

        // Scaled so that each value is near 1, and bounded so that each is valid.
        var (low, high, varies) = (tests[0], tests[^1], tests[^1].Cell > 1.1 * tests[0].Cell);
        var (modulus, strength) = (low.Points[0].Q / low.Points[0].Strain, low.Points[^1].Q);
        var slope = varies ? Math.Clamp((high.Points[^1].Q - strength) / (high.Cell - low.Cell), 0.1, 50) : 0;
        static double Within(ValidRange range, double value) => Math.Clamp(value, range.Minimum, range.Maximum);
        static double Share(double value) => 1 / (1 + Math.Exp(-value));
        HyperbolicSoil Soil(double[] x, Func<double, double> round) => basis with
        {
            Modulus = Pressure.FromKilopascals(round(Within(Valid.Modulus, modulus * Math.Exp(x[0])))),
            ModulusExponent = varies ? round(Share(x[1])) : 0,
            UnconfinedStrength = Pressure.FromKilopascals(round(Within(Valid.YieldStress, Math.Max(0.1 * strength, strength - (slope * low.Cell)) * Math.Exp(x[2])))),
            StrengthSlope = round(Within(HyperbolicSoil.ValidSlope, slope * Math.Exp(x[3]))),
            A = round(Within(HyperbolicSoil.ValidShape, x[4])),
            B = round(Within(HyperbolicSoil.ValidShape, x[5])),
            C = round(Within(HyperbolicSoil.ValidSoftening, Math.Exp(x[6]) - 1)),
            KneeRise = Pressure.FromKilopascals(knee is null ? 0 : round(Within(Valid.Stress, 100 * Math.Max(slope, 0.1) * Math.Exp(x[7])))),
            KneeExponent = knee is null ? 1 : round(Share(x[8])),
        };
        double[] Errors(HyperbolicSoil soil) => [.. tests.SelectMany(test => HyperbolicPath.Drained(soil, test.Cell, test.Points.Select(point => point.Strain)).Zip(test.Points, (q, point) => Math.Log(q / point.Q)))];

        var (values, misfit) = ((double[])[0.5, 3]).Select(softening => LeastSquares.Fit(x => Errors(Soil(x, value => value)), [0.2, 0, 0, 0, 0, 0, softening, 0, 1])).MinBy(fit => fit.Misfit);
        (bool Applies, string Message)[] doubts =
        [
            (!varies, "The triaxial curves have one cell pressure, so the fitted soil does not depend on confinement. Add a test at another."),
            (tests.Min(test => test.Points[0].Strain) > LeastStrainForMaximum, "The triaxial curves start above 0.01% strain, so the fitted modulus at smaller strain is an extrapolation."),
            (misfit > PoorFit, Invariant($"The fitted soil misses the triaxial curves by {100 * misfit:0}%. Check them, or give a knee.")),
        ];
        return new(Soil(values, value => Rounding.ToDigits(value, 5)), misfit) { Warnings = [.. doubts.Where(doubt => doubt.Applies).Select(doubt => new DesignWarning(WarningCodes.EstimatedParameter, doubt.Message))] };
    }

    /// <summary>The points that set a new greatest stress, thinned evenly in the logarithm of strain.</summary>
    private static List<(double Strain, double Q)> Rising(TriaxialCurve curve)
    {
        List<(double Strain, double Q)> points = [];
        foreach (var point in curve.Points.Select(point => (Strain: Valid.Share.Check(point.Strain, nameof(curve)), Q: Valid.Stress.Check(point.Deviator, nameof(curve)).Value)))
        {
            if (points.LastOrDefault() is var last && point.Strain > last.Strain && point.Q > last.Q)
            {
                points.Add(point);
            }
        }

        return points.Count <= MostPointsOfCurve ? points
            : [.. points.GroupBy(point => (int)(MostPointsOfCurve * Math.Log(point.Strain / points[0].Strain) / Math.Log(points[^1].Strain / points[0].Strain)), (_, same) => same.Last())];
    }
}
