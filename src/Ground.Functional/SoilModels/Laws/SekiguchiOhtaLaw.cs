namespace Ground.Functional;

/// <summary>
/// A <see cref="SekiguchiOhtaClay"/> in any stress, by backward Euler. The return reduces to one equation in y, the value of
/// f = MD·ln(p/p0) + Dη* at the end of the step. The state's memory is the plastic volumetric strain.
/// </summary>
internal sealed class SekiguchiOhtaLaw : Law
{
    private const double Root15 = 1.224744871391589;

    private readonly double m, d, swelling, shearOverBulk, alpha, rate, yieldMean;
    private readonly Tensor axis;

    /// <summary>The yield surface has its vertex at the stress of consolidation. A start outside enlarges it.</summary>
    public SekiguchiOhtaLaw(ClayParameters clay, Tensor initial, Tensor consolidated)
    {
        (m, d, swelling, shearOverBulk) = (clay.M, clay.Dilatancy, clay.Kappa / (1 + clay.VoidRatio), 1.5 * (1 - (2 * clay.Poisson)) / (1 + clay.Poisson));
        (alpha, rate) = (clay.InitialStrainRate is null ? 0 : clay.Alpha, clay.InitialStrainRate?.PerDay ?? 0);
        (axis, yieldMean, Start) = (3 / consolidated.Trace * consolidated.Deviator, consolidated.Trace / 3, new(initial));
        Enlargement = Math.Exp(Math.Max(0, Yield(initial)) / (m * d));
        yieldMean *= Enlargement;
    }

    public override LawState Start { get; }

    /// <summary>What the start multiplied the yield stress by.</summary>
    public double Enlargement { get; }

    /// <summary>A tenth of the elastic one, at no less a stress than a load will bring.</summary>
    public override double HourglassShear => 0.1 * shearOverBulk * Math.Max(20, Start.Stress.Trace / 3) / swelling;

    public override Stiffness Elastic(in LawState state) => Stiffness.Isotropic(state.Stress.Trace / 3 / swelling, shearOverBulk * state.Stress.Trace / 3 / swelling);

    public override double Compressibility() => base.Compressibility() + (m * d / Start.Stress[2]);

    /// <summary>f of eq. 1, without its plastic strain.</summary>
    public double Yield(Tensor stress) => (m * d * Math.Log(stress.Trace / 3 / yieldMean)) + (d * Root15 * ((3 / stress.Trace * stress.Deviator) - axis).Norm);

    public override LawState Step(in LawState old, Tensor strain, double days, out Stiffness tangent)
    {
        var end = new End(this, old, strain);
        var (trial, clock) = (Yield(end.Stress), alpha > 0 ? Math.Log(rate * days / alpha) : 0);
        if (Plastic(trial, clock).Value > old.Memory + 1e-14)
        {
            // η* rises with y, and is zero at the vertex. There any deviatoric flow within a cone is allowed, which is a residual of zero or more.
            var vertex = Vertex(old, strain.Trace, trial, clock);
            end.Move(vertex, clock, atVertex: true);
            if (end.Residual < 0)
            {
                Return(ref end, vertex, trial, clock);
            }
        }

        tangent = default;
        var along = end.Change(1, default);
        for (var j = 0; j < Tensor.Size; j++)
        {
            var direct = end.Change(0, Tensor.Unit(j));
            tangent[j] = end.IsElastic ? direct.Stress : direct.Stress - (direct.Equation / along.Equation * along.Stress);
        }

        return new(end.Stress, old.Memory + end.Volume);
    }

    /// <summary>Newton's method, kept within a bracket that starts at the vertex.</summary>
    private static void Return(ref End end, double low, double y, double clock)
    {
        var (high, reach) = (double.PositiveInfinity, Math.Max(1e-9, y - low));
        y = Math.Max(y, low + 1e-9);
        for (var step = 0; step < 200; step++)
        {
            end.Move(y, clock, atVertex: false);
            (low, high) = end.Residual < 0 ? (y, high) : (low, y);
            var next = y - (end.Residual / end.Change(1, default).Equation);
            if (Math.Abs(next - y) < 1e-14 || high - low < 1e-14)
            {
                return;
            }

            y = step < 30 && next > low && next < Math.Min(high, y + reach) ? next : double.IsFinite(high) ? (low + high) / 2 : y + (reach *= 2);
        }
    }

    /// <summary>The plastic volumetric strain that goes with a value of f (eq. 2), and its derivative.</summary>
    private (double Value, double Slope) Plastic(double y, double clock)
    {
        var (value, slope) = alpha > 0 ? Exponential.Soft((y / alpha) + clock) : (y, 1);
        return (alpha > 0 ? alpha * value : value, slope);
    }

    /// <summary>The y at which η* = 0. Its equation is convex and rising, so Newton's method needs no guard.</summary>
    private double Vertex(in LawState old, double volume, double y, double clock)
    {
        var (ratio, level) = (m * d / swelling, m * d * Math.Log(old.Stress.Trace / 3 / yieldMean));
        for (var (step, change) = (0, 1.0); step < 100 && Math.Abs(change) > 1e-15; step++)
        {
            var (plastic, slope) = Plastic(y, clock);
            y -= change = (y - level - (ratio * (volume - plastic + old.Memory))) / (1 + (ratio * slope));
        }

        return y;
    }

    /// <summary>The end of a step as a function of y, starting as the elastic trial. The moduli are secants, so an elastic step is exact.</summary>
    private struct End
    {
        private readonly SekiguchiOhtaLaw law;
        private readonly Tensor startDeviator, distortion;
        private readonly double startMean, memory, compression;
        private Tensor offset, normal;
        private double mean, shear, shearSlope, hardening, length, ratio, flow, dilatancy;
        private bool isVertex;

        public End(SekiguchiOhtaLaw law, in LawState old, Tensor strain)
        {
            (this.law, startDeviator, distortion, startMean, memory, compression, IsElastic) = (law, old.Stress.Deviator, strain.Deviator, old.Stress.Trace / 3, old.Memory, strain.Trace, true);
            Compress();
        }

        public bool IsElastic { get; private set; }

        /// <summary>The step's plastic volumetric strain.</summary>
        public double Volume { get; private set; }

        /// <summary>That strain, less the one which the flow rule gives.</summary>
        public readonly double Residual => Volume - (flow * dilatancy);

        public readonly Tensor Stress => (mean * (Tensor.One + law.axis)) + (IsElastic ? offset : mean * ratio / Root15 * normal);

        public void Move(double y, double clock, bool atVertex)
        {
            (var plastic, hardening) = law.Plastic(y, clock);
            (Volume, IsElastic, isVertex) = (plastic - memory, false, atVertex);
            Compress();
            length = offset.Norm;
            normal = (length > 0 ? 1 / length : 0) * offset;
            ratio = atVertex ? 0 : (y / law.d) - (law.m * Math.Log(mean / law.yieldMean));
            flow = Math.Max(0, length - (mean * ratio / Root15)) / (2 * shear * Root15);
            dilatancy = law.m - ratio - (Root15 * normal.Dot(law.axis));
        }

        /// <summary>The derivatives, along a change of y and of the strain, of the stress and of the equation that fixes y.</summary>
        public readonly (Tensor Stress, double Equation) Change(double y, Tensor strain)
        {
            var dVolume = hardening * y;
            var dLog = (strain.Trace - dVolume) / law.swelling;
            var (dMean, dShear) = (mean * dLog, shearSlope * dLog);
            var dOffset = (2 * dShear * distortion) + (2 * shear * strain.Deviator) - (dMean * law.axis);
            var (dCentre, dRatio) = (dMean * (Tensor.One + law.axis), (y / law.d) - (law.m * dLog));
            if (IsElastic || isVertex || length == 0)
            {
                return (IsElastic ? dCentre + dOffset : dCentre, dRatio);
            }

            var (dLength, dRadius) = (normal.Dot(dOffset), ((dMean * ratio) + (mean * dRatio)) / Root15);
            var dNormal = 1 / length * (dOffset - (dLength * normal));
            var dFlow = flow > 0 ? ((dLength - dRadius) / (2 * shear * Root15)) - (flow * dShear / shear) : 0;
            return (dCentre + (dRadius * normal) + (mean * ratio / Root15 * dNormal), dVolume - (dFlow * dilatancy) + (flow * (dRatio + (Root15 * dNormal.Dot(law.axis)))));
        }

        private void Compress()
        {
            var (log, modulus) = ((compression - Volume) / law.swelling, law.shearOverBulk * startMean / law.swelling);
            (mean, shear, shearSlope) = (startMean * Math.Exp(log), modulus * Exponential.Mean(log), modulus * Exponential.MeanSlope(log));
            offset = startDeviator + (2 * shear * distortion) - (mean * law.axis);
        }
    }
}
