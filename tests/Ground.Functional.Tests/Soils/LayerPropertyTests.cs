namespace Ground.Functional.Tests.Soils;

public class LayerPropertyTests
{
    public static TheoryData<string> Keys => [.. LayerProperties.All.Select(property => property.Key)];

    [Fact]
    public void Every_numeric_property_of_a_layer_has_a_row()
    {
        var numeric = typeof(Layer).GetProperties()
            .Where(property => Nullable.GetUnderlyingType(property.PropertyType) is { IsEnum: false })
            .Select(property => property.Name.ToUpperInvariant());
        Assert.Equal(numeric.Order(), LayerProperties.All.Select(property => property.Key.ToUpperInvariant()).Order());
    }

    [Theory]
    [MemberData(nameof(Keys))]
    public void A_row_sets_its_own_property_and_no_other(string key)
    {
        const double Value = 0.25;
        var property = LayerProperties.WithKey(key);
        var layer = property.Set(new Layer(), Value);

        Assert.Equal(Value, property.Get(layer));
        Assert.All(LayerProperties.All.Where(other => other != property), other => Assert.Null(other.Get(layer)));
    }

    [Fact]
    public void A_drawn_value_takes_the_place_of_the_layers_own() => Assert.All(Enum.GetValues<SoilParameter>(), parameter =>
    {
        const double Drawn = 0.25;
        var property = LayerProperties.Of(parameter);
        var values = new LayerValues(new Layer());
        property.Scatter.Overwrite(ref values, Drawn);

        Assert.Equal(parameter.Key(), property.Key);
        Assert.Equal(new LayerValues(property.Set(new Layer(), Drawn)), values);
    });
}
