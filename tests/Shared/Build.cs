namespace Ground.Functional.Tests;

/// <summary>Short ways to write ground in metres, kPa and degrees.</summary>
internal static class Build
{
    public static Length M(double metres) => Length.FromMeters(metres);

    public static Length Mm(double millimetres) => Length.FromMillimeters(millimetres);

    public static Pressure KPa(double kilopascals) => Pressure.FromKilopascals(kilopascals);

    public static Angle Deg(double degrees) => Angle.FromDegrees(degrees);

    public static SpecificWeight Weight(double kilonewtonsPerCubicMetre) =>
        SpecificWeight.FromKilonewtonsPerCubicMeter(kilonewtonsPerCubicMetre);

    public static Layer Elastic(double? thickness, double modulus, double poisson) =>
        new() { Thickness = thickness is { } metres ? M(metres) : null, Modulus = KPa(modulus), Poisson = poisson };

    public static Layer Sand(double? thickness, double friction = 32, double modulus = 20_000) =>
        Elastic(thickness, modulus, 0.3) with { Soil = SoilKind.Sand, UnitWeight = Weight(18), Friction = Deg(friction) };

    public static Layer Clay(double? thickness, double cohesion = 25, double modulus = 4_000, double ocr = 1.3) => new()
    {
        Thickness = thickness is { } metres ? M(metres) : null,
        Modulus = KPa(modulus),
        Poisson = 0.45,
        Soil = SoilKind.Clay,
        UnitWeight = Weight(16),
        Cohesion = KPa(cohesion),
        CompressionIndex = 0.6,
        SwellingIndex = 0.06,
        VoidRatio = 1.5,
        Ocr = ocr,
    };

    public static SoilProfile Dry(params ValueList<Layer> layers) => new(layers);

    public static SoilProfile Wet(double waterTable, params ValueList<Layer> layers) => new(layers) { WaterTable = M(waterTable) };

    public static Footing Rectangle(double width, double length, double depth = 0) => Footing.Rectangle(M(width), M(length), M(depth));

    public static Footing Circle(double diameter, double depth = 0) => Footing.Circle(M(diameter), M(depth));

    public static Footing Strip(double width, double depth = 0) => Footing.Strip(M(width), M(depth));

    public static Embankment Bank(double width, double height, double slope, double friction = 0, double cohesion = 0) =>
        new(M(width), M(height), slope, Weight(20)) { Friction = Deg(friction), Cohesion = KPa(cohesion) };

    /// <summary>A load in kN and kN·m, whose horizontal force and moment both push towards +x.</summary>
    public static FootingLoad Load(LoadKind kind, double vertical, double horizontal = 0, double moment = 0) => new(kind)
    {
        Vertical = Force.FromKilonewtons(vertical),
        HorizontalX = Force.FromKilonewtons(horizontal),
        MomentY = Torque.FromKilonewtonMeters(moment),
    };

    public static LoadedFooting Loaded(Footing footing, params ValueList<FootingLoad> loads) => LoadedFooting.Under(footing, loads);

    public static DesignOptions Eurocode(DesignApproach approach) => new() { Eurocode = new(approach) };
}
