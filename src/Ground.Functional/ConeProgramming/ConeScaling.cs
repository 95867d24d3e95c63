using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>
/// Nesterov and Todd's scaling of one cone: the symmetric matrix W that takes a multiplier z and a slack s to one point, W·z = W⁻¹·s.
/// It is a hyperbolic rotation times a number.
/// </summary>
internal readonly struct ConeScaling
{
    /// <summary>The rotation's first column, whose determinant is 1.</summary>
    private readonly ConeVector rotation;
    private readonly double overAxisPlusOne;
    private readonly double size;
    private readonly double overSize;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ConeScaling(ConeVector slack, ConeVector multiplier)
    {
        var slackNorm = Math.Sqrt(slack.Determinant);
        var multiplierNorm = Math.Sqrt(multiplier.Determinant);
        var s = 1 / slackNorm * slack;
        var z = 1 / multiplierNorm * multiplier;

        rotation = 1 / Math.Sqrt(2 + (2 * s.Dot(z))) * new ConeVector(s.Axis + z.Axis, s.U - z.U, s.V - z.V);
        overAxisPlusOne = 1 / (rotation.Axis + 1);
        size = Math.Sqrt(slackNorm / multiplierNorm);
        overSize = 1 / size;
    }

    /// <summary>W·v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ConeVector Times(ConeVector v)
    {
        var along = (rotation.U * v.U) + (rotation.V * v.V);
        var shift = v.Axis + (along * overAxisPlusOne);
        return size * new ConeVector((rotation.Axis * v.Axis) + along, v.U + (shift * rotation.U), v.V + (shift * rotation.V));
    }

    /// <summary>W⁻¹·v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ConeVector InverseTimes(ConeVector v)
    {
        var along = (rotation.U * v.U) + (rotation.V * v.V);
        var shift = (along * overAxisPlusOne) - v.Axis;
        return overSize * new ConeVector((rotation.Axis * v.Axis) - along, v.U + (shift * rotation.U), v.V + (shift * rotation.V));
    }

    /// <summary>W⁻¹·G.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ConeMap InverseTimes(in ConeMap map)
    {
        var along = (rotation.U * map.U) + (rotation.V * map.V);
        var shift = (overAxisPlusOne * along) - map.Axis;
        return new(
            overSize * ((rotation.Axis * map.Axis) - along),
            overSize * (map.U + (rotation.U * shift)),
            overSize * (map.V + (rotation.V * shift)));
    }
}
