using static Ground.Functional.Files.YamlText;

namespace Ground.Functional.Files;

/// <summary>Footings, fills and settlement limits as YAML.</summary>
internal static class FootingWriter
{
    /// <summary>A pressure or load that has no more decimals than this is one that a person would have typed.</summary>
    private const int TypedDecimals = 3;

    public static string? CheckedFooting(LoadedFooting loaded)
    {
        var footing = loaded.Footing;
        var isPolygon = footing.Shape == FootingShape.Polygon;
        var inclination = footing.Inclination.Degrees;
        return Mapping(
            ("name", Quoted(footing.Name)),
            ("shape", footing.Shape.Key()),
            ("vertices", isPolygon ? List(footing.Vertices.Select(Vertex)) : null),
            ("width", isPolygon ? null : Metres(footing.Width)),
            ("length", Metres(footing.Length)),
            ("depth", Metres(footing.Depth)),
            PressureOrLoad(loaded),
            ("x", MetresUnlessZero(footing.X)),
            ("y", MetresUnlessZero(footing.Y)),
            ("inclination", inclination == 0 ? null : Quantity(inclination, Dimension.Angle)),
            ("eccentricityX", MetresUnlessZero(footing.EccentricityX)),
            ("eccentricityY", MetresUnlessZero(footing.EccentricityY)),
            ("rigid", FlagUnless(usual: false, loaded.IsRigid)),
            ("limits", LimitsOfFooting(loaded.Limits)),
            ("ownWeight", OwnWeight(loaded.OwnWeight)),
            ("loadHeight", MetresUnlessZero(loaded.LoadHeight)),
            ("loads", Loads(loaded)));
    }

    /// <summary>A fill is written as a footing without what only a checked footing has.</summary>
    public static string? Fill(LoadedFooting fill)
    {
        if (fill.Embankment is { } embankment)
        {
            return EmbankmentOn(fill.Footing, embankment);
        }

        var centrallyLoaded = fill.Footing with { Inclination = Angle.Zero, EccentricityX = Length.Zero, EccentricityY = Length.Zero };
        return CheckedFooting(new(centrallyLoaded, fill.Pressure));
    }

    public static string? LimitsOfCase(SettlementLimits? limits)
    {
        if (limits is null)
        {
            return null;
        }

        string? SlopeUnlessDefault(Func<SettlementLimits, double?> slopeOf) =>
            slopeOf(limits) == slopeOf(SettlementLimits.Pad) ? null : Number(slopeOf(limits));

        // A limit on the total distortion replaces those on its two parts.
        var limitsParts = limits.Distortion is null;
        return Mapping(
            ("immediate", Metres(limits.Immediate)),
            ("consolidation", Metres(limits.Consolidation)),
            ("immediateDistortion", limitsParts ? SlopeUnlessDefault(each => each.ImmediateDistortion) : null),
            ("consolidationDistortion", limitsParts ? SlopeUnlessDefault(each => each.ConsolidationDistortion) : null),
            ("distortion", Number(limits.Distortion)),
            ("tilt", SlopeUnlessDefault(each => each.Tilt)),
            ("differential", Metres(limits.Differential)));
    }

    private static string? EmbankmentOn(Footing toe, Embankment embankment) => Mapping(
        ("name", Quoted(toe.Name)),
        ("shape", toe.Shape.Key()),
        ("width", Metres(embankment.Width)),
        ("height", Metres(embankment.Height)),
        ("slope", Number(embankment.Slope)),
        ("unitWeight", Quantity(embankment.UnitWeight.KilonewtonsPerCubicMeter, Dimension.UnitWeight)),
        ("friction", Quantity(embankment.Friction?.Degrees, Dimension.Angle)),
        ("cohesion", Kilopascals(embankment.Cohesion)),
        ("crestPressure", embankment.CrestPressure.Kilopascals == 0 ? null : Kilopascals(embankment.CrestPressure)),
        ("x", MetresUnlessZero(toe.X)),
        ("y", MetresUnlessZero(toe.Y)));

    private static string? LimitsOfFooting(SettlementLimits? limits) => Mapping(
        ("immediate", Metres(limits?.Immediate)),
        ("consolidation", Metres(limits?.Consolidation)));

    /// <summary>
    /// A sized footing has a round load and an odd pressure, and it is the load that should stay when its size is edited.
    /// </summary>
    private static (string Key, string? Value) PressureOrLoad(LoadedFooting loaded)
    {
        if (loaded.HasLoads)
        {
            return ("pressure", null);
        }

        if (loaded.Pressure?.Kilopascals is { } pressure)
        {
            var area = loaded.Footing.Outline.LoadedArea;
            var roundLoad = Math.Round(pressure * area, TypedDecimals);
            var isPressureOdd = Math.Round(pressure, TypedDecimals) != pressure;
            var readsBackTheSame = Rounding.To15Digits(roundLoad / area) == pressure;
            if (isPressureOdd && readsBackTheSame)
            {
                return ("load", Quantity(roundLoad, LoadDimensions.OfForce(loaded.Footing.Shape)));
            }
        }

        return ("pressure", Kilopascals(loaded.Pressure));
    }

    private static string? OwnWeight(FootingWeight? weight)
    {
        var usual = new FootingWeight();
        if (weight is null || weight == usual)
        {
            return weight is null ? null : Flag(true);
        }

        // Without a thickness there is no concrete to weigh.
        var concrete = weight.Thickness is null ? null : Quantity(weight.Concrete.KilonewtonsPerCubicMeter, Dimension.UnitWeight);
        return Mapping(
            ("thickness", Metres(weight.Thickness)),
            ("concrete", concrete),
            ("backfill", Quantity(weight.Backfill.KilonewtonsPerCubicMeter, Dimension.UnitWeight)));
    }

    /// <summary>A load to a line, indented under its footing.</summary>
    private static string? Loads(LoadedFooting loaded) =>
        List(loaded.Loads.Select(load => "\n      " + Load(load, loaded.Footing.Shape)))?.Replace(", \n", ",\n", StringComparison.Ordinal);

    private static string? Load(FootingLoad load, FootingShape shape)
    {
        var components = LoadComponent.All
            .Where(component => component == LoadComponent.Vertical || component.Get(load) != 0)
            .Select(component => (component.Key, Quantity(component.Get(load), component.DimensionOn(shape))));
        return Mapping(
        [
            ("name", Quoted(load.Name)),
            ("kind", load.Kind.Key()),
            .. components,
            ("psi0", Number(load.CombinationFactor)),
            ("sustained", Number(load.SustainedShare)),
            ("reversible", load.IsReversible is { } isReversible ? Flag(isReversible) : null),
        ]);
    }

    private static string? Vertex((Length X, Length Y) vertex) => List(Metres(vertex.X), Metres(vertex.Y));

    private static string? MetresUnlessZero(Length length) => length.Meters == 0 ? null : Metres(length);
}
