using System.Runtime.InteropServices;

namespace Ground.Functional.FiniteElements;

/// <summary>Turns a material's tangent into one that a symmetric factorisation can take.</summary>
internal static class Tangents
{
    public static void Stiffen(ref Stiffness tangent, double share, in Stiffness elastic)
    {
        for (var j = 0; j < Tensor.Size; j++)
        {
            tangent[j] += share * elastic[j];
        }
    }

    /// <summary>The symmetric part of a tangent, with as much of the elastic stiffness as makes it positive definite.</summary>
    public static Stiffness Definite(Stiffness tangent, in Stiffness elastic)
    {
        var entries = MemoryMarshal.Cast<Tensor, double>((Span<Tensor>)tangent);
        for (var i = 0; i < Tensor.Size; i++)
        {
            for (var j = 0; j < i; j++)
            {
                entries[(8 * i) + j] = entries[(8 * j) + i] = (entries[(8 * i) + j] + entries[(8 * j) + i]) / 2;
            }
        }

        var share = 5e-5;
        for (; share < 1e6 && !IsDefinite(tangent); share *= 2)
        {
            Stiffen(ref tangent, share, elastic);
        }

        // A margin as large as the correction, so that it is not nearly singular.
        Stiffen(ref tangent, share, elastic);
        return tangent;
    }

    private static bool IsDefinite(Stiffness rest)
    {
        for (var k = 0; k < Tensor.Size && rest[k][k] > 0; k++)
        {
            for (var j = k + 1; j < Tensor.Size; j++)
            {
                rest[j] -= rest[j][k] / rest[k][k] * rest[k];
            }

            if (k == Tensor.Size - 1)
            {
                return true;
            }
        }

        return false;
    }
}
