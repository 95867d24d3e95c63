using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>
/// Finds the circle with the least factor of safety. The section is symmetric, so only slides to the right are tried.
/// </summary>
/// <remarks>
/// A circle is given by its two ends, as distances along the surface from the right shoulder, and by how far it sags. The factor has a
/// kink where an end passes a corner or the bottom passes an interface, and each of those is then one value of one coordinate.
/// For each of many sags, the ends are scanned on a grid and refined. The best circles are then refined in all three coordinates.
/// </remarks>
internal sealed class CircleSearch
{
    /// <summary>No circle is tried that is deeper than this many times the fill's width plus its height.</summary>
    private const double Reach = 10;

    /// <summary>The first trial depth, as a share of the fill's height.</summary>
    private const double FirstDepthShare = 1.0 / 32;

    /// <summary>Each trial depth over the one before.</summary>
    private const double DepthRatio = 1.5;

    /// <summary>A circle that grazes an interface stays this share of its depth above it, so that rounding cannot take it below.</summary>
    private const double GrazingClearance = 1e-9;

    /// <summary>In radians. A flatter arc loses digits, and is as good as a plane.</summary>
    private const double LeastHalfAngle = 1e-3;

    /// <summary>The shortest chord, as a share of the fill's height.</summary>
    private const double LeastChordShare = 1e-3;

    /// <summary>How many local minima of each grid are refined.</summary>
    private const int StartsPerGrid = 3;

    /// <summary>How many circles are refined in all three coordinates.</summary>
    private const int Finalists = 8;

    // A refinement starts with steps of this share of the circle's size, and ends when they have shrunk by one of the tolerances.
    private const double StepShare = 0.1;
    private const double RoughTolerance = 1e-2;
    private const double FineTolerance = 1e-5;

    // The grid of ends: down a face as shares of its length, and along the crest or the ground as multiples of the slide's height.
    private static readonly double[] FaceShares = [0, 0.05, 0.15, 0.3, 0.45, 0.6, 0.75, 0.9, 1];
    private static readonly double[] LevelMultiples = [0.03, 0.1, 0.25, 0.5, 0.8, 1.2, 1.8, 2.7, 4, 7];

    /// <summary>The sags of the circles that leave by the face, as shares of the greatest half angle.</summary>
    private static readonly double[] AngleShares = [0.05, 0.15, 0.3, 0.45, 0.6, 0.8, 1];

    private readonly EmbankmentSection section;
    private readonly BishopMethod bishop;
    private readonly double leastCover;
    private readonly double greatestDepth;
    private readonly CancellationToken cancellation;

    private CircleSearch(EmbankmentSection section, double leastCover, CancellationToken cancellation)
    {
        this.section = section;
        this.leastCover = leastCover;
        this.cancellation = cancellation;
        bishop = new(section);
        greatestDepth = Math.Min(section.BaseDepth, Reach * ((2 * section.ToeX) + section.Height));
    }

    /// <summary>Gives the half angle of the arc between two ends, for some measure of its sag.</summary>
    private delegate double SagRule(Point entry, Point exit, double sag);

    /// <param name="section">The fill and the ground.</param>
    /// <param name="leastCover">In metres. Unless this is zero, every circle passes at least so far below the right shoulder.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="NoResultException">No circle fits the section.</exception>
    public static (TrialCircle Circle, double Factor) Critical(EmbankmentSection section, double leastCover, CancellationToken cancellation)
    {
        var search = new CircleSearch(section, leastCover, cancellation);
        var best = search.FaceFamilies()
            .Concat(search.DeepFamilies())
            .SelectMany(search.Scan)
            .OrderBy(candidate => candidate.Factor)
            .Take(Finalists)
            .Select(search.RefineWhole)
            .Select(search.RefineAcrossLayers)
            .MinBy(candidate => candidate.Factor);
        if (best is null)
        {
            throw new NoResultException(WarningCodes.NoSlipSurface, Phrases.EmbankmentSlip.NoCircle);
        }

        return (search.CircleOf(best.Family, best.Entry, best.Exit)!.Value, best.Factor);
    }

    private static bool IsLocalMinimum(Candidate[][] grid, int row, int column)
    {
        static Range Around(int index) => Math.Max(0, index - 1)..(index + 2);

        var factor = grid[row][column].Factor;
        var neighbours = grid.Take(Around(row)).SelectMany(candidates => candidates.Take(Around(column)));
        return double.IsFinite(factor) && neighbours.All(neighbour => factor <= neighbour.Factor);
    }

    /// <summary>Circles that leave by the face or the toe, among them those whose centre lies beyond it.</summary>
    private IEnumerable<Family> FaceFamilies()
    {
        static double ByShare(Point entry, Point exit, double share) => share * TrialCircle.HalfAngleOfVerticalEntry(entry, exit);

        return AngleShares.Select(share => new Family(ByShare, share, LeastSag: 0, GreatestSag: 1, section.Height, section.FaceLength));
    }

    /// <summary>Circles whose bottom lies within each layer, or grazes its underside.</summary>
    private IEnumerable<Family> DeepFamilies()
    {
        static double ByDepth(Point entry, Point exit, double depth) => TrialCircle.HalfAngleTouching(entry, exit, -depth);

        Family At(double depth, double top, double bottom) =>
            new(ByDepth, depth, top, bottom, section.Height + depth, LastExit: double.PositiveInfinity);

        var column = section.Ground.Column;
        yield return At(depth: 0, top: 0, bottom: 0);

        var depth = FirstDepthShare * section.Height;
        foreach (var layer in section.Ground.Layers.TakeWhile(layer => column.Top(layer) < greatestDepth))
        {
            var top = column.Top(layer);
            var bottom = Math.Max(top, Math.Min(column.Bottom(layer), greatestDepth) * (1 - GrazingClearance));
            for (; depth < bottom; depth *= DepthRatio)
            {
                yield return At(depth, top, bottom);
            }

            yield return At(bottom, top, bottom);
        }
    }

    /// <summary>The best few circles of one sag.</summary>
    private IEnumerable<Candidate> Scan(Family family)
    {
        cancellation.ThrowIfCancellationRequested();

        double[] onFace = [.. FaceShares.Select(share => share * section.FaceLength)];
        double[] onLevel = [.. LevelMultiples.Select(multiple => multiple * family.Size)];
        var onFarFace = onFace.Where((_, index) => index % 2 == 0).Select(distance => (2 * section.ShoulderX) + distance);
        double[] entries = [.. onLevel.Concat(onFarFace).Select(distance => -distance).Concat(onFace).Distinct().Order()];
        double[] exits = [.. onFace.Concat(onLevel.Select(distance => section.FaceLength + distance)).Where(at => at <= family.LastExit)];

        var grid = Array.ConvertAll(entries, entry => Array.ConvertAll(exits, exit => Rate(family, entry, exit)));
        return grid
            .SelectMany((candidates, row) => candidates.Where((_, column) => IsLocalMinimum(grid, row, column)))
            .OrderBy(candidate => candidate.Factor)
            .Take(StartsPerGrid)
            .Select(RefineEnds);
    }

    private Candidate RefineEnds(Candidate start)
    {
        Candidate At(double[] ends) => Rate(start.Family, ends[0], ends[1]);

        var step = StepShare * (start.Exit - start.Entry);
        return At(NelderMead.Minimise(ends => At(ends).Factor, [start.Entry, start.Exit], [step, step], RoughTolerance));
    }

    private Candidate RefineWhole(Candidate start)
    {
        cancellation.ThrowIfCancellationRequested();

        var family = start.Family;
        Candidate At(double[] point) => Rate(family.WithSag(point[2]), point[0], point[1]);

        // A sag may start at its greatest, so the first step is to a smaller one.
        var step = StepShare * (start.Exit - start.Entry);
        var sagStep = -StepShare * Math.Min(family.Sag, family.GreatestSag - family.LeastSag);
        double[] first = [start.Entry, start.Exit, family.Sag];
        return At(NelderMead.MinimiseWithRestarts(point => At(point).Factor, first, [step, step, sagStep], FineTolerance));
    }

    /// <summary>A circle that has stopped at an interface may be better beyond it.</summary>
    private Candidate RefineAcrossLayers(Candidate start) => double.IsFinite(start.Family.LastExit)
        ? start
        : RefineWhole(start with { Family = start.Family with { LeastSag = 0, GreatestSag = greatestDepth } });

    private Candidate Rate(Family family, double entry, double exit)
    {
        exit = Math.Min(exit, family.LastExit);
        var factor = CircleOf(family, entry, exit) is { } circle ? bishop.FactorOfSafety(circle) : double.PositiveInfinity;
        return new(family, entry, exit, factor);
    }

    /// <summary>The arc between two ends that is nearest to the family's sag and stays in the soil; null if none does.</summary>
    private TrialCircle? CircleOf(Family family, double entryDistance, double exitDistance)
    {
        var entry = section.PointOnSurface(entryDistance);
        var exit = section.PointOnSurface(exitDistance);
        var isLongEnough = exitDistance - entryDistance >= LeastChordShare * section.Height;
        var cutsFill = exitDistance > 0 && entryDistance < section.FaceLength;
        if (!isLongEnough || !cutsFill || entry.Y < exit.Y)
        {
            return null;
        }

        var least = LeastHalfAngle;
        if (exit.X > section.ToeX)
        {
            least = Math.Max(least, TrialCircle.HalfAngleThrough(entry, exit, (section.ToeX, 0)));
        }

        if (leastCover > 0)
        {
            if (entryDistance >= 0)
            {
                return null;
            }

            least = Math.Max(least, TrialCircle.HalfAngleThrough(entry, exit, (section.ShoulderX, section.Height - leastCover)));
        }

        var onBase = TrialCircle.HalfAngleTouching(entry, exit, -greatestDepth);
        var greatest = Math.Min(onBase, TrialCircle.HalfAngleOfVerticalEntry(entry, exit));
        return least <= greatest ? new(entry, exit, Math.Clamp(family.HalfAngle(entry, exit, family.Sag), least, greatest)) : null;
    }

    /// <summary>The circles of one sag.</summary>
    /// <param name="HalfAngle">What the sag means.</param>
    /// <param name="Sag">The sag.</param>
    /// <param name="LeastSag">How small a refinement may make it.</param>
    /// <param name="GreatestSag">How great.</param>
    /// <param name="Size">The height of such a slide in metres, which scales the grid.</param>
    /// <param name="LastExit">The furthest exit along the surface.</param>
    private sealed record Family(SagRule HalfAngle, double Sag, double LeastSag, double GreatestSag, double Size, double LastExit)
    {
        public Family WithSag(double sag) => this with { Sag = Math.Clamp(sag, LeastSag, GreatestSag) };
    }

    /// <summary>A circle of a family, by the distances of its ends along the surface. The factor is infinite if there is none.</summary>
    private sealed record Candidate(Family Family, double Entry, double Exit, double Factor);
}
