namespace Ground.Functional;

/// <summary>An element at one strain or time, in effective stress. Compression is positive.</summary>
public readonly record struct ElementState
{
    /// <summary>The axial strain, with the sign that it was asked for with.</summary>
    public double AxialStrain { get; internal init; }

    /// <summary>The time since the start; null if the soil is not viscous.</summary>
    public Duration? Time { get; internal init; }

    /// <summary>The loss of volume, as a fraction.</summary>
    public double VolumetricStrain { get; internal init; }

    /// <summary>The axial stress.</summary>
    public Pressure Axial { get; internal init; }

    /// <summary>The radial stress.</summary>
    public Pressure Radial { get; internal init; }

    /// <summary>Axial less radial; negative in extension.</summary>
    public Pressure Deviator => Pressure.FromKilopascals(Axial.Value - Radial.Value);
}

/// <summary>The result of an <see cref="ElementTest"/>.</summary>
public sealed record ElementCurve
{
    private ElementCurve(ElementTest test, ValueList<ElementState> points) => (Test, Points) = (test, points);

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
        var isCreep = test.Kind == ElementTestKind.Creep;
        var stops = (isCreep ? test.Times.Select(time => time.Value) : test.AxialStrains.Select(Math.Abs)).Index().OrderBy(each => each.Item).ToList();
        var states = (test.Model is HyperbolicSoil soil
            ? HyperbolicPath.Follow(soil, test.Kind, test.CellPressure.GetValueOrDefault().Value, stops.Select(stop => stop.Item))
            : new ClayPath(test).Follow(stops.Select(stop => stop.Item))).ToList();
        return new(test, [.. stops.Zip(states).OrderBy(each => each.First.Index).Select(each => isCreep ? each.Second : each.Second with { AxialStrain = test.AxialStrains[each.First.Index] })])
        {
            Warnings = [.. Doubts(test, states[^1]), .. test.Warnings],
        };
    }

    private static ValueList<DesignWarning> Doubts(ElementTest test, ElementState last) => test.Model switch
    {
        HyperbolicSoil soil when Math.Min(last.Axial.Value, last.Radial.Value) is var least && (least < 0 || Math.Abs(last.Deviator.Value) > soil.Strength(least)) =>
            [new(WarningCodes.LargeStrain, "By the greatest strain the soil is in tension or past its strength, where the stress follows the model's least modulus and has no meaning. Ask for smaller strains.")],
        SekiguchiOhtaClay { InitialStress: not null } clay when test.CellPressure is not null =>
            [.. ClayParameters.Of(clay).Warnings, new(WarningCodes.NotRead, "The clay starts from its initialStress, so cellPressure is not used. Remove one of them.")],
        SekiguchiOhtaClay clay => ClayParameters.Of(clay).Warnings,
        _ => [],
    };
}
