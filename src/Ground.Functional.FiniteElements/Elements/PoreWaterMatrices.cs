namespace Ground.Functional.FiniteElements;

/// <summary>The matrices for the flow of incompressible water between a cell's corners.</summary>
/// <remarks>
/// Darcy's law is integrated at the corners, and the soil's storage is lumped there by adding mv·(lumped − consistent mass matrix).
/// Together these keep the pressure from overshooting however short a step is.
/// </remarks>
internal sealed class PoreWaterMatrices
{
    private readonly int corners;
    private readonly double[,] conductance;
    private readonly double[,] stabilisation;

    /// <summary>The permeability is in m/day.</summary>
    public PoreWaterMatrices(CellShape shape, Vec[] positions, IntegrationPoint[] points, double permeability)
    {
        corners = shape.Corners;
        Volume = points.Sum(point => point.Weight);
        Compressibility = points.Max(point => point.Law.Compressibility());
        conductance = ConductanceMatrix(shape, positions, permeability);
        stabilisation = StabilisationMatrix(points);
    }

    /// <summary>The cell's volume, in m³.</summary>
    public double Volume { get; }

    /// <summary>The greatest mv of its points, in m²/kN.</summary>
    public double Compressibility { get; }

    /// <summary>The flow out of a corner for a unit of its own pressure, in m³/day/kPa.</summary>
    public double Conductance(int corner) => conductance[corner, corner];

    /// <summary>Takes from the fourth lanes the water that a change of pressure stores, and that the pressure expels in a time.</summary>
    public void SubtractOutflow(ReadOnlySpan<Vec> change, ReadOnlySpan<Vec> total, double days, Span<Vec> forces)
    {
        for (var a = 0; a < corners; a++)
        {
            var water = 0.0;
            for (var b = 0; b < corners; b++)
            {
                water += (stabilisation[a, b] * change[b][Mesh.Water]) + (days * conductance[a, b] * total[b][Mesh.Water]);
            }

            forces[a] -= Vectors.Create(0, 0, 0, water);
        }
    }

    /// <summary>∫ (k/γw)·∇Na·∇Nb dV, by nodal quadrature.</summary>
    private double[,] ConductanceMatrix(CellShape shape, Vec[] positions, double permeability)
    {
        var matrix = new double[corners, corners];
        var gradients = new Vec[corners];
        foreach (var at in shape.Nodes.AsSpan(0, corners))
        {
            var jacobian = shape.JacobianAt(positions, at);
            for (var a = 0; a < corners; a++)
            {
                gradients[a] = jacobian.SpatialGradient(shape.LinearGradient(a, at));
            }

            var weight = shape.PointWeight * jacobian.Determinant * permeability / Overburden.WaterUnitWeight;
            for (var a = 0; a < corners; a++)
            {
                for (var b = 0; b < corners; b++)
                {
                    matrix[a, b] += weight * Vectors.Dot(gradients[a], gradients[b]);
                }
            }
        }

        return matrix;
    }

    /// <summary>∫ mv·Na·(δab − Nb) dV.</summary>
    private double[,] StabilisationMatrix(IntegrationPoint[] points)
    {
        var matrix = new double[corners, corners];
        foreach (var point in points)
        {
            for (var a = 0; a < corners; a++)
            {
                var lumped = point.Weight * Compressibility * point.Gradients[a][Mesh.Water];
                for (var b = 0; b < corners; b++)
                {
                    var kronecker = a == b ? 1 : 0;
                    matrix[a, b] += lumped * (kronecker - point.Gradients[b][Mesh.Water]);
                }
            }
        }

        return matrix;
    }
}
