namespace Ground.Functional;

/// <summary>
/// Puts the steps of the exact solution together at one depth: it samples a <see cref="WavenumberSolution"/> there, inverts the
/// transforms, and sums them with the <see cref="LoadWeights"/> of any loads. Each thread keeps one as working memory, so that
/// evaluation allocates nothing. What it remembers saves time and never changes a result.
/// </summary>
internal sealed class DepthEvaluator
{
    /// <summary>Nearer the loaded level than this, in metres, a point is on it.</summary>
    private const double ShallowestDepth = 1e-13;

    [ThreadStatic]
    private static DepthEvaluator? ofThread;

    private readonly TransformedResponse stress = new();
    private readonly TransformedResponse displacement = new();
    private readonly LaggedConvolution discStress;
    private readonly LaggedConvolution stripStress;
    private readonly LaggedConvolution discDisplacement;
    private readonly LaggedConvolution stripDisplacement;
    private bool isHalfSpace;

    private DepthEvaluator()
    {
        discStress = new(stress, InverseTransform.DiscStress);
        stripStress = new(stress, InverseTransform.StripStress);
        discDisplacement = new(displacement, InverseTransform.DiscDisplacement);
        stripDisplacement = new(displacement, InverseTransform.StripDisplacement);
    }

    public static DepthEvaluator OfThread => ofThread ??= new();

    /// <summary>Room for the loads seen from one point, for a caller that need not keep them.</summary>
    public LoadWeights ScratchLoads { get; } = new();

    /// <summary>Sets the ground and the depth for <see cref="Stress"/> and <see cref="Displacement"/>.</summary>
    public void MoveTo(WavenumberSolution solution, LayerDepth at)
    {
        isHalfSpace = solution.IsHalfSpace;
        solution.SampleVertical(SnapToLoadedLevel(at), stress, displacement);

        discStress.Invalidate();
        stripStress.Invalidate();
        discDisplacement.Invalidate();
        stripDisplacement.Invalidate();
    }

    /// <summary>The vertical stress, in kPa. A uniform pressure is the wave with k = 0.</summary>
    public double Stress(LoadWeights loads) =>
        discStress.WeightedSum(loads.Discs) + stripStress.WeightedSum(loads.Strips) + (loads.Uniform * stress.AtZero);

    /// <summary>The downward displacement, in metres.</summary>
    public double Displacement(LoadWeights loads)
    {
        var hasEndlessLoad = !loads.Strips.IsEmpty || loads.Uniform != 0;
        if (isHalfSpace && hasEndlessLoad)
        {
            throw NoResultException.Unbounded();
        }

        // The response holds the displacement times k, so the displacement at k = 0 is its slope.
        var fromUniform = loads.Uniform * displacement.SlopeAtZero;
        return discDisplacement.WeightedSum(loads.Discs) + stripDisplacement.WeightedSum(loads.Strips) + fromUniform;
    }

    /// <summary>
    /// The rest of the state under one circle or strip. It borrows the memory of the vertical responses, so call
    /// <see cref="MoveTo"/> again afterwards.
    /// </summary>
    /// <param name="solution">The ground, which must be elastic.</param>
    /// <param name="at">The depth.</param>
    /// <param name="addLoad">Adds the load's weights for an integrand.</param>
    public HorizontalResponse Horizontal(WavenumberSolution solution, LayerDepth at, Action<LoadWeights, BoundaryIntegrand> addLoad)
    {
        var shear = stress;
        var strainSum = displacement;
        solution.SampleHorizontal(SnapToLoadedLevel(at), shear, strainSum);

        return new(
            ShearStress: Integrate(BoundaryIntegrand.ShearStress, shear, InverseTransform.DiscShear, InverseTransform.StripShear),
            StrainSum: Integrate(BoundaryIntegrand.SubtendedAngle, strainSum, InverseTransform.DiscStress, InverseTransform.StripStress),
            HoopStrain: Integrate(BoundaryIntegrand.HoopStrain, strainSum, InverseTransform.DiscStress, InverseTransform.StripStress));

        double Integrate(BoundaryIntegrand integrand, TransformedResponse response, InverseTransform ofDisc, InverseTransform ofStrip)
        {
            ScratchLoads.Clear();
            addLoad(ScratchLoads, integrand);
            var fromDiscs = new LaggedConvolution(response, ofDisc).WeightedSum(ScratchLoads.Discs);
            var fromStrips = new LaggedConvolution(response, ofStrip).WeightedSum(ScratchLoads.Strips);
            return fromDiscs + fromStrips;
        }
    }

    private static LayerDepth SnapToLoadedLevel(LayerDepth at) => at.Depth < ShallowestDepth ? at with { Depth = 0 } : at;
}

/// <summary>What a <see cref="StressState"/> needs besides the vertical stress, with compression positive.</summary>
/// <param name="ShearStress">τrz, in kPa.</param>
/// <param name="StrainSum">εr + εθ.</param>
/// <param name="HoopStrain">εθ.</param>
internal readonly record struct HorizontalResponse(double ShearStress, double StrainSum, double HoopStrain);
