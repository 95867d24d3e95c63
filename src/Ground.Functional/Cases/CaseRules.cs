namespace Ground.Functional;

/// <summary>The rules between the parts of a case.</summary>
internal static class CaseRules
{
    private const int MostResults = 2_000_000;

    public static IEnumerable<Fault> Faults(DesignCase designCase) =>
        Sizes(designCase).Concat(Depths(designCase)).Concat(designCase.Sizes.Faults()).Concat(designCase.Uncertainty?.Faults(designCase.Ground) ?? []).Concat(designCase.Fem?.Faults(designCase) ?? []);

    private static IEnumerable<Fault> Sizes(DesignCase designCase)
    {
        var (footings, points) = ((long)designCase.Footings.Count, designCase.Points.Count + designCase.Surveys.Sum(survey => (long)survey.Columns * survey.Rows));
        if (footings * designCase.Ground.Layers.Count * (designCase.Options.Sublayers ?? 1) > MostResults)
        {
            yield return new("footings", "The number of footings times the number of layers or sublayers exceeds 2,000,000.", "Merge similar layers, or split the case.");
        }

        if (points > Valid.MostPoints)
        {
            yield return new("grids", "Points, lines and grids together have more than the limit of 1,000,000 points.", "Ask for fewer, or split the case.");
        }

        if ((points + footings) * (designCase.Times.Count + designCase.Degrees.Count) > MostResults)
        {
            yield return new("times", "The number of points and footings times the number of times exceeds 2,000,000.", "Ask for fewer, or split the case.");
        }

        if (designCase.Uncertainty is { } uncertainty && (long)uncertainty.Samples * Math.Max(footings, uncertainty.Scatters.Count) > 200_000_000)
        {
            yield return new("uncertainty.samples", "The samples times the number of footings or of uncertain values exceed 200,000,000.", "Take fewer samples.");
        }
    }

    private static IEnumerable<Fault> Depths(DesignCase designCase)
    {
        if (designCase.Ground.RigidBaseDepth?.Value is not { } rigidBase)
        {
            return [];
        }

        IEnumerable<Fault> Loads(string key, ValueList<LoadedFooting> loads) => loads.Index()
            .Where(each => each.Item.Footing.Depth.Value + (2 * SoilColumn.DepthTolerance(rigidBase)) >= rigidBase)
            .Select(each => new Fault($"{key}[{each.Index}].depth", Invariant($"The base is at or below the rigid base, which is at {rigidBase:G6} m."),
                "Make it shallower, or leave out the last layer's thickness to make that layer a half-space."));
        IEnumerable<Fault> Places(string key, IEnumerable<double> depths) => depths.Index()
            .Where(each => each.Item - (SoilColumn.DepthTolerance(rigidBase) / 2) > rigidBase)
            .Select(each => new Fault($"{key}[{each.Index}].depth", Invariant($"The point is inside the rigid base, which starts at {rigidBase:G6} m."), "Make it shallower."));
        IEnumerable<double> Deepest(bool lines) => designCase.Surveys.Where(survey => survey.Rows == 1 == lines).Select(survey => Math.Max(survey.From.Depth.Value, survey.To.Depth.Value));

        return Loads("footings", designCase.Footings).Concat(Loads("fills", designCase.Fills))
            .Concat(Places("points", designCase.Points.Select(point => point.Depth.Value))).Concat(Places("lines", Deepest(true))).Concat(Places("grids", Deepest(false)));
    }
}
