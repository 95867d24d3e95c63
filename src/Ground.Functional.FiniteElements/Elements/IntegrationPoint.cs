using static Ground.Functional.FiniteElements.Vectors;

namespace Ground.Functional.FiniteElements;

/// <summary>An integration point of a cell, with its strain–displacement matrix B. Compression is positive.</summary>
/// <param name="Weight">The volume, or an interface's area, that it stands for.</param>
/// <param name="Gradients">Each node's shape gradient, and in the fourth lane the value of its shape function for pore pressure.</param>
/// <param name="Law">The material.</param>
internal sealed record IntegrationPoint(double Weight, Vec[] Gradients, Law Law)
{
    /// <summary>What each node's movement adds to the extension in every direction, by <see cref="BBar"/>; empty if nothing.</summary>
    public Vec[] VolumetricCorrections { get; init; } = [];

    /// <summary>A column of B: the strain of a unit movement of one node.</summary>
    public Tensor UnitStrain(int node, int axis)
    {
        var correction = VolumetricCorrections.Length > 0 ? VolumetricCorrections[node][axis] : 0;
        return SymmetricProduct(-Axis(axis), Gradients[node]) - (correction * Tensor.One);
    }

    /// <summary>The strain B·u and the pore pressure, from the values at the cell's nodes.</summary>
    public (Tensor Strain, double Pressure) Interpolate(ReadOnlySpan<Vec> nodal)
    {
        // The derivatives of the displacement, with their signs changed.
        var byX = Vec.Zero;
        var byY = Vec.Zero;
        var byZ = Vec.Zero;
        var pressure = Vec.Zero;
        for (var node = 0; node < Gradients.Length; node++)
        {
            ref var gradient = ref Gradients[node];
            byX -= nodal[node] * gradient[0];
            byY -= nodal[node] * gradient[1];
            byZ -= nodal[node] * gradient[2];
            pressure += nodal[node] * gradient;
        }

        var correction = Vec.Zero;
        for (var node = 0; node < VolumetricCorrections.Length; node++)
        {
            correction += nodal[node] * VolumetricCorrections[node];
        }

        var strain = SymmetricPart(byX, byY, byZ) - (Vector256.Sum(correction) * Tensor.One);
        return (strain, pressure[Mesh.Water]);
    }

    /// <summary>Adds the internal force Bᵀ·σ of a total stress, and in the fourth lane the water that a loss of volume expels.</summary>
    public void AddInternalForce(Tensor stress, double volumetricStrain, Span<Vec> forces)
    {
        // A tensor holds its shears times √2, in the order xy, yz, xz.
        var normal = -Weight * stress;
        var shear = -Weight / Tensor.Root2 * stress;
        var tractionOnX = Create(normal[0], shear[3], shear[5]);
        var tractionOnY = Create(shear[3], normal[1], shear[4]);
        var tractionOnZ = Create(shear[5], shear[4], normal[2]);
        var water = Create(0, 0, 0, Weight * volumetricStrain);
        for (var node = 0; node < Gradients.Length; node++)
        {
            ref var gradient = ref Gradients[node];
            forces[node] += (tractionOnX * gradient[0]) + (tractionOnY * gradient[1]) + (tractionOnZ * gradient[2]) + (water * gradient);
        }

        for (var node = 0; node < VolumetricCorrections.Length; node++)
        {
            forces[node] += normal.Trace * VolumetricCorrections[node];
        }
    }
}
