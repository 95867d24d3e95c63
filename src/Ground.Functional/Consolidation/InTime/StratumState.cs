namespace Ground.Functional;

/// <summary>A <see cref="ClayStratum"/> at one time.</summary>
/// <param name="Strains">Each cell's vertical strain.</param>
/// <param name="PlasticStrains">The part of it that unloading cannot give back.</param>
internal sealed record StratumState(double[] Strains, double[] PlasticStrains);
