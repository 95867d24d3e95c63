namespace Ground.Functional;

/// <summary>
/// Meyerhof and Hanna's charts, by way of their digitisation in the geofound package. Both are read against q2/q1, the capacity of the
/// weak soil over that of the strong one.
/// </summary>
internal static class PunchingCharts
{
    private static readonly double[] FrictionAngles = [20, 25, 30, 35, 40, 45, 50];
    private static readonly double[] CapacityRatios = [0, 0.2, 0.4, 1];

    // A row for each ratio, and a column for each angle.
    private static readonly double[][] ShearCoefficients =
    [
        [0.9, 0.9, 1.2, 1.6, 2.3, 3.3, 4.9],
        [1.5, 1.9, 2.3, 3.1, 4.4, 6.1, 9.2],
        [2.5, 2.9, 3.8, 5.2, 7.3, 11, 19],
        [3.3, 4.4, 6.1, 8.4, 12, 21, 40],
    ];

    /// <summary>Ks, the coefficient of punching shear, for the strong soil's friction angle in degrees.</summary>
    public static double ShearCoefficient(double friction, double capacityRatio)
    {
        var atEachRatio = Array.ConvertAll(ShearCoefficients, row => Table.At(FrictionAngles, row, friction));
        return Table.At(CapacityRatios, atEachRatio, capacityRatio);
    }

    /// <summary>ca/c, the adhesion on the plug's side over the strong soil's cohesion.</summary>
    public static double AdhesionShare(double capacityRatio) =>
        Table.At([0, 0.2, 0.4, 0.6, 0.8], [0.63, 0.79, 0.91, 0.97, 1], capacityRatio);
}
