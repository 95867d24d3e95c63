namespace Ground.Functional.FiniteElements;

/// <summary>Makes the public results for the places of a site that has been run.</summary>
internal sealed class SiteResults
{
    private readonly SiteModel model;
    private readonly CancellationToken cancellation;

    // The state in the end, and at each of the case's times. One that was not reached is null.
    private readonly Snapshot? final;
    private readonly List<Snapshot?> atTimes;

    public SiteResults(DesignCase designCase, SiteModel model, CancellationToken cancellation)
    {
        this.model = model;
        this.cancellation = cancellation;
        Field = new(model.Stepper);
        Sampler = new(model.Grid, Field.Mesh, Field.Tree);
        final = model.Stepper.IsComplete ? Field.Last : null;
        atTimes = [.. designCase.Times.Select(time => Field.Kept.FirstOrDefault(state => state.Days == time.Days))];
    }

    public FemField Field { get; }

    public SiteSampler Sampler { get; }

    public FemPoint ForPoint(GroundPoint point) => WithoutSteps(point) with { Steps = model.StepsAt(point) };

    public ValueList<FemPoint> ForSurvey(Survey survey) => [.. survey.Points().Select(WithoutSteps)];

    public FemFooting ForLoad(Footprint load)
    {
        var probe = new BaseProbe(Sampler, load);
        BaseSettlement? Read(Snapshot? state) => state is null ? null : probe.Read(state);
        return new(load.Label, ForPoint(load.Footing.BaseCentre)) { Final = Read(final), History = [.. atTimes.Select(Read)] };
    }

    public FemGauge ForGauge(Gauge gauge)
    {
        var point = ForPoint(gauge.Point);
        var metresBeforeStart = MillimetresAt(point.Steps, gauge.Start.Days) / Metric.MillimetresPerMetre;

        SettlementReading Shifted(SettlementReading reading)
        {
            var days = Math.Min(Valid.Time.Maximum, reading.Time.Days + gauge.Start.Days);
            var metres = Math.Clamp(reading.Settlement.Meters + metresBeforeStart, Valid.Reading.Minimum, Valid.Reading.Maximum);
            return new(Duration.FromDays(days), Length.FromMeters(metres));
        }

        return new(gauge, point) { Readings = [.. (gauge.Monitoring?.Readings ?? []).Select(Shifted)] };
    }

    /// <summary>The settlement at a time, interpolated between steps. At a jump of the load, it is that after the jump.</summary>
    private static double MillimetresAt(ValueList<FemStep> steps, double days)
    {
        var lastAtEachTime = steps.Reverse().DistinctBy(step => step.Time.Days).Reverse().ToArray();
        var times = Array.ConvertAll(lastAtEachTime, step => step.Time.Days);
        var settlements = Array.ConvertAll(lastAtEachTime, step => step.Displacement.Millimeters);
        return times.Length < 2 ? settlements[0] : Table.At(times, settlements, days);
    }

    private FemPoint WithoutSteps(GroundPoint point)
    {
        cancellation.ThrowIfCancellationRequested();
        var probe = new PointProbe(Sampler, Field, point);
        FemState? Read(Snapshot? state) => state is null ? null : probe.Read(state);
        return new() { Point = point, Final = Read(final), History = [.. atTimes.Select(Read)] };
    }
}
