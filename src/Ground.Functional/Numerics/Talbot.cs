using System.Numerics;

namespace Ground.Functional;

/// <summary>
/// Numerical inversion of Laplace transforms whose singularities lie on the negative real axis, on Talbot's contour with
/// the parameters of Weideman, "Optimizing Talbot's contours for the inversion of the Laplace transform". The error is about 1e-11.
/// </summary>
internal static class Talbot
{
    private const int Pairs = 10;

    /// <summary>
    /// Terms whose sum, of the real parts of weight × F(s), is the present response of a system with the transfer function F
    /// to a load that rose by an amount, steadily, between two times ago. Equal times make a jump.
    /// </summary>
    public static IEnumerable<(Complex S, Complex Weight)> Ramp(double began, double ended, double amount)
    {
        var length = began - ended;
        if (length < 0.02 * began)
        {
            // The difference of two ramps would cancel, so a short one is a jump at its middle, times sinh(x)/x.
            return Nodes((began + ended) / 2).Select(node => (node.S, amount * node.Weight / node.S * SinhOver(node.S * length / 2)));
        }

        IEnumerable<(Complex, Complex)> Slope(double time, double rate) => time > 0 ? Nodes(time).Select(node => (node.S, rate * node.Weight / (node.S * node.S))) : [];
        return Slope(began, amount / length).Concat(Slope(ended, -amount / length));
    }

    private static Complex SinhOver(Complex x) => x.Magnitude < 1e-4 ? 1 + (x * x / 6) : Complex.Sinh(x) / x;

    private static IEnumerable<(Complex S, Complex Weight)> Nodes(double time) => Enumerable.Range(0, Pairs).Select(i =>
    {
        const double Shift = 0.6122, Size = 0.5017, Turn = 0.6407, Height = 0.2645;
        var angle = Math.PI * (i + 0.5) / Pairs;
        var cot = 1 / Math.Tan(Turn * angle);
        var z = 2 * Pairs * new Complex((Size * angle * cot) - Shift, Height * angle);
        var slope = new Complex(Size * (cot - (Turn * angle * (1 + (cot * cot)))), Height);
        return (z / time, 2 * Complex.Exp(z) * slope / (Complex.ImaginaryOne * time));
    });
}
