namespace Ground.Functional;

/// <summary>One footing's bearing capacity by each method. One that could not be found, or whose test was not given, is null.</summary>
public readonly record struct Capacities
{
    /// <summary>A method that gives under this share of the capacity in use draws a warning.</summary>
    private const double LeastShareOfChosen = 0.9;

    /// <summary>In the order of the enum's members.</summary>
    private readonly ValueList<BearingCapacity?> byMethod;

    private Capacities(ValueList<BearingCapacity?> byMethod) => this.byMethod = byMethod;

    /// <summary>Circular slip by Bishop's method; null unless <see cref="Comparisons.All"/> are asked for.</summary>
    public SlipCapacity? BishopCircle { get; private init; }

    /// <summary>Circular slip by the ordinary method; null unless <see cref="Comparisons.All"/> are asked for.</summary>
    public SlipCapacity? OrdinaryCircle { get; private init; }

    /// <summary>The capacity by a method.</summary>
    public BearingCapacity? this[BearingMethod method] => byMethod.ElementAtOrDefault((int)Valid.Defined(method, nameof(method)));

    internal static Capacities Of(Foundation foundation, Footing footing, WarningLog log)
    {
        List<BearingCapacity?> byMethod = [];
        foreach (var method in Enum.GetValues<BearingMethod>())
        {
            byMethod.Add(log.ResultOrWarning(() => CapacityIfWanted(method, foundation, footing)));
        }

        var capacities = new Capacities([.. byMethod]);
        if (foundation.Options.Compare == Comparisons.All)
        {
            SlipCapacity? Circle(SlipSurface surface) =>
                log.ResultOrWarning(() => SlipCapacity.Of(foundation.Column.Ground, footing, surface, foundation.Options));

            capacities = capacities with
            {
                BishopCircle = Circle(SlipSurface.BishopCircle),
                OrdinaryCircle = Circle(SlipSurface.OrdinaryCircle),
            };
        }

        log.Add(byMethod.SelectMany(capacity => capacity?.Warnings ?? []));
        log.Add(capacities.LowerThan(foundation.Options.BearingMethod));
        return capacities;
    }

    private static BearingCapacity? CapacityIfWanted(BearingMethod method, Foundation foundation, Footing footing)
    {
        var options = foundation.Options;
        if (method == options.BearingMethod)
        {
            return foundation.Bearing;
        }

        var isCompared = options.Compare != Comparisons.None && !LacksSiteTest(method, foundation.Column.Ground);
        return isCompared ? BearingCapacity.Of(foundation.Column, footing, method, options) : null;
    }

    /// <summary>A site test that was not made is not worth a warning, unless the design rests on it.</summary>
    private static bool LacksSiteTest(BearingMethod method, SoilProfile ground) =>
        (method == BearingMethod.Sounding && ground.Sounding is null) || (method == BearingMethod.PlateTest && ground.PlateTest is null);

    private IEnumerable<DesignWarning> LowerThan(BearingMethod chosen)
    {
        var least = LeastShareOfChosen * this[chosen]?.Ultimate.Kilopascals;
        if (this[BearingMethod.Slices]?.Ultimate.Kilopascals < least)
        {
            yield return new(WarningCodes.LowerCapacity, Phrases.Comparison.LowerBySlipLine);
        }

        if (this[BearingMethod.Punching]?.Ultimate.Kilopascals < least)
        {
            yield return new(WarningCodes.LowerCapacity, Phrases.Comparison.LowerByPunching);
        }
    }
}
