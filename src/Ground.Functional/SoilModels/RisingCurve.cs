namespace Ground.Functional;

/// <summary>A triaxial curve without its unloading loops and its points past the peak. Stresses are in kPa.</summary>
internal sealed record RisingCurve(double CellPressure, List<RisingCurve.RisingPoint> Points)
{
    /// <summary>A longer curve is thinned to about this many points, so that a logger's thousands do not slow a fit.</summary>
    private const int MostPoints = 40;

    /// <summary>The secant modulus at the first point.</summary>
    public double InitialModulus => Points[0].Deviator / Points[0].Strain;

    public double PeakDeviator => Points[^1].Deviator;

    /// <summary>Keeps the points that set both a new greatest strain and a new greatest stress.</summary>
    public static RisingCurve Of(double cellPressure, TriaxialCurve curve)
    {
        List<RisingPoint> rising = [];
        var last = new RisingPoint(Strain: 0, Deviator: 0);
        foreach (var point in curve.Points)
        {
            var strain = Valid.Share.Check(point.Strain, nameof(curve));
            var deviator = Valid.Stress.Check(point.Deviator, nameof(curve)).Kilopascals;
            if (strain > last.Strain && deviator > last.Deviator)
            {
                last = new(strain, deviator);
                rising.Add(last);
            }
        }

        return new(cellPressure, rising.Count <= MostPoints ? rising : Thin(rising));
    }

    /// <summary>ln(the soil's deviator stress over the measured one), at each point.</summary>
    public IEnumerable<double> LogErrorsOf(HyperbolicSoil soil)
    {
        var modelled = HyperbolicPath.DrainedDeviators(soil, CellPressure, Points.Select(point => point.Strain));
        return modelled.Zip(Points, (deviator, point) => Math.Log(deviator / point.Deviator));
    }

    /// <summary>Keeps the last point in each of some equal intervals of the logarithm of strain.</summary>
    private static List<RisingPoint> Thin(List<RisingPoint> points)
    {
        var firstStrain = points[0].Strain;
        var logRange = Math.Log(points[^1].Strain / firstStrain);
        int IntervalOf(RisingPoint point) => (int)(MostPoints * Math.Log(point.Strain / firstStrain) / logRange);

        return [.. points.GroupBy(IntervalOf).Select(interval => interval.Last())];
    }

    internal readonly record struct RisingPoint(double Strain, double Deviator);
}
