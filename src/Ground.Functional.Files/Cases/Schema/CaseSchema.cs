using static Ground.Functional.Files.SchemaConditions;
using static Ground.Functional.Files.SchemaValues;

namespace Ground.Functional.Files;

/// <summary>
/// The JSON Schema of case files, from which <c>docs/case.schema.json</c> is generated. A key that is added to a reader is added to
/// the schema of its block too; a test fails until the two agree.
/// </summary>
internal static class CaseSchema
{
    private static readonly string[] HeaderKeys = ["$schema", "format", "title"];

    private static MappingSchema Root => Mapping
        .Optional("$schema", Anything, "Where an editor finds this schema.")
        .Optional("format", Integer(new(1, CaseFile.Format)), "The format.")
        .Optional("title", Text, "A heading for results.")
        .Optional("titleBlock", TitleBlock, "For the head of the report.")
        .Optional("ground", GroundSchema.Block, "The ground.")
        .Optional("footings", ListOf(FootingSchema.Footing, most: Valid.MostFootings), "Loads that are checked.")
        .Optional("reactions", LoadsSchema.Reactions, "A table of column reactions, which gives the footings their loads.")
        .Optional("fills", ListOf(FootingSchema.Fill, most: Valid.MostFootings), "Loads that are not checked.")
        .Optional("surcharge", Stress, "A pressure on the whole surface.")
        .Optional("points", ListOf(PlaceSchema.Point), "Where to report stress and movement.")
        .Optional("lines", ListOf(PlaceSchema.Line), "Evenly spaced points.")
        .Optional("grids", ListOf(PlaceSchema.Grid), "Level grids of points.")
        .Optional("times", ListOf(Time, most: Valid.MostTimes), "When to report.")
        .Optional("degrees", ListOf(Fraction(Valid.Degree), most: Valid.MostDegrees), "Degrees of consolidation to time, such as 90%.")
        .Optional("loading", ListOf(LoadStep, most: Valid.MostLoadSteps), "Every load's factor: straight between steps, then held.")
        .Optional("drainage", Member<Drainage>(), "Whether a rigid base drains too.")
        .Optional("monitoring", Monitoring, "Readings to forecast from.")
        .Optional("uncertainty", Sampling, "For layers with a scatter.")
        .Optional("size", Sizes, "For ground size.")
        .Optional("limits", FootingSchema.LimitsOfCase, "Settlement limits.")
        .Optional("method", Member<SettlementMethod>(), "What feeds the allowable stress.")
        .Optional("consolidationStresses", Member<ConsolidationStresses>(), "Which stresses make the clay consolidate.")
        .Optional("design", DesignSchema.Block, "The design code and its factors.")
        .Optional("bearing", Bearing, "Bearing capacity.")
        .Optional("compare", Member<Comparisons>(), "Which other methods are reported.")
        .Optional("term", Choice(Vocabulary.Terms), "Of the load.")
        .Optional("thinLayerRule", Flag, "Lets that rule be the answer.")
        .Optional("sublayers", Integer(Valid.Sublayers), "Consolidation by that many parts of each layer.")
        .Optional("fem", FemSchema.Block, "For ground fem.")
        .Optional("shaft", NotNull(ShaftSchema.Block), "For ground shaft.")
        .Optional("element", NotNull(ElementSchema.Block), "For ground element.")
        .Refuse("Give the ground.", Absent("ground", "monitoring", "element"))
        .Refuse("A load needs the ground.", Absent("ground"), Given("footings", "reactions", "fills", "surcharge"))
        .Refuse("The own weight and the load height need loads.", Absent("reactions"), HasItem("footings", LacksItsLoads))
        .Refuse("Eurocode 7 needs loads by kind.", IsEurocode, HasItem("footings", Given("pressure", "load")))
        .Refuse("Eurocode 7 does not go with it.", IsEurocode, Any(Has("bearing", IsForAllowableStress), Is("thinLayerRule", true)))
        .Refuse("No layer has a scatter.", Given("uncertainty"), Not(Has("ground", GroundSchema.HasScatter)))
        .Refuse("An element test has no other blocks.", Given("element"), HasKeyBesides([.. HeaderKeys, "element"]))
        .Refuse("A shaft test has no other block but ground.", Given("shaft"), HasKeyBesides([.. HeaderKeys, "ground", "shaft"]))
        .Refuse("A shaft test's clay cannot be viscous.", Given("shaft"), HasClay(SoilModelSchema.IsViscous))
        .Refuse("A plate cannot try a poisson in clay.", Has("shaft", HasItem("plates", Given("poisson"))), HasClay(IsNotNull));

    /// <summary>Settlement readings, as a <c>monitoring</c> block and a gauge have them.</summary>
    public static SchemaNode Readings => Either(Pointer, ListOf(Reading, least: 1, most: Valid.MostSettlementReadings)).Named("readings");

    private static SchemaNode IsEurocode => Has("design", DesignSchema.IsEurocode);

    private static SchemaNode IsForAllowableStress => Any(
        Is("method", Array.FindAll(Enum.GetValues<BearingMethod>(), method => !method.FindsUltimate())),
        Is("formula", BearingFormula.Notification1113));

    private static SchemaNode LacksItsLoads =>
        All(Absent("loads"), Any(Given("loadHeight"), All(Given("ownWeight"), Not(Is("ownWeight", false)))));

    private static MappingSchema TitleBlock => Mapping
        .Optional("project", Text, "The project's name or number.")
        .Optional("author", Text, "Who made the calculation.")
        .Optional("checker", Text, "Who checks it.")
        .Optional("date", Text, "Printed as it is written.");

    private static MappingSchema Reading => Mapping
        .Required("time", Time, "When. The readings are in order of time.")
        .Required("settlement", Distance, "Downwards.");

    private static MappingSchema Monitoring => Mapping
        .Required("readings", Readings, "Settlement readings, or a table of them.")
        .Optional("from", Time, "Earlier readings are left out.")
        .Optional("interval", Time, "Of Asaoka's method.")
        .Optional("drainagePath", Distance, "For cv.");

    private static MappingSchema LoadStep => Mapping
        .Required("time", Time, "When. The steps are in order of time.")
        .Required("factor", Number(Valid.LoadFactor), "The factor.");

    private static MappingSchema Sampling => Mapping
        .Optional("samples", Integer(Valid.Samples), "Default 10,000.")
        .Optional("seed", Integer(CaseReader.ValidSeed), "Default 0.");

    private static MappingSchema Sizes => Mapping
        .Optional("step", Distance, "Default 0.1 m.")
        .Optional("minimum", Distance, "Of the shorter side; default 0.5 m.")
        .Optional("maximum", Distance, "Of the shorter side; default 10 m.");

    private static MappingSchema Bearing => Mapping
        .Optional("method", Member<BearingMethod>(), "What feeds the allowable stress.")
        .Optional("formula", Member<BearingFormula>(), "The factors.")
        .Optional("slices", Integer(Valid.SlicesPerWidth), "To a footing's width.")
        .Optional("gap", Number(Valid.BoundGap), "How far limit analysis may leave its upper bound above its lower, as a share.")
        .Optional("dilation", Quantity(Dimension.Angle), "In limit analysis, soil of more friction takes Davis's reduced strength.");

    public static string ToJson()
    {
        var root = Root.ToNode();
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", Invariant($"Ground.Functional case file, format {CaseFile.Format}"));
        root.Insert(2, "$comment", $"Generated from {nameof(CaseSchema)}.cs. Do not edit it by hand.");

        // Any other mapping may be null.
        root["type"] = "object";
        return SchemaWriter.Write(root);
    }

    /// <summary>Some layer of the ground is a Sekiguchi–Ohta clay that meets a condition.</summary>
    private static SchemaNode HasClay(SchemaNode condition) => Has("ground", GroundSchema.HasLayer(Has("sekiguchiOhta", condition)));
}
