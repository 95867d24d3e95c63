namespace Ground.Functional.FiniteElements;

/// <summary>
/// Chooses each step, and its coefficients in the variable-step BDF2 formula. A step's error is estimated by its distance from a predictor
/// that extends the last step in a straight line, and the next step is sized to keep that error near a tolerance.
/// </summary>
internal sealed class StepSizeControl(DiscreteModel model, StepSchedule schedule)
{
    /// <summary>The relative error of the predictor that is aimed for, before refinement.</summary>
    private const double Tolerance = 0.01;

    /// <summary>With no last step to judge by, a step covers this share of the way to the next stop.</summary>
    private const double FirstStepShare = 0.02;

    /// <summary>The way to a stop may be this share of a step too long before it is given another.</summary>
    private const double SpareShare = 0.15;

    /// <summary>BDF2 is zero-stable only while a step is less than 1 + √2 times the last.</summary>
    private const double MostBdf2Ratio = 2.4;

    /// <summary>The last step is not trusted further than this many times its own length.</summary>
    private const double MostExtrapolation = 5;

    // The size changes gradually, which keeps the estimate of the error sound and BDF2 stable.
    private const double LeastGrowth = 0.6;
    private const double MostGrowth = 2;

    /// <summary>What divides a step that did not converge.</summary>
    private const double Cutback = 3;

    // What happens long before the next stop has little effect on it. Before a third of its time the tolerance widens, up to fourfold.
    private const double EarlyTimeRatio = 3;
    private const double MostWidening = 4;

    // These keep a quotient finite when nothing has happened: in metres, in kPa, and as a relative error.
    private const double TinyDisplacement = 1e-12;
    private const double TinyPressure = 1e-9;
    private const double TinyError = 1e-12;

    public static double AfterFailure(PlannedStep step) => step.Size / Cutback;

    public PlannedStep Plan(StepperState state, ScheduleStop to, bool takesTime, bool endsConsolidation)
    {
        var remaining = takesTime ? to.Days - state.Days : Math.Abs(to.Factor - state.Factor);
        var wanted = endsConsolidation ? remaining : WantedSize(state, remaining, consolidates: takesTime && model.IsCoupled);

        // Equal steps to the stop leave no sliver.
        var count = Math.Max(1, Math.Ceiling((remaining / wanted) - SpareShare));
        var size = remaining / count;
        var ratio = state.LastStep > 0 && !endsConsolidation ? size / state.LastStep : 0;

        var reachesStop = count == 1;
        var target = reachesStop
            ? new StepTarget(to.Days, to.Factor)
            : new StepTarget(double.Lerp(state.Days, to.Days, 1 / count), state.Factor + ((to.Factor - state.Factor) / count));
        if (takesTime)
        {
            target = WithBdf2(target, size, ratio);
        }

        return new(target, size, wanted, ratio, takesTime, reachesStop);
    }

    /// <summary>A first guess at a step's increment of the unknowns.</summary>
    public double[] Predictor(PlannedStep step) => LongVectors.Scale(Math.Min(step.Ratio, MostExtrapolation), model.LastIncrement);

    /// <summary>The size to propose for the next step, once the model has taken this one.</summary>
    public double AfterSuccess(PlannedStep step, ScheduleStop to, double[] predictorError, double peakPressure)
    {
        var growth = 1.0;
        if (step.Ratio != 0)
        {
            // A straight line's error goes with the square of the step.
            var error = RelativeError(predictorError, peakPressure);
            growth = Math.Clamp(Math.Sqrt(AllowedError(step, to) / (error + TinyError)), LeastGrowth, MostGrowth);
        }

        // A step that was short only to land on a stop does not hold the next one back.
        var wasShortened = step.ReachesStop && step.Size < step.WantedSize;
        var next = growth * step.Size;
        return wasShortened && growth >= 1 ? Math.Max(step.WantedSize, next) : next;
    }

    /// <summary>With a ratio ω of zero, the formula is backward Euler.</summary>
    private static StepTarget WithBdf2(StepTarget target, double days, double ratio)
    {
        var omega = ratio < MostBdf2Ratio ? ratio : 0;
        return target with
        {
            FlowDays = days * (1 + omega) / (1 + (2 * omega)),
            HistoryWeight = omega * omega / (1 + (2 * omega)),
        };
    }

    private double WantedSize(StepperState state, double remaining, bool consolidates)
    {
        // Without flow, a linear model is exact in one step.
        if (model.IsLinear && !consolidates)
        {
            return remaining;
        }

        if (state.ProposedStep > 0)
        {
            return state.ProposedStep;
        }

        var first = FirstStepShare * remaining;
        return (consolidates ? Math.Min(schedule.FirstStepDays, first) : first) / schedule.Refinement;
    }

    private double RelativeError(double[] error, double peakPressure)
    {
        var unknowns = model.Unknowns;
        var ofDisplacement = unknowns.GreatestDisplacement(error) / (unknowns.GreatestDisplacement(model.Solution) + TinyDisplacement);
        var ofPressure = unknowns.GreatestPressure(error) / (peakPressure + TinyPressure);
        return Math.Max(ofDisplacement, ofPressure);
    }

    private double AllowedError(PlannedStep step, ScheduleStop to)
    {
        var allowed = Tolerance / (schedule.Refinement * schedule.Refinement);
        if (!step.TakesTime || to.IsEndOfConsolidation)
        {
            return allowed;
        }

        return allowed * Math.Clamp(to.Days / step.Target.Days / EarlyTimeRatio, 1, MostWidening);
    }
}
