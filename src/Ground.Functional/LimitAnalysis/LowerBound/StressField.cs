namespace Ground.Functional;

/// <summary>The stress at a control point.</summary>
/// <param name="Excess">Its excess over the overburden.</param>
/// <param name="Breadth">The point's <see cref="LoadedSection.Breadth"/>.</param>
/// <param name="Depth">The depth whose strength and overburden apply.</param>
internal readonly record struct ControlStress(BlockVector Excess, double Breadth, double Depth);

/// <summary>A stress field that is offered as proof that the ground carries a load factor.</summary>
/// <param name="Meshed">The section and the mesh.</param>
/// <param name="Stresses">Each triangle's, at its control points.</param>
/// <param name="LoadFactor">The load factor.</param>
internal sealed record StressField(MeshedSection Meshed, ControlStress[][] Stresses, double LoadFactor)
{
    /// <summary>How much each triangle would dissipate at collapse, by the programme's multipliers.</summary>
    public double[] Dissipations { get; init; } = [];

    /// <summary>The part of the load factor that the ground beyond the mesh accounts for. It is small if the mesh is wide enough.</summary>
    public double DissipationBeyond { get; init; }

    /// <summary>Whether it passes the <see cref="StressCheck"/>, so that its load factor is a lower bound.</summary>
    public bool IsAdmissible() => new StressCheck(this).LargestError() <= StressCheck.Tolerance;

    /// <summary>The excess stress at a place that is not on the axis.</summary>
    public BlockVector ExcessAt(int triangle, AreaCoordinates place)
    {
        var x = Meshed.Mesh.ShapeOf(triangle).At(place).X;
        return 1 / Meshed.Section.Breadth(x) * WeightedExcessAt(triangle, place);
    }

    /// <summary>The breadth times the whole effective stress.</summary>
    public BlockVector WeightedAt(int triangle, AreaCoordinates place)
    {
        var point = Meshed.Mesh.ShapeOf(triangle).At(place);
        var overburden = Meshed.StratumOf(triangle).OverburdenAt(point.Z);
        return WeightedExcessAt(triangle, place) + (Meshed.Section.Breadth(point.X) * overburden * Component.Isotropic);
    }

    private BlockVector WeightedExcessAt(int triangle, AreaCoordinates place)
    {
        var controls = Stresses[triangle];
        var sum = default(BlockVector);
        for (var i = 0; i < controls.Length; i++)
        {
            sum += ControlPoint.All[i].Basis(place) * controls[i].Breadth * controls[i].Excess;
        }

        return sum;
    }
}
