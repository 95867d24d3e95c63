namespace Ground.Functional;

/// <summary>One footing's bearing capacity by each method. One that could not be found, or whose test was not given, is null.</summary>
public readonly record struct Capacities
{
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
        var (column, options) = (foundation.Column, foundation.Options);
        BearingCapacity? Find(BearingMethod method) => method == options.BearingMethod ? foundation.Bearing
            : options.Compare == Comparisons.None ? null
            : (method == BearingMethod.Sounding && column.Ground.Sounding is null) || (method == BearingMethod.PlateTest && column.Ground.PlateTest is null) ? null
            : BearingCapacity.Of(column, footing, method, options);
        SlipCapacity? Circle(SlipSurface surface) => options.Compare == Comparisons.All ? log.ResultOrWarning(() => SlipCapacity.Of(column.Ground, footing, surface, options)) : null;

        var all = new Capacities([.. Enum.GetValues<BearingMethod>().Select(method => log.ResultOrWarning(() => Find(method)))])
        {
            BishopCircle = Circle(SlipSurface.BishopCircle),
            OrdinaryCircle = Circle(SlipSurface.OrdinaryCircle),
        };
        log.Add(all.byMethod.SelectMany(capacity => capacity?.Warnings ?? []));
        foreach (var (method, name) in new[] { (BearingMethod.Slices, "The composite slip line"), (BearingMethod.Punching, "Punching") })
        {
            if (all[method]?.Ultimate.Value < 0.9 * all[options.BearingMethod]?.Ultimate.Value)
            {
                log.Add(new DesignWarning(WarningCodes.LowerCapacity, $"{name} gives over 10% less bearing capacity than the method in use. Consider bearing: {{ method: {method.ToString().ToLowerInvariant()} }}."));
            }
        }

        return all;
    }
}
