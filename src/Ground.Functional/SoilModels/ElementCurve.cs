using System.Diagnostics;

namespace Ground.Functional;

/// <summary>The result of an <see cref="ElementTest"/>.</summary>
public sealed record ElementCurve
{
    private ElementCurve(ElementTest test, ValueList<ElementState> points)
    {
        Test = test;
        Points = points;
    }

    /// <summary>The test.</summary>
    public ElementTest Test { get; }

    /// <summary>The state at each of its strains, or in creep at each of its times, in their order.</summary>
    public ValueList<ElementState> Points { get; }

    /// <summary>Where a value is assumed, or the soil has left its model's range.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>Simulates a test, with steps of its own choosing.</summary>
    /// <exception cref="ArgumentException">The test lacks a starting stress, or does not suit the soil.</exception>
    public static ElementCurve Of(ElementTest test)
    {
        ArgumentNullException.ThrowIfNull(test);
        Fault.ThrowIfAny(test.Faults(), nameof(test));

        // The test runs once, through its strains or times in rising order.
        var isCreep = test.Kind == ElementTestKind.Creep;
        double[] stops = isCreep ? [.. test.Times.Select(time => time.Days)] : [.. test.AxialStrains.Select(Math.Abs)];
        int[] risingOrder = [.. Enumerable.Range(0, stops.Length).OrderBy(index => stops[index])];
        var states = Simulate(test, risingOrder.Select(index => stops[index])).ToList();

        var points = new ElementState[stops.Length];
        foreach (var (index, state) in risingOrder.Zip(states))
        {
            points[index] = isCreep ? state : state with { AxialStrain = test.AxialStrains[index] };
        }

        return new(test, [.. points]) { Warnings = [.. FindWarnings(test, last: states[^1]), .. test.Warnings] };
    }

    private static IEnumerable<ElementState> Simulate(ElementTest test, IEnumerable<double> stops) => test.Model switch
    {
        HyperbolicSoil soil => HyperbolicPath.Follow(soil, test.Kind, test.CellPressure?.Kilopascals ?? 0, stops),
        SekiguchiOhtaClay clay => new ClayPath(clay, test).Follow(stops),
        _ => throw new UnreachableException($"{test.Model.GetType().Name} has no element test."),
    };

    private static List<DesignWarning> FindWarnings(ElementTest test, ElementState last)
    {
        List<DesignWarning> warnings = [];
        if (test.Model is HyperbolicSoil soil && HasFailed(soil, last))
        {
            warnings.Add(new(WarningCodes.LargeStrain, Phrases.ElementSimulation.PastStrength));
        }

        if (test.Model is SekiguchiOhtaClay clay)
        {
            warnings.AddRange(ClayParameters.Of(clay).Warnings);
            if (clay.InitialStress is not null && test.CellPressure is not null)
            {
                warnings.Add(new(WarningCodes.NotRead, Phrases.ElementSimulation.CellPressureUnused));
            }
        }

        return warnings;
    }

    /// <summary>Whether the soil is in tension or past its strength.</summary>
    private static bool HasFailed(HyperbolicSoil soil, ElementState state)
    {
        var confinement = Math.Min(state.Axial.Kilopascals, state.Radial.Kilopascals);
        return confinement < 0 || Math.Abs(state.Deviator.Kilopascals) > soil.Strength(confinement);
    }
}
