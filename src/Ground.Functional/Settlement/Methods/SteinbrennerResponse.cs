namespace Ground.Functional;

/// <summary>
/// Steinbrenner's approximation, the guideline formula with which Hirai and Kamei compare their methods: eq. 20 with the real
/// thicknesses and each layer's own ν. Its stresses are those of homogeneous ground, and need no elastic constants.
/// </summary>
internal sealed class SteinbrennerResponse(SoilColumn column, Footing footing)
    : HalfSpaceResponse(column, footing, SettlementMethod.Steinbrenner)
{
    protected override void FindThicknessRatios(Span<double> ratios) => ratios.Fill(1);

    protected override void FindInfluences(Span<double> destination)
    {
        var m = Workspace.AsSpan();
        m.Fill(AspectRatio);

        // The second call is the last to read m, so its results may take m's place.
        var atBottoms = destination;
        var atTops = m;
        Functions.I(m, DepthRatios.AsSpan(1), PoissonRatios, atBottoms);
        Functions.I(m, DepthRatios.AsSpan(..^1), PoissonRatios, atTops);

        for (var i = 0; i < destination.Length; i++)
        {
            destination[i] = atBottoms[i] - atTops[i];
        }
    }
}
