namespace Ground.Functional.Tests.Elasticity;

/// <summary>Ground for the exact solution, and its results under a pressure of 1 kPa. Lengths are in metres.</summary>
internal static class ExactFixtures
{
    /// <summary>Half of the layers are incompressible, and a quarter are smooth.</summary>
    public static readonly Gen<Layer> AnyLayer = Gen.Select(
        Any.Spread(0.002, 2000),
        Any.Spread(1e2, 1e6),
        Gen.OneOf(Gen.Const(0.5), Any.Between(0, 0.5)),
        Gen.Int[0, 3],
        (thickness, modulus, poisson, kind) => Elastic(thickness, modulus, poisson) with
        {
            Interface = kind == 0 ? LayerInterface.Smooth : LayerInterface.Bonded,
        });

    /// <summary>Ground over the whole stated range.</summary>
    public static readonly Gen<SoilProfile> AnyGround = Gen.Select(AnyLayer.Array[1, 6], Gen.Bool, (layers, isHalfSpace) =>
    {
        var last = isHalfSpace ? layers[^1] with { Thickness = null } : layers[^1];
        return Dry([.. layers[..^1], last]);
    });

    public static GroundPoint At(double x, double y, double depth) => new(M(x), M(y), M(depth));

    public static Layer Smooth(this Layer layer) => layer with { Interface = LayerInterface.Smooth };

    public static ExactSolution Solve(params ValueList<Layer> layers) => ExactSolution.Of(Dry(layers), M(0));

    public static Footing PolygonThrough(params (double X, double Y)[] corners) =>
        Footing.Polygon([.. corners.Select(corner => (M(corner.X), M(corner.Y)))], M(0));

    public static double Stress(this ExactSolution solution, Footing footing, double x, double y, double depth) =>
        solution.StressAt([new(footing, KPa(1))], At(x, y, depth)).Kilopascals;

    public static double Displacement(this ExactSolution solution, Footing footing, double x, double y, double depth) =>
        solution.DisplacementAt([new(footing, KPa(1))], At(x, y, depth)).Meters;

    public static StressState State(this ExactSolution solution, Footing footing, double x, double depth) =>
        solution.StateAt(new(footing, KPa(1)), At(x, 0, depth));
}
