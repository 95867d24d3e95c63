namespace Ground.Functional.FiniteElements;

/// <summary>
/// Shortens a Newton correction that makes the residual grow. The work of the residual along the correction is the slope at which the
/// step's energy falls, so the zero of that work is sought, by the secant from the start.
/// </summary>
internal static class LineSearch
{
    /// <summary>Each costs a residual. After this many, the next correction is the better hope.</summary>
    private const int MostCuts = 5;

    /// <summary>The least energy may be overshot until the work is this share of that at the start, with the other sign.</summary>
    private const double Overshoot = 0.3;

    // What multiplies the length at a cut: the secant's estimate within safeguards, or a fixed share where it has none.
    private const double LeastCut = 0.2;
    private const double MostCut = 0.8;
    private const double BlindCut = 0.4;

    /// <summary>The share of a correction to take, and the residual there, which is the last that was asked for.</summary>
    /// <param name="residualAt">The residual after a share of the correction.</param>
    /// <param name="direction">The correction's displacements, on which the residual does work.</param>
    /// <param name="startResidual">The residual before the correction.</param>
    /// <param name="acceptableNorm">A residual below this is accepted, whatever its work.</param>
    public static (double Length, double[] Residual) Along(
        Func<double, double[]> residualAt, double[] direction, double[] startResidual, double acceptableNorm)
    {
        var startWork = Dense.Dot(direction, startResidual);
        var descends = startWork > 0;
        var length = 1.0;
        for (var cuts = 0; ; cuts++)
        {
            var residual = residualAt(length);
            var work = Dense.Dot(direction, residual);
            var isShortEnough = descends && work > -Overshoot * startWork;
            if (cuts == MostCuts || LongVectors.Norm(residual) < acceptableNorm || isShortEnough)
            {
                return (length, residual);
            }

            length *= descends && double.IsFinite(work) ? Math.Clamp(startWork / (startWork - work), LeastCut, MostCut) : BlindCut;
        }
    }
}
