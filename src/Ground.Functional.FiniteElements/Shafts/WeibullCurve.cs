namespace Ground.Functional.FiniteElements;

/// <summary>p = pu·(1 − exp(−(δ/δy)^m)), fitted to a load test. Yield is at δy, where p is 63% of pu.</summary>
public sealed record WeibullCurve
{
    private const int Samples = 20;

    /// <summary>A curve that hardly bends has its yield at infinity; this many times its length counts as that.</summary>
    private const double Furthest = 1000;

    internal WeibullCurve(Pressure ultimate, Length yieldDisplacement, double exponent) => (Ultimate, YieldDisplacement, Exponent) = (ultimate, yieldDisplacement, exponent);

    /// <summary>pu.</summary>
    public Pressure Ultimate { get; }

    /// <summary>δy, in mm.</summary>
    public Length YieldDisplacement { get; }

    /// <summary>m.</summary>
    public double Exponent { get; }

    /// <summary>Least squares on the pressure, at even steps of displacement; null if the curve shows no yield.</summary>
    internal static WeibullCurve? Fit(Func<double, double> pressure, double millimetres)
    {
        var points = Enumerable.Range(1, Samples).Select(i => (X: (double)i / Samples, Y: pressure(millimetres * i / Samples) / pressure(millimetres))).ToList();
        double[] Shape(double[] x) => [.. points.Select(point => Math.Pow(point.X / Math.Exp(x[0]), Math.Exp(x[1]))).Select(power => power * Exponential.Mean(-power))];
        double Height(double[] shape) => Dense.Dot(shape, [.. points.Select(point => point.Y)]) / Dense.Dot(shape, shape);

        var (values, _) = LeastSquares.Fit(x => Shape(x) is var shape && Height(shape) is var height ? [.. shape.Zip(points, (share, point) => (height * share) - point.Y)] : [], [0, 0]);
        return Math.Exp(values[0]) < Furthest ? new(Pressure.FromKilopascals(Height(Shape(values)) * pressure(millimetres)), Length.FromMillimeters(Math.Exp(values[0]) * millimetres), Math.Exp(values[1])) : null;
    }
}
