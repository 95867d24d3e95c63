namespace Ground.Functional;

/// <summary>
/// The sizes that one footing may take. At step n its shorter side is n times <see cref="SizeRange.Step"/>; it keeps its load,
/// and its proportions as nearly as the step allows. A polygon keeps its size.
/// </summary>
internal sealed class SizeSteps
{
    private readonly LoadedFooting original;
    private readonly SizeRange range;

    public SizeSteps(LoadedFooting original, SizeRange range)
    {
        this.original = original;
        this.range = range;
        First = IsResizable ? FirstStepThatHoldsLoad() : range.FirstStep;
    }

    public bool IsResizable => original.Footing.Shape != FootingShape.Polygon;

    public int First { get; }

    public bool CanGrowFrom(int step) => IsResizable && step < range.LastStep;

    public bool CanShrinkFrom(int step) => step > First;

    public LoadedFooting At(int step)
    {
        if (!IsResizable)
        {
            return original;
        }

        var outline = OutlineAt(step);
        var resized = original with { Footing = original.Footing with { Outline = outline } };
        if (original.HasLoads)
        {
            return resized;
        }

        var load = original.Pressure!.Value.Kilopascals * original.Footing.Outline.LoadedArea;
        var pressure = Math.Min(Rounding.To15Digits(load / outline.LoadedArea), Valid.MostStress);
        return resized with { Pressure = Pressure.FromKilopascals(pressure) };
    }

    /// <summary>An eccentric load must act inside the footing.</summary>
    private int FirstStepThatHoldsLoad()
    {
        var footing = original.Footing;
        for (var step = range.FirstStep; step <= range.LastStep; step++)
        {
            if (OutlineAt(step).EccentricityFault(footing.EccentricityX.Meters, footing.EccentricityY.Meters) is null)
            {
                return step;
            }
        }

        throw new NoResultException(WarningCodes.NotApplicable, Phrases.Sizing.LoadOutside);
    }

    private Outline OutlineAt(int step)
    {
        var outline = original.Footing.Outline;
        double Scaled(double side) => Rounding.To15Digits(range.Step.Meters * SizeRange.WholeStepsUp(step * side / outline.ShortSide));

        var width = Scaled(outline.Width);
        return outline.Length is { } length ? Outline.Rectangle(width, Scaled(length)) : outline.WithWidth(width);
    }
}
