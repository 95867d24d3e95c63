namespace Ground.Functional;

/// <summary>Circles through the footing's far edge that come up beyond its near edge, under a uniform pressure.</summary>
internal sealed class CircularSlip(SlipGround ground, (double, double, double) corrections, bool isBishop, int? perWidth) : Mechanism(ground, corrections)
{
    public override ArcSlices Slices { get; } = new(ground, isBishop, 0.5, perWidth);

    protected override double Shallowest => Ground.Half / 10;

    protected override double Coarseness => 1.3;

    protected override double Tolerance => 1e-3;

    public override Terms Moment(Arc arc) => Slices.Moment(arc);

    public override IEnumerable<(double X, double Z)> Line(Arc arc, IEnumerable<(double X, double Z)> alongArc) => alongArc;

    protected override Arc? Reaching(double depth)
    {
        // With t for half the central angle, the half chord is depth/t. Bishop's method fails where the line rises at 90° − φ or more.
        var steepest = Math.Min(depth / Ground.Half, 0.999 * (isBishop ? Math.Tan((Math.PI / 4) - (Ground.Bands[0].Steering / 2)) : 1));
        Arc Circle(double t) => new((depth / t) - Ground.Half, depth * (1 - (1 / (t * t))) / 2, depth * (1 + (1 / (t * t))) / 2, t, -t);

        return Circle(Minima.Global(t => Pressure(Circle(t)), [0.15 * steepest, 0.4 * steepest, 0.6 * steepest, 0.8 * steepest, steepest], 10 * Tolerance).X);
    }
}
