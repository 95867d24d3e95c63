namespace Ground.Functional;

/// <summary>
/// Checks that a stress field is statically admissible. It uses none of the programme's equations: it adds the overburden back, and
/// tests the whole stress against the ground's own weight and strength.
/// </summary>
internal sealed class StressCheck(StressField stresses)
{
    /// <summary>The largest error that is accepted, as a share of the stress at collapse plus the overburden.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>A quadratic that vanishes at three points of an edge vanishes all along it.</summary>
    private static readonly double[] AlongEdge = [0, 0.5, 1];

    /// <summary>Simpson's weights for those points.</summary>
    private static readonly double[] SimpsonWeights = [1.0 / 6, 4.0 / 6, 1.0 / 6];

    private readonly MeshedSection meshed = stresses.Meshed;
    private readonly LoadedSection section = stresses.Meshed.Section;

    /// <summary>The stress at collapse.</summary>
    private double Scale => meshed.Scale.UnknownAt(stresses.LoadFactor);

    /// <summary>The largest error in equilibrium or yield, in the measure of <see cref="Tolerance"/>.</summary>
    public double LargestError()
    {
        var largest = section.HasFill ? 0 : FootingError() / Scale;
        for (var triangle = 0; triangle < meshed.Mesh.Triangles.Length; triangle++)
        {
            var error = Math.Max(EquilibriumError(triangle), YieldError(triangle));
            largest = Math.Max(largest, error / ScaleIn(triangle));
        }

        foreach (var edge in meshed.Mesh.Edges)
        {
            var error = Math.Max(AlongEdge.Max(share => TractionError(edge, share)), ErrorOfLimits(edge));
            largest = Math.Max(largest, error / ScaleIn(edge.Near.Triangle));
        }

        return largest;
    }

    private SectionPoint CentroidOf(int triangle) => meshed.Mesh.ShapeOf(triangle).At(AreaCoordinates.Centroid);

    private double ScaleIn(int triangle) => Scale + meshed.StratumOf(triangle).OverburdenAt(CentroidOf(triangle).Z);

    private double YieldFunction(Stratum stratum, double depth, BlockVector excess)
    {
        var stress = excess + (stratum.OverburdenAt(depth) * Component.Isotropic);
        return MohrCoulomb.YieldFunction(stress, stratum.CohesionAt(depth), stratum.Friction, section.IsAxisymmetric);
    }

    private double YieldError(int triangle) => stresses.Stresses[triangle]
        .Where(control => control.Breadth > 0)
        .Max(control => YieldFunction(meshed.StratumOf(triangle), control.Depth, control.Excess));

    /// <summary>The unbalanced body force times the triangle's thickness, which is a stress.</summary>
    private double EquilibriumError(int triangle)
    {
        var shape = meshed.Mesh.ShapeOf(triangle);
        var stratum = meshed.StratumOf(triangle);
        var unitWeight = stratum.IsFill ? stresses.LoadFactor * stratum.UnitWeight : stratum.UnitWeight;
        var step = shape.Thickness;
        var meanBreadth = section.Breadth(CentroidOf(triangle).X);

        var largest = 0.0;
        foreach (var control in section.IsAxisymmetric ? ControlPoint.All : ControlPoint.All.AsSpan(0, Triangle.Corners))
        {
            // Central differences are exact for a quadratic.
            var (x, z) = shape.At(control.Place);
            BlockVector At(double dx, double dz) => stresses.WeightedAt(triangle, shape.CoordinatesOf(new(x + dx, z + dz)));
            var alongX = 1 / (2 * step) * (At(step, 0) - At(-step, 0));
            var alongZ = 1 / (2 * step) * (At(0, step) - At(0, -step));

            var breadth = section.Breadth(x);
            var hoop = section.IsAxisymmetric ? Component.Hoop.Dot(At(0, 0)) : 0;
            var horizontal = ((breadth * (Component.Horizontal.Dot(alongX) + Component.Shear.Dot(alongZ))) - hoop) / meanBreadth;
            var vertical = Component.Shear.Dot(alongX) + Component.Vertical.Dot(alongZ) - (breadth * unitWeight);
            largest = Math.Max(largest, double.Hypot(horizontal, vertical));
        }

        return largest * step / meanBreadth;
    }

    /// <summary>The jump in traction across an edge, or its departure from what the boundary prescribes.</summary>
    private double TractionError(MeshEdge edge, double share)
    {
        var meanBreadth = section.Breadth(CentroidOf(edge.Near.Triangle).X);
        var breadth = section.Breadth(double.Lerp(edge.From.X, edge.To.X, share));
        var near = stresses.WeightedAt(edge.Near.Triangle, edge.Near.At(share));
        var normalStress = Component.NormalStress(edge.Normal).Dot(near);
        var beyond = edge.Kind switch
        {
            EdgeKind.Inner or EdgeKind.Interface => stresses.WeightedAt(edge.Far!.Value.Triangle, edge.Far.Value.At(share)),
            EdgeKind.Free => breadth * section.Surcharge * Component.Isotropic,
            EdgeKind.Crest => stresses.LoadFactor * section.CrestPressure * Component.Isotropic,
            EdgeKind.Middle or EdgeKind.FarSide or EdgeKind.FarBottom => normalStress * Component.Isotropic,
            EdgeKind.Footing or EdgeKind.RigidBase => near,
        };

        var jump = double.Hypot(Component.TractionX(edge.Normal).Dot(near - beyond), Component.TractionZ(edge.Normal).Dot(near - beyond));
        var forbiddenShear = meshed.IsSmooth(edge) ? Math.Abs(Component.Shear.Dot(near)) : 0;
        return Math.Max(jump, forbiddenShear) / meanBreadth;
    }

    /// <summary>Tension on an edge that can open, or yield in the ground beyond the mesh.</summary>
    private double ErrorOfLimits(MeshEdge edge)
    {
        var controls = stresses.Stresses[edge.Near.Triangle];
        var largest = 0.0;
        for (var i = 0; i < TriangleSide.ControlPoints; i++)
        {
            var control = controls[edge.Near[i].Index];
            if (control.Breadth == 0)
            {
                continue;
            }

            var normalStress = Component.NormalStress(edge.Normal).Dot(control.Excess);
            if (meshed.CanOpen(edge))
            {
                largest = Math.Max(largest, -normalStress - meshed.StratumOf(edge.Near.Triangle).OverburdenAt(control.Depth));
            }

            if (edge.Kind is EdgeKind.FarSide or EdgeKind.FarBottom)
            {
                var carriedOn = normalStress * (edge.Kind == EdgeKind.FarSide ? Component.Horizontal + Component.Hoop : Component.Vertical);
                var places = GroundBeyond.PlacesReached(meshed, edge, control.Depth);
                largest = Math.Max(largest, places.Max(place => YieldFunction(place.Stratum, place.Depth, carriedOn)));
            }
        }

        return largest;
    }

    /// <summary>The unbalanced force and moment on the footing, as pressures.</summary>
    private double FootingError()
    {
        var force = default(BlockVector);
        var moment = 0.0;
        foreach (var edge in meshed.Mesh.Edges.Where(edge => edge.Kind == EdgeKind.Footing))
        {
            foreach (var (share, weight) in AlongEdge.Zip(SimpsonWeights))
            {
                var part = weight * edge.Length / section.BaseArea * stresses.WeightedAt(edge.Near.Triangle, edge.Near.At(share));
                force += part;
                moment += Component.Vertical.Dot(part) * double.Lerp(edge.From.X, edge.To.X, share);
            }
        }

        var pressure = stresses.LoadFactor;
        var vertical = Math.Abs(Component.Vertical.Dot(force) - pressure);
        var horizontal = Math.Abs(Component.Shear.Dot(force) - (pressure * section.HorizontalShare));
        var turning = Math.Abs(moment - (pressure * section.Eccentricity)) / section.HalfWidth;
        return section.IsSymmetric ? vertical : vertical + horizontal + turning;
    }
}
