namespace Ground.Functional.FiniteElements;

/// <summary>
/// Takes a model along a schedule of loads and times, step by step. A step that does not converge is cut and tried again.
/// </summary>
internal sealed class TimeStepper
{
    // The residual that may remain, as a share of the internal forces. A linear model reaches the finer one at next to no cost.
    private const double LinearTolerance = 1e-7;
    private const double NonlinearTolerance = 1e-4;

    /// <summary>Once the pore pressure has fallen to this share of its peak, one last step ends the consolidation.</summary>
    private const double DissipatedShare = 5e-3;

    /// <summary>A step that has been cut this often is under a 700th of its first size, so the ground is failing.</summary>
    private const int MostCuts = 6;

    // Far more steps than a sound analysis takes, so that one which creeps towards failure still ends.
    private const int MostSteps = 3000;
    private const int MoreStepsPerStop = 30;

    /// <summary>A checkpoint can only be saved where the matrix is factorised afresh, so that is done at least this often.</summary>
    private const int MostStepsBetweenCheckpoints = 12;

    private readonly StepSchedule schedule;
    private readonly StepSizeControl control;
    private readonly NewtonSolver newton;

    /// <exception cref="NoResultException">The model would not fit in memory.</exception>
    public TimeStepper(Mesh mesh, StepSchedule schedule, MemoryBudget memory, CancellationToken cancellation)
    {
        this.schedule = schedule;
        Model = new(mesh, cancellation);
        Matrix = new(Model, pattern => new SupernodalSolver(pattern));
        EstimatedBytes = memory.Require(mesh.Cells.Count, schedule.Stops.Count(stop => stop.IsKept), Matrix.Solver.Bytes);
        control = new(Model, schedule);
        newton = new(Model, Matrix, Model.IsLinear ? LinearTolerance : NonlinearTolerance, cancellation);
        RecordStep();
    }

    public DiscreteModel Model { get; }

    public SystemMatrix Matrix { get; }

    /// <summary>The memory that the analysis was estimated to need.</summary>
    public double EstimatedBytes { get; }

    public StepperState State { get; set; }

    /// <summary>The start and each step.</summary>
    public List<StepRecord> History { get; } = [];

    /// <summary>The whole state at each stop that is kept, as far as the analysis got.</summary>
    public List<Snapshot> Kept { get; } = [];

    public bool IsComplete => State.NextStop == schedule.Stops.Count;

    /// <summary>Whether it was to follow consolidation to its end, and the pore pressure is still there.</summary>
    public bool IsSealed => IsComplete && schedule.Stops[^1].IsEndOfConsolidation && !IsDrained;

    private bool IsDrained => Model.Unknowns.GreatestPressure(Model.Solution) <= DissipatedShare * State.PeakPressure;

    private bool HasFailed => !Model.IsLinear && Model.Unknowns.GreatestDisplacement(Model.Solution) > schedule.FailureDisplacement;

    public Snapshot TakeSnapshot() => new(State.Days, State.Factor, Model.Unknowns.Expand(Model.Solution), Model.StressChanges());

    /// <summary>Goes on to the end, or until the ground fails or a step will not converge.</summary>
    /// <param name="progress">Receives the share of the stops that are passed.</param>
    /// <param name="offerCheckpoint">Is called wherever the state alone decides all that follows, since no old factor is kept.</param>
    public void Run(IProgress<double>? progress, Action? offerCheckpoint = null)
    {
        var stepLimit = (MostSteps * Math.Max(1, schedule.Refinement)) + (MoreStepsPerStop * schedule.Stops.Count);
        var cuts = 0;
        while (!IsComplete && cuts <= MostCuts && History.Count < stepLimit)
        {
            var from = State.NextStop == 0 ? new(Days: 0, Factor: 0) : schedule.Stops[State.NextStop - 1];
            var to = schedule.Stops[State.NextStop];
            if (State.Days == to.Days && State.Factor == to.Factor)
            {
                Pass(to);
                continue;
            }

            if (cuts == 0 && (newton.IsPreconditionerStale || History.Count % MostStepsBetweenCheckpoints == 0))
            {
                newton.DiscardPreconditioner();
                offerCheckpoint?.Invoke();
            }

            var hasConverged = TryStep(from, to);
            cuts = hasConverged ? 0 : cuts + 1;
            progress?.Report((State.NextStop + ShareDone(from, to)) / schedule.Stops.Count);
            if (HasFailed)
            {
                return;
            }
        }
    }

    private void Pass(ScheduleStop stop)
    {
        if (stop.IsKept)
        {
            Kept.Add(TakeSnapshot());
        }

        State = State with { NextStop = State.NextStop + 1 };
        if (stop.IsBreakpoint)
        {
            State = State with { ProposedStep = 0, LastStep = 0 };
        }
    }

    private double ShareDone(ScheduleStop from, ScheduleStop to) => to.Days > from.Days
        ? (State.Days - from.Days) / (to.Days - from.Days)
        : (State.Factor - from.Factor) / (to.Factor - from.Factor);

    /// <summary>Takes one step towards a stop. If it does not converge, only the proposed size changes.</summary>
    private bool TryStep(ScheduleStop from, ScheduleStop to)
    {
        var endsConsolidation = to.IsEndOfConsolidation && IsDrained;
        var step = control.Plan(State, to, takesTime: to.Days > from.Days, endsConsolidation);
        var predictor = control.Predictor(step);
        if (newton.Solve(step.Target, predictor, State) is not { } increment)
        {
            State = State with { ProposedStep = StepSizeControl.AfterFailure(step) };
            newton.DiscardPreconditioner();
            return false;
        }

        Model.Commit(increment);
        var peakPressure = Math.Max(State.PeakPressure, Model.Unknowns.GreatestPressure(Model.Solution));
        var predictorError = LongVectors.Axpy(-1, predictor, increment);
        State = State with
        {
            Days = step.Target.Days,
            Factor = step.Target.Factor,
            ProposedStep = control.AfterSuccess(step, to, predictorError, peakPressure),
            LastStep = step.Size,
            PeakForce = Math.Max(State.PeakForce, Model.InternalForceNorm),
            PeakPressure = peakPressure,
        };

        // The time at which consolidation ends is only a bound, so it is no point of a curve.
        if (!endsConsolidation)
        {
            RecordStep();
        }

        return true;
    }

    private void RecordStep() => History.Add(new(State.Days, State.Factor, schedule.Monitor(Model.Unknowns.Expand(Model.Solution))));
}
