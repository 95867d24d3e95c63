namespace Ground.Functional;

/// <summary>The equations of equilibrium within one triangle, in which breadth times stress is quadratic.</summary>
internal readonly struct TriangleEquilibrium(ConeProgramme programme, TriangleShape shape, StressPoint[] points)
{
    /// <summary>∂σx/∂x + ∂τ/∂z = 0 and ∂τ/∂x + ∂σz/∂z = λ·γ. Both are linear, and are held at the corners.</summary>
    public void AddPlane(double unitWeight)
    {
        for (var corner = 0; corner < Triangle.Corners; corner++)
        {
            AddDivergence(programme.AddEquation(), corner, weight: 1, Component.TractionX);
            AddDivergence(programme.AddEquation(load: unitWeight), corner, weight: 1, Component.TractionZ);
        }
    }

    /// <summary>
    /// ∂(r·τ)/∂r + ∂(r·σz)/∂z = 0, which is linear and is held at the corners; and r·(∂(r·σr)/∂r + ∂(r·τ)/∂z) = r·σθ, which is quadratic
    /// and is held at the control points.
    /// </summary>
    public void AddAxisymmetric()
    {
        for (var corner = 0; corner < Triangle.Corners; corner++)
        {
            AddDivergence(programme.AddEquation(), corner, weight: 1, Component.TractionZ);
        }

        foreach (var control in ControlPoint.All)
        {
            var point = points[control.Index];
            if (!point.IsOnAxis)
            {
                var radial = programme.AddEquation();
                AddDivergence(radial, control.I, weight: shape[control.J].X / 2, Component.TractionX);
                AddDivergence(radial, control.J, weight: shape[control.I].X / 2, Component.TractionX);
                point.Terms.Add(new(radial, -point.Breadth * Component.Hoop));
            }
        }
    }

    /// <summary>Adds to an equation one component of the divergence at a corner.</summary>
    private void AddDivergence(int equation, int corner, double weight, Func<Direction, BlockVector> traction)
    {
        for (var other = 0; other < Triangle.Corners; other++)
        {
            var point = points[new ControlPoint(corner, other).Index];
            point.Terms.Add(new(equation, 2 * weight * point.Breadth * traction(shape.Gradient(other))));
        }
    }
}
