namespace Ground.Functional;

/// <summary>A depth, with the layer that it is taken to be in; on an interface the depth alone would not say.</summary>
/// <param name="Layer">The index among the layers below the loaded level.</param>
/// <param name="Depth">Metres below the loaded level.</param>
internal readonly record struct LayerDepth(int Layer, double Depth);
