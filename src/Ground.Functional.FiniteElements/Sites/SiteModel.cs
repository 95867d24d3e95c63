namespace Ground.Functional.FiniteElements;

/// <summary>The finite-element model of a case, meshed, loaded and ready to run.</summary>
internal sealed class SiteModel
{
    /// <summary>Each monitored place is interpolated and stored at every step.</summary>
    private const int MostMonitored = 1_000;

    /// <summary>A place has its settlement recorded, and then its pore pressure.</summary>
    private const int ValuesPerPlace = 2;

    /// <summary>Non-linear ground has failed once it moves by this share of <see cref="SiteDomain.CharacteristicLength"/>.</summary>
    private const double FailureShare = 0.5;

    private readonly List<GroundPoint> monitored;

    /// <exception cref="NoResultException">A value is missing, a load lies outside the domain, or the model would not fit.</exception>
    public SiteModel(DesignCase designCase, MemoryBudget memory, CancellationToken cancellation)
    {
        List<GroundPoint> places =
        [
            .. (designCase.Fem?.Gauges ?? []).Select(gauge => gauge.Point),
            .. designCase.Footings.Concat(designCase.Fills).Select(load => load.Footing.BaseCentre),
            .. designCase.Points,
        ];
        var surveyEnds = designCase.Surveys.SelectMany(survey => new[] { survey.From, survey.To });
        monitored = [.. places.Distinct().Take(MostMonitored)];

        Grid = new(designCase, [.. places, .. surveyEnds], memory);
        var stops = SiteSchedule.StopsOf(designCase, Grid.Scales);
        var site = new SiteMesh(designCase, Grid, cancellation);
        new SiteLoads(Grid, site).Apply(designCase.Surcharge?.Kilopascals ?? 0);

        var schedule = new StepSchedule(stops, CreateMonitor(site.Mesh))
        {
            Refinement = designCase.Fem?.Refine ?? 1,
            FirstStepDays = Grid.Scales.FirstStepDays,
            FailureDisplacement = FailureShare * Grid.Domain.CharacteristicLength,
        };
        Stepper = new(site.Mesh, schedule, memory, cancellation);
    }

    public SiteGrid Grid { get; }

    public TimeStepper Stepper { get; }

    /// <summary>A place at the start and after each step so far; empty if it is not monitored.</summary>
    public ValueList<FemStep> StepsAt(GroundPoint place)
    {
        var index = monitored.IndexOf(place);
        if (index < 0)
        {
            return [];
        }

        FemStep StepOf(StepRecord record)
        {
            var settlement = Length.FromMillimeters(Metric.MillimetresPerMetre * record.Monitored[ValuesPerPlace * index]);
            var porePressure = Pressure.FromKilopascals(record.Monitored[(ValuesPerPlace * index) + 1]);
            return new(Duration.FromDays(record.Days), record.Factor, settlement, porePressure);
        }

        return [.. Stepper.History.Select(StepOf)];
    }

    private Func<Vec[], double[]> CreateMonitor(Mesh mesh)
    {
        var sampler = new SiteSampler(Grid, mesh, new(mesh));
        var locations = monitored.ConvertAll(sampler.Locate);
        return nodal =>
        {
            List<double> values = [];
            foreach (var place in locations)
            {
                var (settlement, porePressure) = sampler.ValuesAt(place, nodal);
                values.AddRange(settlement, porePressure);
            }

            return [.. values];
        };
    }
}
