namespace Ground.Functional.FiniteElements;

/// <summary>A <see cref="DesignCase"/> solved by 3D finite elements, on a mesh that is made for it.</summary>
public sealed record FemAnalysis
{
    private const int MostWatched = 1_000;

    private FemAnalysis(DesignCase designCase, Analysis closedForm, FemField field, SiteField site) => (Case, ClosedForm, Field, Site) = (designCase, closedForm, field, site);

    /// <summary>The case.</summary>
    public DesignCase Case { get; }

    /// <summary>The same footings by <see cref="Analysis.Of"/>, for their bearing capacity and as a check. It knows nothing of rafts or soil models.</summary>
    public Analysis ClosedForm { get; }

    /// <summary>False if the ground failed or a step would not balance. The results then go as far as <see cref="Reached"/>.</summary>
    public bool IsComplete { get; private init; }

    /// <summary>The time and the load factor of the last step. Where consolidation is followed to its end, it is the step before that.</summary>
    public (Duration Time, double Factor) Reached { get; private init; }

    /// <summary>The case's footings.</summary>
    public ValueList<FemFooting> Footings { get; private init; }

    /// <summary>Its fills.</summary>
    public ValueList<FemFooting> Fills { get; private init; }

    /// <summary>Its gauges.</summary>
    public ValueList<FemGauge> Gauges { get; private init; }

    /// <summary>Its points.</summary>
    public ValueList<FemPoint> Points { get; private init; }

    /// <summary>The points of each of its lines and grids.</summary>
    public ValueList<ValueList<FemPoint>> Surveys { get; private init; }

    /// <summary>The mesh and its states.</summary>
    public FemField Field { get; }

    /// <summary>What to know before relying on the results.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    internal SiteField Site { get; }

    /// <summary>Meshes and solves a case, on all cores.</summary>
    /// <param name="designCase">The case.</param>
    /// <param name="checkpoints">Where to save the state as it goes, and what to resume from.</param>
    /// <param name="progress">Receives the share of the work that is done, roughly.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="NoResultException">A value is missing, a load lies outside the domain, the model would not fit in memory, or the checkpoint is not this case's.</exception>
    public static FemAnalysis Of(DesignCase designCase, Checkpoints? checkpoints = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(designCase);
        var (grid, march, watched) = Prepare(designCase, Memory.OfMachine, cancellation);
        march.Run(progress, checkpoints?.Attach(march, designCase));

        var field = new FemField(march);
        var (site, last) = (new SiteField(grid, field), march.IsComplete ? field.Last : null);
        var kept = designCase.Times.Select(time => field.Kept.FirstOrDefault(state => state.Days == time.Value)).ToList();
        FemPoint Point(GroundPoint point)
        {
            cancellation.ThrowIfCancellationRequested();
            var (read, column) = (site.Point(point), 2 + (2 * watched.IndexOf(point)));
            return new()
            {
                Point = point,
                Final = last is null ? null : read(last),
                History = [.. kept.Select(state => state is null ? null : read(state))],
                Steps = column < 2 ? [] : [.. march.Notes.Select(note => new FemStep(Duration.FromDays(note[0]), note[1], Length.FromMillimeters(1000 * note[column]), Pressure.FromKilopascals(note[column + 1])))],
            };
        }

        FemFooting Footing(Footprint load)
        {
            var read = site.Base(load);
            return new(load.Name, Point(load.Load.Footing.BaseCentre)) { Final = last is null ? null : read(last), History = [.. kept.Select(state => state is null ? null : read(state))] };
        }

        var closedForm = Analysis.Of(designCase.ChecksOnly() with { Fem = null, Options = designCase.Options, Warnings = [] }, null, cancellation);
        var analysis = new FemAnalysis(designCase, closedForm, field, site)
        {
            IsComplete = march.IsComplete,
            Reached = (Duration.FromDays(march.Notes[^1][0]), march.Notes[^1][1]),
            Footings = [.. grid.Loads.Take(designCase.Footings.Count).Select(Footing)],
            Fills = [.. grid.Loads.Skip(designCase.Footings.Count).Select(Footing)],
            Gauges = [.. (designCase.Fem?.Gauges ?? []).Select(gauge => Gauged(gauge, Point(gauge.Point)))],
            Points = [.. designCase.Points.Select(Point)],
            Surveys = [.. designCase.Surveys.Select(ValueList<FemPoint> (survey) => [.. survey.Points().Select(point => Point(point) with { Steps = [] })])],
            Warnings = [.. SiteWarnings.Of(designCase, grid, march, field.Last)
                .Concat(closedForm.Warnings.Where(warning => warning.Code is WarningCodes.ExceedsAllowable or WarningCodes.Overlap)).Concat(GroundWarnings.Of(designCase)).Concat(designCase.Warnings).Distinct()],
        };
        return analysis.Points.Concat(analysis.Surveys.SelectMany(points => points)).Concat(analysis.Gauges.Select(gauge => gauge.Point)).Any(point => point.Final is { Stress: null })
            ? analysis with { Warnings = [.. analysis.Warnings, new(WarningCodes.NotApplicable, "No stress is given at points within a raft or its improvement. Ask at a depth below them.")] }
            : analysis;
    }

    /// <summary>The model, ready to run, and the places that it notes at each step.</summary>
    internal static (SiteGrid Grid, March March, List<GroundPoint> Watched) Prepare(DesignCase designCase, Memory memory, CancellationToken cancellation)
    {
        Fault.ThrowIfAny(designCase.Faults(), nameof(designCase));
        List<GroundPoint> places = [.. (designCase.Fem?.Gauges ?? []).Select(gauge => gauge.Point), .. designCase.Footings.Concat(designCase.Fills).Select(load => load.Footing.BaseCentre), .. designCase.Points];
        var grid = new SiteGrid(designCase, [.. places, .. designCase.Surveys.SelectMany(survey => (GroundPoint[])[survey.From, survey.To])], memory);
        var (stops, site) = (SiteRoute.Of(designCase, grid), new SiteMesh(designCase, grid, cancellation));
        new SiteLoads(grid, site).Apply(designCase.Surcharge?.Value ?? 0);

        var (watched, tree) = (places.Distinct().Take(MostWatched).ToList(), new CellTree(site.Mesh));
        var spots = watched.ConvertAll(point => SiteField.Spots(grid, tree, point.X.Value, point.Y.Value, point.Depth.Value));
        var route = new Route(stops, nodal => [.. spots.Select(spot => SiteField.Values(site.Mesh, spot, nodal)).SelectMany(value => (double[])[value.Settlement, value.Pressure])])
        {
            Refine = designCase.Fem?.Refine ?? 1,
            FirstDays = grid.FirstDays,
            Failure = SiteWarnings.Reach(grid) / 2,
        };
        return (grid, new(site.Mesh, route, memory, cancellation), watched);
    }

    private static FemGauge Gauged(Gauge gauge, FemPoint point)
    {
        var steps = point.Steps.Reverse().DistinctBy(step => step.Time.Value).Reverse().ToList();
        var before = steps.Count < 2 ? steps[0].Displacement.Value : Table.At([.. steps.Select(step => step.Time.Value)], [.. steps.Select(step => step.Displacement.Value)], gauge.Start.Value);
        return new(gauge, point)
        {
            Readings = [.. (gauge.Monitoring?.Readings ?? []).Select(reading => new SettlementReading(
                Duration.FromDays(Math.Min(Valid.Time.Maximum, reading.Time.Value + gauge.Start.Value)), Length.FromMeters(Math.Clamp(reading.Settlement.Value + (before / 1000), Valid.Reading.Minimum, Valid.Reading.Maximum))))],
        };
    }
}
