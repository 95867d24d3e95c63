namespace Ground.Functional.Tests;

public class DesignWarningTests
{
    private static readonly DesignCase ThreePads = new(Dry(Sand(2), Sand(null) with { Name = "Gravel" }))
    {
        Footings = [Pad(x: 0, kilopascals: 5), Pad(x: 30, kilopascals: 50_000), Pad(x: 60, kilopascals: 5)],
        ExploredDepth = M(3.14159),
    };

    [Fact]
    public void A_warning_gives_the_footings_that_it_concerns()
    {
        var overloaded = WarningOf(ThreePads, WarningCodes.ExceedsAllowable);
        Assert.Equal([1], overloaded.Footings);
        Assert.Empty(overloaded.Layers);
    }

    [Fact]
    public void A_warning_that_holds_for_every_footing_concerns_them_all_and_names_none()
    {
        var unloaded = ThreePads with { Footings = [.. Enumerable.Range(0, 8).Select(i => Pad(10 * i, 0) with { Pressure = null })] };
        var warning = WarningOf(unloaded, WarningCodes.MissingInput);
        Assert.Equal(Enumerable.Range(0, 8), warning.Footings);
        Assert.StartsWith("Settlement needs", warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_warning_gives_its_layers_and_its_unrounded_values()
    {
        var warning = WarningOf(ThreePads, WarningCodes.BelowHole);
        Assert.Contains("known to 3.14 m; layer 2 (Gravel)", warning.Message, StringComparison.Ordinal);
        Assert.Equal([1], warning.Layers);
        Assert.Equal(3.14159, warning.Values["exploredDepthM"]);
        Assert.Equal(1 + (2 * 2), warning.Values["influenceDepthM"]);
    }

    [Fact]
    public void A_list_that_is_cut_short_still_concerns_every_layer()
    {
        var weightless = Dry([.. Enumerable.Repeat(Elastic(1, 10_000, 0.3), 8)]);
        var error = Assert.Throws<NoResultException>(() => weightless.EffectiveStressAt(M(8)));
        Assert.EndsWith("layer 5 and 3 more.", error.Message, StringComparison.Ordinal);
        Assert.Equal(Enumerable.Range(0, 8), error.Warning.Layers);
    }

    [Fact]
    public void A_warning_is_still_a_record_of_its_code_and_message()
    {
        var found = WarningOf(ThreePads, WarningCodes.BelowHole);
        var (code, message) = found;
        var copy = new DesignWarning(code, message);

        Assert.Equal(found, copy);
        Assert.Equal(found.GetHashCode(), copy.GetHashCode());
        Assert.Equal($"DesignWarning {{ Code = below-hole, Message = {message} }}", found.ToString());

        var reworded = found with { Message = "Drill on." };
        Assert.Equal("Drill on.", Catalogue.Of("ja")[reworded.Phrase]);
        Assert.Empty(reworded.Values);
    }

    [Fact]
    public void Only_the_tool_gives_advice_in_terms_of_the_case_file()
    {
        var phrase = Phrases.Comparison.MethodBelowExact;
        Assert.EndsWith("Use the exact method.", new DesignWarning(WarningCodes.BelowExact, phrase).Message, StringComparison.Ordinal);
        Assert.EndsWith("Use method: exact.", Catalogue.Tool[phrase], StringComparison.Ordinal);
        Assert.EndsWith("厳密解を用いること。", Catalogue.Of("ja")[phrase], StringComparison.Ordinal);
    }

    [Fact]
    public void Braces_in_a_users_name_stay_text() =>
        Assert.Equal("第1層（{0} {$name}）", Catalogue.Of("ja")[new Layer { Name = "{0} {$name}" }.Label(0)]);

    private static LoadedFooting Pad(double x, double kilopascals) => new(Rectangle(2, 2, 1) with { X = M(x) }, KPa(kilopascals));

    private static DesignWarning WarningOf(DesignCase designCase, string code) =>
        Analysis.Of(designCase).Warnings.First(warning => warning.Code == code);
}
