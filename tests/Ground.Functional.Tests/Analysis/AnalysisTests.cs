using System.Globalization;

namespace Ground.Functional.Tests.Pipeline;

public class AnalysisTests
{
    private static readonly SoilProfile Site = Wet(
        1.5,
        Sand(2.5, modulus: 14_000) with { Name = "Fill" },
        Clay(6) with { Name = "Soft clay" },
        Sand(null, 36, 80_000));

    private static Analysis Of(SoilProfile ground, params ValueList<LoadedFooting> footings) =>
        Analysis.Of(new(ground) { Footings = footings });

    private static double TotalMillimetres(PointState state) =>
        state.Displacement.Value.Millimeters + state.Consolidation.Value.Millimeters;

    [Fact]
    public Task The_pipelines_workings_are_unchanged()
    {
        var settings = new VerifySettings();

        // Vector and scalar arithmetic differ in the last digits.
        settings.AddExtraSettings(json => json.Converters.InsertRange(0, [new RoundedQuantity(), new RoundedNumber()]));
        settings.AddExtraSettings(json => json.DefaultValueHandling = Argon.DefaultValueHandling.Include);
        var allowable = AllowableStress.Of(Site, Rectangle(2, 3, 1), SettlementLimits.Pad, SettlementMethod.EquivalentThickness);
        return Verify(allowable, settings);
    }

    [Fact]
    public void The_same_case_gives_an_equal_analysis()
    {
        var inKilopascals = new LoadedFooting(Rectangle(2, 3, 1), KPa(60));
        var inPascals = new LoadedFooting(Rectangle(2, 3, 1), Pressure.FromPascals(60_000));
        Assert.Equal(Of(Site, inKilopascals), Of(Site, inPascals));
    }

    [Fact]
    public void What_lacks_inputs_is_null_with_a_warning_and_the_rest_is_found()
    {
        var analysis = Of(Dry(Elastic(null, 1e4, 0.3)), new LoadedFooting(Circle(2), KPa(100)));
        var footing = analysis.Footings[0];
        Expect.Close(18.2, footing.Total.Value.Millimeters, 1e-12);
        Assert.Null(footing.Consolidation[SettlementMethod.Steinbrenner]);
        Assert.Null(footing.Bearing[BearingMethod.Code]);
        Assert.Null(footing.Allowable);
        Assert.Null(footing.Passes);

        var missing = analysis.Warnings.Where(warning => warning.Code == WarningCodes.MissingInput).ToList();
        foreach (var field in new[] { "soil", "unitWeight", "friction or cohesion" })
        {
            Assert.Single(missing, warning => warning.Message.Contains(field, StringComparison.Ordinal));
        }
    }

    [Fact]
    public void Clay_with_no_compressibility_has_no_total_and_no_allowable_stress()
    {
        var footing = Of(Dry(Clay(null) with { CompressionIndex = null }), new LoadedFooting(Circle(2), KPa(10))).Footings[0];
        Assert.NotNull(footing.Bearing[BearingMethod.Code]);
        Assert.Null(footing.Total);
        Assert.Null(footing.Allowable);
    }

    [Fact]
    public void A_warning_names_its_footings_unless_it_holds_for_all()
    {
        var analysis = Of(
            Site,
            new(Circle(2, 1), KPa(5)),
            new(Circle(2, 1) with { Name = "Heavy", X = M(30) }, KPa(5000)),
            new(Circle(2, 1) with { X = M(60) }, KPa(5)));
        string Message(string code) => analysis.Warnings.Single(warning => warning.Code == code).Message;

        Assert.StartsWith("Soft ground", Message(WarningCodes.SoftOverStiff), StringComparison.Ordinal);
        Assert.StartsWith("Heavy: The pressure is above the ultimate", Message(WarningCodes.ExceedsAllowable), StringComparison.Ordinal);
    }

    [Fact]
    public void A_method_that_falls_short_of_the_exact_solution_is_flagged()
    {
        // A soft last layer stretches every equivalent thickness above it, however deep it lies.
        var clay = Clay(30, 50, 16_000) with
        {
            CompressionIndex = null,
            VolumeCompressibility = Compressibility.FromInverseKilopascals(5e-4),
        };
        var designCase = new DesignCase(Dry(clay, Sand(null, modulus: 2_000))) { Footings = [new(Rectangle(2, 2, 1), KPa(70))] };
        var byHand = Analysis.Of(designCase with { Method = SettlementMethod.EquivalentThickness });
        Assert.Contains(byHand.Warnings, warning => warning.Code == WarningCodes.BelowExact);
        Assert.DoesNotContain(Analysis.Of(designCase).Warnings, warning => warning.Code == WarningCodes.BelowExact);
    }

    [Fact]
    public void Four_quarters_of_a_footing_settle_at_their_common_corner_like_the_whole_at_its_centre()
    {
        static LoadedFooting Quarter(double x, double y) => new(Rectangle(2, 3, 1) with { X = M(x), Y = M(y) }, KPa(60));

        var quarters = new DesignCase(Site)
        {
            Footings = [Quarter(-1, -1.5), Quarter(-1, 1.5), Quarter(1, -1.5), Quarter(1, 1.5)],
            Points = [new(M(0), M(0), M(1)), new(M(0), M(0), M(0))],
        };
        var corner = Analysis.Of(quarters).Points;
        var whole = Of(Site, new LoadedFooting(Rectangle(4, 6, 1), KPa(60))).Footings[0];
        Expect.Close(whole.Total.Value.Millimeters, TotalMillimetres(corner[0].Final), 1e-5);
        Expect.Close(60, corner[0].Final.Stress.Value.Kilopascals, 1e-8);

        // Ground above the bases is carried along.
        Assert.Equal(corner[0].Final with { Stress = KPa(0) }, corner[1].Final);
    }

    [Fact]
    public void The_total_under_all_loads_is_that_of_a_point_at_the_centre()
    {
        var analysis = Analysis.Of(new(Site with { Layers = [.. Site.Layers.Take(2)] })
        {
            Footings = [new(Circle(2, 1), KPa(60)), new(Strip(2, 3) with { X = M(4) }, KPa(80))],
            Surcharge = KPa(10),
            Points = [new(M(0), M(0), M(1))],
        });
        var point = analysis.Points[0].Final;
        Expect.Close(TotalMillimetres(point), analysis.Footings[0].Total.Value.Millimeters, 1e-9);
    }

    [Fact]
    public void A_surcharge_compresses_the_ground_in_one_dimension()
    {
        var ground = Dry(Elastic(2, 10_000, 0.25), Elastic(3, 5_000, 0));
        var point = Analysis.Of(new(ground) { Surcharge = KPa(50), Points = [new(M(7), M(0), M(1))] }).Points[0].Final;
        Expect.Close(50, point.Stress.Value.Kilopascals, 1e-7);
        Expect.Close(50 * ((1 / 12_000.0) + (3 / 5_000.0)), point.Displacement.Value.Meters, 1e-7);
    }

    [Fact]
    public void The_chosen_capacity_feeds_the_allowable_stress_and_lower_ones_are_flagged()
    {
        var designCase = new DesignCase(Dry(Sand(2.5, 40), Sand(20, 25)))
        {
            Footings = [new(Strip(2), null)],
            Limits = new(M(9), M(9)),
        };
        var byCode = Analysis.Of(designCase);
        Assert.Equal(2, byCode.Warnings.Count(warning => warning.Code == WarningCodes.LowerCapacity));
        Assert.Equal(byCode.Footings[0].Bearing[BearingMethod.Code].LongTerm, byCode.Footings[0].Allowable.Stress);
        foreach (var method in new[] { BearingMethod.Slices, BearingMethod.Punching })
        {
            var byMethod = Analysis.Of(designCase with { Options = new() { BearingMethod = method } });
            Assert.Equal(byCode.Footings[0].Bearing[method].LongTerm, byMethod.Footings[0].Allowable.Stress);
        }

        var untested = Analysis.Of(designCase with { Options = new() { BearingMethod = BearingMethod.Sounding } });
        Assert.Null(untested.Footings[0].Allowable);
        Assert.Contains(untested.Warnings, warning => warning.Message.Contains("sounding", StringComparison.Ordinal));
    }

    [Fact]
    public void It_can_be_cancelled()
    {
        var designCase = new DesignCase(Site) { Footings = [new(Circle(2), null)] };
        Assert.Throws<OperationCanceledException>(() => Analysis.Of(designCase, cancellation: new(canceled: true)));
    }

    private sealed class RoundedQuantity : WriteOnlyJsonConverter<IQuantity>
    {
        public override void Write(VerifyJsonWriter writer, IQuantity value) =>
            writer.WriteValue(value.ToString("G7", CultureInfo.InvariantCulture));
    }

    private sealed class RoundedNumber : WriteOnlyJsonConverter<double>
    {
        public override void Write(VerifyJsonWriter writer, double value) =>
            writer.WriteValue(value.ToString("G7", CultureInfo.InvariantCulture));
    }
}
