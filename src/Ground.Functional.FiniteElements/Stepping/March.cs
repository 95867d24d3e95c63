namespace Ground.Functional.FiniteElements;

/// <summary>Takes a body along a route. A step's size follows from how far it strays from the line of the last one, and is cut if it does not balance.</summary>
internal sealed class March
{
    // The forces that may stay out of balance, as a share of those that act.
    private const double LinearTolerance = 1e-7, Tolerance = 1e-4;
    private const double Straying = 0.01, FirstShare = 0.02, Dissipated = 5e-3;
    private const int MostCuts = 6, MostSteps = 3000, StepsToPause = 12;

    private readonly Route route;
    private readonly Newton newton;

    public March(Mesh mesh, Route route, Memory memory, CancellationToken cancellation)
    {
        (Body, this.route) = (new(mesh, cancellation), route);
        Matrix = new(Body, pattern => new SupernodalSolver(pattern));
        Bytes = memory.Require(mesh.Cells.Count, route.Stops.Count(stop => stop.IsKept), Matrix.Solver.Bytes);
        newton = new(Body, Matrix, Body.IsLinear ? LinearTolerance : Tolerance, cancellation);
        Notes.Add([0, 0, .. route.Watch(new Vec[mesh.Positions.Count])]);
    }

    public Body Body { get; }

    public SystemMatrix Matrix { get; }

    /// <summary>The memory that it was estimated to need.</summary>
    public double Bytes { get; }

    public Standing Now { get; set; }

    /// <summary>For the start and each step: its time, its factor, and what the route watches.</summary>
    public List<double[]> Notes { get; } = [];

    /// <summary>The state at each stop that is kept, as far as the march got.</summary>
    public List<Snapshot> Kept { get; } = [];

    public bool IsComplete => Now.Stop == route.Stops.Count;

    public Snapshot Snapshot() => new(Now.Days, Now.Factor, Body.Unknowns.Spread(Body.Total),
        [.. Body.Mesh.Cells.SelectMany(cell => cell.Points).Zip(Body.States, (point, state) => state.Stress - point.Law.Start.Stress)]);

    /// <summary>Goes on to the end, or until the ground fails or a step will not balance.</summary>
    /// <param name="progress">Receives the share of the stops that are passed.</param>
    /// <param name="pause">Is called wherever the factors are renewed between steps. From there, the state alone decides all that follows.</param>
    public void Run(IProgress<double>? progress, Action? pause = null)
    {
        for (var cuts = 0; !IsComplete && cuts <= MostCuts && Notes.Count < (MostSteps * Math.Max(1, route.Refine)) + (30 * route.Stops.Count);)
        {
            var (from, to) = (Now.Stop == 0 ? new(0, 0) : route.Stops[Now.Stop - 1], route.Stops[Now.Stop]);
            if ((Now.Days, Now.Factor) == (to.Days, to.Factor))
            {
                Kept.AddRange(to.IsKept ? [Snapshot()] : []);
                Now = to.Turns ? Now with { Stop = Now.Stop + 1, Size = 0, LastSize = 0 } : Now with { Stop = Now.Stop + 1 };
                continue;
            }

            if (cuts == 0 && (newton.IsStale || Notes.Count % StepsToPause == 0))
            {
                newton.Renew();
                pause?.Invoke();
            }

            cuts = Step(from, to) ? 0 : cuts + 1;
            progress?.Report((Now.Stop + (to.Days > from.Days ? (Now.Days - from.Days) / (to.Days - from.Days) : (Now.Factor - from.Factor) / (to.Factor - from.Factor))) / route.Stops.Count);
            if (!Body.IsLinear && Greatest(Body.Total, ofPressure: false) > route.Failure)
            {
                return;
            }
        }
    }

    /// <summary>Whether the pore pressure has all but gone.</summary>
    private bool IsDrained => Greatest(Body.Total, ofPressure: true) <= Dissipated * Now.Pressure;

    /// <summary>Whether it was to follow consolidation to its end, and the water is still there.</summary>
    public bool IsSealed => IsComplete && route.Stops[^1].IsOpen && !IsDrained;

    private bool Step(Stop from, Stop to)
    {
        var inTime = to.Days > from.Days;
        var left = inTime ? to.Days - Now.Days : Math.Abs(to.Factor - Now.Factor);
        var isLast = to.IsOpen && IsDrained;
        var size = isLast || (Body.IsLinear && !(inTime && Body.IsCoupled)) ? left : Now.Size > 0 ? Now.Size : (inTime && Body.IsCoupled ? Math.Min(route.FirstDays, FirstShare * left) : FirstShare * left) / route.Refine;

        // Equal steps to the stop leave no sliver.
        var count = Math.Max(1, Math.Ceiling((left / size) - 0.15));
        var (step, ratio) = (left / count, Now.LastSize > 0 && !isLast ? left / count / Now.LastSize : 0);
        var (days, factor) = count == 1 ? (to.Days, to.Factor) : (double.Lerp(Now.Days, to.Days, 1 / count), Now.Factor + ((to.Factor - Now.Factor) / count));

        // The second-order formula is stable only while a step is at most about twice the last.
        var order = inTime && ratio < 2.4 ? ratio : 0;
        var guess = Lines.Times(Math.Min(ratio, 5), Body.Last);
        var change = newton.Solve(new(days, factor, inTime ? step * (1 + order) / (1 + (2 * order)) : 0, order * order / (1 + (2 * order))), guess, Now);
        if (change is null)
        {
            Now = Now with { Size = step / 3 };
            newton.Renew();
            return false;
        }

        Body.Accept(change);
        var (pressure, miss) = (Math.Max(Now.Pressure, Greatest(Body.Total, ofPressure: true)), Lines.Sum(change, -1, guess));
        var strayed = Math.Max(Greatest(miss, ofPressure: false) / (Greatest(Body.Total, ofPressure: false) + 1e-12), Greatest(miss, ofPressure: true) / (pressure + 1e-9));

        // What happens long before the next stop has little effect on it.
        var allowed = Straying / (route.Refine * route.Refine) * (inTime && !to.IsOpen ? Math.Clamp(to.Days / days / 3, 1, 4) : 1);
        var growth = ratio == 0 ? 1 : Math.Clamp(Math.Sqrt(allowed / (strayed + 1e-12)), 0.6, 2);
        Now = new(Now.Stop, days, factor, count == 1 && step < size && growth >= 1 ? Math.Max(size, growth * step) : growth * step, step, Math.Max(Now.Force, Body.Force), pressure);
        Notes.AddRange(isLast ? [] : [[days, factor, .. route.Watch(Body.Unknowns.Spread(Body.Total))]]);
        return true;
    }

    private double Greatest(double[] values, bool ofPressure) => Body.Unknowns.Greatest(values, ofPressure);
}
