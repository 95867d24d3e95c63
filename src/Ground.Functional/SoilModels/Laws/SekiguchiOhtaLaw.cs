namespace Ground.Functional;

/// <summary>
/// A <see cref="SekiguchiOhtaClay"/> in any stress, by a backward Euler return mapping with its consistent tangent. Equation numbers
/// are Huang, Yamamoto and Takeuchi's.
/// </summary>
/// <remarks>
/// The yield function is f = MD·ln(p/p0) + D·η*, where p is the mean stress, s the deviator and η* = √(3/2)·|s/p − η0|. The internal
/// variable is the plastic volumetric strain. The return mapping reduces to one equation in one unknown, the value of f at the end
/// of the step; <see cref="ReturnIterate"/> holds all that follows from a guess at it.
/// </remarks>
internal sealed partial class SekiguchiOhtaLaw : Law
{
    /// <summary>√(3/2), which turns the norm of a deviator into the q of a triaxial test.</summary>
    private const double RootThreeHalves = 1.224744871391589;

    /// <summary>Hourglass control takes this share of the elastic shear modulus.</summary>
    private const double HourglassShare = 0.1;

    /// <summary>Hourglass control assumes at least this mean stress, in kPa, since a load will bring that even to the surface.</summary>
    private const double LeastHourglassStress = 20;

    /// <summary>A difference in f or in plastic strain below this is rounding error.</summary>
    private const double Tolerance = 1e-14;

    /// <summary>The vertex is found more closely, because it is one end of the bracket for the return.</summary>
    private const double VertexTolerance = 1e-15;

    /// <summary>The return starts at least this far in f from the vertex, where the yield surface has no normal.</summary>
    private const double VertexClearance = 1e-9;

    /// <summary>Newton's method needs far fewer iterations than this if it converges at all, so bisection takes over here.</summary>
    private const int MostNewtonIterations = 30;

    // Neither is reached with finite numbers. They end the loops on a strain from an iteration that has diverged.
    private const int MostReturnIterations = 200;
    private const int MostVertexIterations = 100;

    /// <summary>M, the critical stress ratio.</summary>
    private readonly double m;

    /// <summary>D, the coefficient of dilatancy.</summary>
    private readonly double d;

    /// <summary>κ/(1 + e0), the elastic volumetric strain for a unit of ln p.</summary>
    private readonly double swellingSlope;

    /// <summary>G/K, which Poisson's ratio fixes.</summary>
    private readonly double shearOverBulk;

    /// <summary>α, the volumetric strain of creep for a unit of ln t; 0 if the clay is not viscous.</summary>
    private readonly double alpha;

    /// <summary>The initial volumetric strain rate, per day; 0 if the clay is not viscous.</summary>
    private readonly double initialRate;

    /// <summary>p0, the mean stress at the end of consolidation.</summary>
    private readonly double preconsolidation;

    /// <summary>η0, the stress ratio s/p at the end of consolidation. The yield surface's vertex lies on it.</summary>
    private readonly Tensor anisotropy;

    /// <param name="clay">The parameters.</param>
    /// <param name="initial">The stress before loading. If it lies outside the yield surface, the surface is enlarged to reach it.</param>
    /// <param name="consolidated">The stress at the end of consolidation, where the yield surface has its vertex.</param>
    public SekiguchiOhtaLaw(ClayParameters clay, Tensor initial, Tensor consolidated)
    {
        m = clay.M;
        d = clay.Dilatancy;
        swellingSlope = clay.Kappa / (1 + clay.VoidRatio);
        shearOverBulk = 1.5 * (1 - (2 * clay.Poisson)) / (1 + clay.Poisson);
        if (clay.InitialStrainRate is { } rate)
        {
            alpha = clay.Alpha;
            initialRate = rate.PerDay;
        }

        anisotropy = StressRatio(consolidated);
        preconsolidation = consolidated.Trace / 3;
        Start = new(initial);

        Enlargement = Math.Exp(Math.Max(0, YieldFunction(initial)) / (m * d));
        preconsolidation *= Enlargement;
    }

    public override MaterialState Start { get; }

    /// <summary>What the yield stress was multiplied by to reach the initial stress; 1 if that lay within the yield surface.</summary>
    public double Enlargement { get; }

    public override double HourglassShearModulus =>
        HourglassShare * shearOverBulk * Math.Max(LeastHourglassStress, Start.Stress.Trace / 3) / swellingSlope;

    private bool IsViscous => alpha > 0;

    public override Stiffness Elastic(in MaterialState state)
    {
        var bulk = state.Stress.Trace / 3 / swellingSlope;
        var shear = shearOverBulk * state.Stress.Trace / 3 / swellingSlope;
        return Stiffness.Isotropic(bulk, shear);
    }

    public override double Compressibility()
    {
        var plastic = m * d / Start.Stress[Tensor.ZZ];
        return base.Compressibility() + plastic;
    }

    /// <summary>f of eq. 1, without its plastic strain.</summary>
    public double YieldFunction(Tensor stress)
    {
        var fromCompression = m * d * Math.Log(stress.Trace / 3 / preconsolidation);
        var fromDilatancy = d * RootThreeHalves * (StressRatio(stress) - anisotropy).Norm;
        return fromCompression + fromDilatancy;
    }

    public override MaterialState Step(in MaterialState old, Tensor strain, double days, out Stiffness tangent)
    {
        var oldPlasticStrain = old.InternalVariable;
        var logTime = IsViscous ? Math.Log(initialRate * days / alpha) : 0;

        // The elastic predictor.
        var iterate = new ReturnIterate(this, old.Stress, oldPlasticStrain, strain);
        var trialF = YieldFunction(iterate.Stress);

        // The plastic corrector.
        if (PlasticStrainAt(trialF, logTime).Value > oldPlasticStrain + Tolerance)
        {
            // At the vertex any deviatoric flow within a cone of normals is allowed, which is a residual of zero or more.
            var vertexF = FindVertex(old.Stress, oldPlasticStrain, strain.Trace, trialF, logTime);
            iterate.MoveTo(vertexF, logTime, atVertex: true);
            if (iterate.Residual < 0)
            {
                ReturnToSmoothSurface(ref iterate, vertexF, trialF, logTime);
            }
        }

        FindConsistentTangent(iterate, out tangent);
        return new(iterate.Stress, oldPlasticStrain + iterate.PlasticIncrement);
    }

    /// <summary>s/p.</summary>
    private static Tensor StressRatio(Tensor stress) => 3 / stress.Trace * stress.Deviator;

    /// <summary>By implicit differentiation: as the strain changes, f changes so that its equation still holds.</summary>
    private static void FindConsistentTangent(in ReturnIterate solution, out Stiffness tangent)
    {
        tangent = default;
        var byF = solution.Derivative(dF: 1, dStrain: default);
        for (var j = 0; j < Tensor.Size; j++)
        {
            var byStrain = solution.Derivative(dF: 0, Tensor.Unit(j));
            tangent[j] = solution.IsElastic ? byStrain.Stress : byStrain.Stress - (byStrain.Equation / byF.Equation * byF.Stress);
        }
    }

    /// <summary>Newton's method on f, safeguarded by bisection. η* rises with f from zero, so the root lies above the vertex.</summary>
    private static void ReturnToSmoothSurface(ref ReturnIterate iterate, double vertexF, double trialF, double logTime)
    {
        var low = vertexF;
        var high = double.PositiveInfinity;
        var longestStep = Math.Max(VertexClearance, trialF - vertexF);
        var f = Math.Max(trialF, vertexF + VertexClearance);
        for (var iteration = 0; iteration < MostReturnIterations; iteration++)
        {
            iterate.MoveTo(f, logTime, atVertex: false);
            if (iterate.Residual < 0)
            {
                low = f;
            }
            else
            {
                high = f;
            }

            var newton = f - (iterate.Residual / iterate.Derivative(dF: 1, dStrain: default).Equation);
            if (Math.Abs(newton - f) < Tolerance || high - low < Tolerance)
            {
                return;
            }

            if (iteration < MostNewtonIterations && newton > low && newton < Math.Min(high, f + longestStep))
            {
                f = newton;
            }
            else if (double.IsFinite(high))
            {
                f = (low + high) / 2;
            }
            else
            {
                // The root is not bracketed yet, so look further up.
                longestStep *= 2;
                f += longestStep;
            }
        }
    }

    /// <summary>The plastic volumetric strain that goes with a value of f, and its derivative by f.</summary>
    /// <param name="f">The value of the yield function.</param>
    /// <param name="logTime">ln(v̇0·t/α), where v̇0 is the initial strain rate. Only a viscous clay uses it.</param>
    private (double Value, double Slope) PlasticStrainAt(double f, double logTime)
    {
        if (!IsViscous)
        {
            return (f, 1);
        }

        // Eq. 2: α·ln(1 + (v̇0·t/α)·exp(f/α)).
        var (softplus, slope) = Exponential.Soft((f / alpha) + logTime);
        return (alpha * softplus, slope);
    }

    /// <summary>The f at which the step ends with η* = 0. Its equation is convex and rising, so Newton's method needs no guard.</summary>
    private double FindVertex(Tensor oldStress, double oldPlasticStrain, double volumetricStrain, double trialF, double logTime)
    {
        // With η* = 0, f is MD·ln(p/p0), which is linear in the elastic volumetric strain.
        var fPerElasticStrain = m * d / swellingSlope;
        var fAtOldMean = m * d * Math.Log(oldStress.Trace / 3 / preconsolidation);

        var f = trialF;
        var correction = double.PositiveInfinity;
        for (var iteration = 0; iteration < MostVertexIterations && Math.Abs(correction) > VertexTolerance; iteration++)
        {
            var (plasticStrain, plasticSlope) = PlasticStrainAt(f, logTime);
            var elasticStrain = volumetricStrain - plasticStrain + oldPlasticStrain;
            var residual = f - fAtOldMean - (fPerElasticStrain * elasticStrain);
            correction = residual / (1 + (fPerElasticStrain * plasticSlope));
            f -= correction;
        }

        return f;
    }
}
