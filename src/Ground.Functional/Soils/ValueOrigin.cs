namespace Ground.Functional;

/// <summary>Where one value of the ground came from.</summary>
/// <param name="Layer">The layer's index in <see cref="SoilProfile.Layers"/>; null for the water table.</param>
/// <param name="Field">The value, as a case file names it, such as <c>modulus</c>.</param>
/// <param name="IsEstimate">True for a correlation or an assumption, false for a measurement.</param>
/// <param name="Source">The correlation and its inputs, or the test.</param>
public sealed record ValueOrigin(int? Layer, string Field, bool IsEstimate, string Source)
{
    internal double? ValueIn(SoilProfile ground) => Layer is not { } index ? ground.WaterTable?.Value
        : ground.Layers.ElementAtOrDefault(index) is { } layer ? Array.Find(LayerProperties.All, key => key.Key == Field)?.Get(layer) : null;
}
