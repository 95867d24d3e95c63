namespace Ground.Functional.Kernels;

/// <summary>
/// Logarithm, arctangent and cube root for finite, normal arguments, with no tests for special values and at most one
/// division each. The polynomials are minimax fits.
/// </summary>
internal static class Elementary
{
    public const double Ln2 = 0.6931471805599453;
    public const double Log10OfE = 0.4342944819032518;

    private const double TanOf22AndAHalfDegrees = 0.41421356237309503;

    // A double's bits: those of 1, the mask and the bias of its exponent, and half a unit of that exponent, for rounding.
    private const long OneBits = 0x3FF0000000000000;
    private const long ExponentMask = 0x7FF0000000000000;
    private const int ExponentBias = 1023;
    private const long HalfExponent = 1L << 51;

    /// <summary>The high 32 bits of x^(−1/3) are about this, less a third of those of x. It is near 4/3 of those of 1.</summary>
    private const int InverseCubeRootOffset = 0x553EF0FE;

    // A small integer in the low bits of 2^52 reads as a double with no conversion instruction, which AVX2 lacks.
    private const double TwoTo52 = 4503599627370496;
    private const long TwoTo52Bits = 0x4330000000000000;

    /// <summary>ln(1 + a/b) for b &gt; 0 and a &gt; −b, to a relative 2e-15 however small a is.</summary>
    public static double LogP1(double a, double b)
    {
        // The difference of two bit patterns is log2 of their ratio to within 0.09, so 2^k is found without dividing.
        var sum = a + b;
        var bits = (BitConverter.DoubleToInt64Bits(sum) - BitConverter.DoubleToInt64Bits(b) + (OneBits + HalfExponent)) & ExponentMask;
        var power = BitConverter.Int64BitsToDouble(bits);
        var k = BitConverter.Int64BitsToDouble((bits >>> 52) | TwoTo52Bits) - (TwoTo52 + ExponentBias);

        // What is left is 2·atanh(s), with |s| ≤ 0.201.
        var s = Math.FusedMultiplyAdd(1 - power, b, a) / (sum + (power * b));
        var u = s * s;
        var series = 2 + (u * (0.6666666666610672 + (u * (0.40000000267350405 + (u * (0.2857138611429251
            + (u * (0.22225315044967192 + (u * (0.1806846733022257 + (u * 0.17402653899120638)))))))))));
        return (s * series) + (k * Ln2);
    }

    /// <summary>atan(y/x) for x, y ≥ 0, not both zero, to a relative 1e-15.</summary>
    public static double Angle(double y, double x)
    {
        // Measure from the nearer axis, or from the diagonal if that is nearer still, so that |t| ≤ tan 22.5°.
        var low = double.MinNative(x, y);
        var high = double.MaxNative(x, y);
        var diagonal = low > TanOf22AndAHalfDegrees * high ? 1.0 : 0.0;
        var t = (low - (diagonal * high)) / (high + (diagonal * low));
        var u = t * t;
        var series = 1 + (u * (-0.3333333333326157 + (u * (0.19999999982964242 + (u * (-0.14285712891002514
            + (u * (0.11111054974050845 + (u * (-0.09089624802864628 + (u * (0.07674416625629325
            + (u * (-0.06510819543028867 + (u * (0.05039213989259244 + (u * -0.025497658652149622)))))))))))))))));
        var angle = (t * series) + (diagonal * (Math.PI / 4));
        return y > x ? (Math.PI / 2) - angle : angle;
    }

    /// <summary>x^(−1/3), for x from 1e-300 to 1e300.</summary>
    public static double InverseCubeRoot(double x)
    {
        // A third of the bit pattern is right to 3.5%. Two steps of the series of (1 − e)^(−1/3) finish it.
        var high = BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(x) >>> 32) | TwoTo52Bits) - TwoTo52;
        var highOfRoot = TwoTo52 + InverseCubeRootOffset + (high * (-1.0 / 3));
        var y = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(highOfRoot) << 32);
        var e = 1 - (x * y * (y * y));
        y += y * e * ((1.0 / 3) + (e * ((2.0 / 9) + (e * ((14.0 / 81) + (e * (35.0 / 243)))))));
        e = 1 - (x * y * (y * y));
        return y + (y * e * ((1.0 / 3) + (e * (2.0 / 9))));
    }
}
