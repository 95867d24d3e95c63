using System.Runtime.InteropServices;

namespace Ground.Functional.FiniteElements;

/// <summary>Turns a material's tangent into one that a symmetric factorisation can take.</summary>
internal static class Tangents
{
    // The share of the elastic stiffness that is added starts too small to spoil the preconditioner, and doubles.
    // The limit only ends the search for a tangent that is not finite.
    private const double FirstShare = 5e-5;
    private const double MostShare = 1e6;

    /// <summary>A column of a stiffness is a tensor, whose six parts are padded to eight.</summary>
    private const int ColumnLength = 8;

    /// <summary>Adds a share of the elastic stiffness.</summary>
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
        Symmetrise(ref tangent);
        var share = FirstShare;
        while (share < MostShare && !IsPositiveDefinite(tangent))
        {
            Stiffen(ref tangent, share, elastic);
            share *= 2;
        }

        // A margin as large as the correction, so that it is not nearly singular.
        Stiffen(ref tangent, share, elastic);
        return tangent;
    }

    private static void Symmetrise(ref Stiffness tangent)
    {
        var entries = MemoryMarshal.Cast<Tensor, double>((Span<Tensor>)tangent);
        for (var i = 0; i < Tensor.Size; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var upper = (ColumnLength * i) + j;
                var lower = (ColumnLength * j) + i;
                var mean = (entries[upper] + entries[lower]) / 2;
                entries[upper] = mean;
                entries[lower] = mean;
            }
        }
    }

    /// <summary>A symmetric matrix is so if every pivot of Gaussian elimination is positive. The elimination works on a copy.</summary>
    private static bool IsPositiveDefinite(Stiffness matrix)
    {
        for (var k = 0; k < Tensor.Size; k++)
        {
            var pivot = matrix[k][k];
            if (!(pivot > 0))
            {
                return false;
            }

            for (var j = k + 1; j < Tensor.Size; j++)
            {
                matrix[j] -= matrix[j][k] / pivot * matrix[k];
            }
        }

        return true;
    }
}
