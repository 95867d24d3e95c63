namespace Ground.Functional;

/// <summary>The state of a material at one point: all that its law needs to know of the past.</summary>
/// <param name="Stress">The effective stress, in kPa.</param>
/// <param name="InternalVariable">The law's one internal variable, such as a clay's plastic volumetric strain; 0 if it has none.</param>
internal readonly record struct MaterialState(Tensor Stress, double InternalVariable = 0);
